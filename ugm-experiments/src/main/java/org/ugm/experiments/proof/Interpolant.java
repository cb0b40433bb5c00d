package org.ugm.experiments.proof;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ugm.api.Objective;
import org.ugm.api.SmoothFunction;
import org.ugm.core.linalg.Vectors;

/**
 * The function ‖x‖²/2 + (κ − 1)·F, where F is convex, 1-smooth, and passes through some knots if
 * any such function does. F is the least of ‖x − Σαᵢaᵢ‖²/2 + Σαᵢcᵢ over weights α that sum to 1,
 * where a knot at x with the slope v gives a = x − v and c = F − ‖v‖²/2. That has μ = 1 and L = κ
 * whatever the knots.
 */
public final class Interpolant implements SmoothFunction {
  /** A point with F's gradient and value there. */
  public record Knot(double[] x, double[] slope, double value) {}

  private static final int MOST_EXCHANGES = 20_000;
  // The gain, as a share of ‖x‖², under which an exchange of weight is rounding error.
  private static final double NO_GAIN = 1e-15;

  private final double kappa;
  private final List<Knot> knots;
  private final double[][] centres;
  private final double[] heights;

  /**
   * The first knot is the start, and the last the minimiser: the origin, with no slope or value.
   */
  Interpolant(double kappa, List<Knot> knots) {
    this.kappa = kappa;
    this.knots = knots;
    centres =
        knots.stream().map(knot -> difference(knot.x(), knot.slope())).toArray(double[][]::new);
    // None may lie under the last, even by rounding, or the origin would not be the minimiser.
    heights =
        knots.stream()
            .mapToDouble(
                knot -> Math.max(0, knot.value() - Vectors.dot(knot.slope(), knot.slope()) / 2))
            .toArray();
  }

  public List<Knot> knots() {
    return knots;
  }

  public Objective objective() {
    double[] start = knots.get(0).x();
    return Objective.of(start.length, this).withMu(1).withSmoothness(kappa).withStart(start);
  }

  @Override
  public double evaluate(double[] x, double[] gradient) {
    double[] weights = new double[centres.length];
    int nearest =
        argmin(i -> Math.pow(Vectors.norm(difference(x, centres[i])), 2) / 2 + heights[i]);
    weights[nearest] = 1;
    double[] slope = difference(x, centres[nearest]);
    double noise = NO_GAIN * Vectors.dot(x, x);
    for (int exchanges = 0; exchanges < MOST_EXCHANGES; exchanges++) {
      if (!exchange(weights, slope, noise)) {
        break;
      }
    }
    Vectors.combine(1, x, kappa - 1, slope, gradient);
    return Vectors.dot(x, x) / 2
        + (kappa - 1) * (Vectors.dot(slope, slope) / 2 + Vectors.dot(weights, heights));
  }

  /**
   * Moves weight from the dearest knot that has any to the cheapest. Returns whether that gains.
   */
  private boolean exchange(double[] weights, double[] slope, double noise) {
    double[] prices = new double[weights.length];
    Arrays.setAll(prices, i -> heights[i] - Vectors.dot(centres[i], slope));
    int to = argmin(i -> prices[i]);
    int from = argmin(i -> weights[i] > 0 ? -prices[i] : Double.POSITIVE_INFINITY);
    double gain = prices[from] - prices[to];
    if (!(gain > noise)) {
      return false;
    }
    double[] edge = difference(centres[to], centres[from]);
    double moved = Math.min(weights[from], gain / Vectors.dot(edge, edge));
    weights[from] -= moved;
    weights[to] += moved;
    Vectors.axpy(-moved, edge, slope);
    return true;
  }

  private int argmin(IntToDoubleFunction cost) {
    int best = 0;
    for (int i = 1; i < centres.length; i++) {
      best = cost.applyAsDouble(i) < cost.applyAsDouble(best) ? i : best;
    }
    return best;
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Vectors.subtract(a, b, difference);
    return difference;
  }
}
