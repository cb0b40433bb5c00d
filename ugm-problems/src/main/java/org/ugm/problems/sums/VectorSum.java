package org.ugm.problems.sums;

/** A reduction that gives a vector and no scalars. */
public interface VectorSum extends Reduction<double[]> {
  @Override
  default int scalars() {
    return 0;
  }

  @Override
  default double[] result(double[] sums) {
    return sums;
  }
}
