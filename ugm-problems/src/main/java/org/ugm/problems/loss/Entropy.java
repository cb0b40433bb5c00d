package org.ugm.problems.loss;

/** The term of which the conjugates of the log losses are made. */
final class Entropy {
  private Entropy() {}

  /** p·log p, which is 0 at 0 and infinite below. */
  static double term(double p) {
    return p > 0 ? p * Math.log(p) : p == 0 ? 0 : Double.POSITIVE_INFINITY;
  }
}
