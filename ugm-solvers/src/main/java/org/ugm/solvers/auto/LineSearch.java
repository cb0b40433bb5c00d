package org.ugm.solvers.auto;

import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.ugm.api.Trial;

/** Finds an acceptable point on a line along which the function falls at first. */
final class LineSearch {
  private static final int MOST_TRIALS = 40;

  /** A place on the line. */
  record Spot(double t, Trial trial) {
    double value() {
      return trial.value();
    }

    double slope() {
      return trial.slope();
    }
  }

  private final Spot origin;
  private final double ceiling;
  private final double aim;
  private final double farthest;

  /**
   * @param origin the function at t = 0
   * @param noise how far a value may rise by rounding alone
   * @param aim the slope to aim for: zero, or a little more to land beyond the minimum
   * @param farthest the greatest t allowed
   */
  LineSearch(Trial origin, double noise, double aim, double farthest) {
    this.origin = new Spot(0, origin);
    this.ceiling = origin.value() + noise;
    this.aim = aim;
    this.farthest = farthest;
  }

  /** The first acceptable spot that is no higher than the origin; failing that, the best below. */
  Spot find(DoubleFunction<Trial> line, double guess, Predicate<Spot> acceptable) {
    Spot low = origin;
    Spot high = null;
    Spot before = origin;
    double t = Math.min(guess, farthest);
    for (int trials = 0; trials < MOST_TRIALS; trials++) {
      Spot spot = new Spot(t, line.apply(t));
      boolean sound =
          spot.value() <= ceiling && Double.isFinite(spot.value()) && Double.isFinite(spot.slope());
      if (sound && acceptable.test(spot)) {
        return spot;
      }
      if (sound && spot.slope() < aim) {
        low = spot;
      } else {
        high = spot;
      }
      t = high == null ? extrapolate(before, spot) : interpolate(low, high, spot);
      before = spot;
      if (t == low.t() || (high != null && t == high.t())) {
        break;
      }
    }
    return low;
  }

  private double extrapolate(Spot before, Spot last) {
    double t = Double.isNaN(last.trial().curvature()) ? secant(before, last) : newton(last);
    return Math.min(farthest, t > last.t() ? Math.min(t, 100 * last.t()) : 4 * last.t());
  }

  private double interpolate(Spot low, Spot high, Spot last) {
    double width = high.t() - low.t();
    double t = newton(last);
    if (t > low.t() && t < high.t()) {
      return t;
    }
    t = cubic(low, high);
    if (!(t > low.t() && t < high.t())) {
      t = secant(low, high);
    }
    if (!(t > low.t() && t < high.t())) {
      return low.t() + (low.t() == 0 ? 0.1 : 0.5) * width;
    }
    // Staying clear of the ends makes the bracket shrink even where the model is poor.
    return Math.max(
        low.t() + (low.t() == 0 ? 1e-3 : 0.1) * width, Math.min(t, high.t() - 0.1 * width));
  }

  private double newton(Spot from) {
    return from.t() + (aim - from.slope()) / from.trial().curvature();
  }

  private double secant(Spot a, Spot b) {
    return a.t() + (b.t() - a.t()) * (aim - a.slope()) / (b.slope() - a.slope());
  }

  /** Where the cubic through both spots has the slope aimed for; NaN if the values are noise. */
  private double cubic(Spot a, Spot b) {
    double width = b.t() - a.t();
    if (width * (b.slope() - a.slope()) < 100 * (ceiling - origin.value())) {
      return Double.NaN;
    }
    double left = a.slope() - aim;
    double right = b.slope() - aim;
    double bulge = left + right - 3 * ((b.value() - a.value()) / width - aim);
    double root = Math.sqrt(bulge * bulge - left * right);
    return b.t() - width * (right + root - bulge) / (right - left + 2 * root);
  }
}
