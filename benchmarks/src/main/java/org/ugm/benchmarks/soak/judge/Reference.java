package org.ugm.benchmarks.soak.judge;

/** The judge's own account of an objective. */
public interface Reference {
  /** The truth about a finite point. */
  Truth at(double[] point);
}
