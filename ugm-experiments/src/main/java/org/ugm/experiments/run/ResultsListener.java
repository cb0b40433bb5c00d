package org.ugm.experiments.run;

/** Receives results in full, for tables that need more than the public objects promise. */
@FunctionalInterface
public interface ResultsListener {
  void finished(Results results);
}
