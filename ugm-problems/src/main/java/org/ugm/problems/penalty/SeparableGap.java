package org.ugm.problems.penalty;

import org.ugm.api.SeparablePenalty;

/**
 * A separable penalty's part of a duality gap, on some coordinates. For the loss's slopes v, known
 * to within an error, and a factor t, it is h(w) + h*(−tv) + t⟨v, w⟩.
 */
public record SeparableGap(
    SeparablePenalty penalty, double[] weights, double[] slopes, double[] errors) {
  // The relative error of the handful of operations in each term.
  private static final double ROUNDING = 8 * Math.ulp(1.0);

  /**
   * The greatest t up to 1 that brings the slopes within the L1 weights, where nothing else holds
   * them.
   */
  public double scaling() {
    double t = 1;
    for (int i = 0; i < weights.length; i++) {
      if (penalty.l1(i) > 0 && penalty.ridge(i) == 0) {
        double pull = pull(i);
        t = t * pull > penalty.l1(i) * (1 - ROUNDING) ? penalty.l1(i) * (1 - ROUNDING) / pull : t;
      }
    }
    return t;
  }

  /**
   * Whether a weight has no penalty, and no bound that holds it. A dual point then needs a slope of
   * zero.
   */
  public boolean isFree(int i) {
    return penalty.l1(i) == 0 && penalty.ridge(i) == 0 && pull(i) > 0;
  }

  /** The greatest slope there can be in a direction in which the weight may move. */
  private double pull(int i) {
    return Math.max(
        weights[i] < penalty.upper(i) ? errors[i] - slopes[i] : 0,
        weights[i] > penalty.lower(i) ? errors[i] + slopes[i] : 0);
  }

  /** The greatest gap that the errors allow. It is convex in each slope, so that is at an end. */
  public double bound(double t) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += worstTerm(i, t);
    }
    return sum;
  }

  /**
   * About the gap that could be proved, given the loss and each column's typical size. A free
   * weight costs what undoing its slope would do to the others'.
   */
  public double estimate(double loss, double[] sizes) {
    double t = scaling();
    double sum = (1 - t) * (1 - t) * Math.abs(loss);
    double freeSlopes = 0;
    double spread = 0;
    for (int i = 0; i < weights.length; i++) {
      if (isFree(i)) {
        freeSlopes += sizes[i] > 0 ? Math.abs(slopes[i]) / sizes[i] : 0;
      } else {
        sum += worstTerm(i, t);
      }
      spread += Math.abs(weights[i]) * sizes[i];
    }
    return sum + freeSlopes * (spread + freeSlopes);
  }

  private double worstTerm(int i, double t) {
    return Math.max(term(i, t * (slopes[i] - errors[i])), term(i, t * (slopes[i] + errors[i])));
  }

  /** How far h + slope·w can fall from this weight. */
  private double term(int i, double slope) {
    double l1 = penalty.l1(i);
    double excess = Math.abs(slope) - l1;
    double unbounded = excess <= 0 ? 0 : Math.copySign(excess, -slope) / penalty.ridge(i);
    double best = Math.max(penalty.lower(i), Math.min(penalty.upper(i), unbounded));
    if (Double.isInfinite(best)) {
      return Double.POSITIVE_INFINITY;
    }
    double w = weights[i];
    double smooth = slope + penalty.ridge(i) / 2 * (w + best);
    return l1 * (Math.abs(w) - Math.abs(best))
        + smooth * (w - best)
        + ROUNDING * (l1 + Math.abs(slope) + Math.abs(smooth)) * Math.abs(w - best);
  }
}
