package org.ugm.api;

/** The objective along a line. Each method leaves the line's moving point at t. */
public interface Line {
  /** Moves without evaluating. */
  void moveTo(double t);

  /** The value and slope at t, as cheaply as the objective can give them. */
  Trial at(double t);

  /** The value and slope at t through a full gradient, which is reused if x comes to rest here. */
  Trial evaluate(double t);

  /** The gradient at t, as a live view. Free straight after {@code evaluate(t)}. */
  double[] gradient(double t);

  /** The moving point, as a live view. */
  double[] point();
}
