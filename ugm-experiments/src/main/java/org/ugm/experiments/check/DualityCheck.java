package org.ugm.experiments.check;

import java.util.stream.IntStream;
import org.ugm.api.Certificate;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.Point;
import org.ugm.api.Result;
import org.ugm.core.Ugm;
import org.ugm.core.io.Text;

/** Holds an oracle's duality gaps against the lowest value that the default solver finds. */
final class DualityCheck {
  private static final int MOST_ITERATIONS = 500;
  // Shares of the way from the answer back to the start. A false bound shows most near the answer.
  private static final double[] SHARES = {1, 0.1, 1e-2, 1e-3, 1e-4, 0};
  // The rounding of the two values that are compared, relative to their terms.
  private static final double ROUNDING = 1e-12;

  private DualityCheck() {}

  static void addTo(Findings findings, Objective objective, PenaltyFunction penalty) {
    Feasible feasible = new Feasible(objective);
    double[] start = feasible.nearest(objective.start());
    try (Oracle oracle = objective.open(Options.defaults())) {
      Point x = oracle.newPoint(start.length);
      Point gradient = oracle.newPoint(start.length);
      System.arraycopy(start, 0, x.overwrite(), 0, start.length);
      oracle.evaluate(x, gradient);
      if (oracle.estimateGap(x).isEmpty()) {
        findings.skip("the duality gap: this problem offers none");
        return;
      }
      // With no tolerance, a false gap cannot end the search early.
      Result best =
          Ugm.minimize(
              objective,
              Options.defaults()
                  .withTolerance(0)
                  .withGradientTolerance(0)
                  .withMaxIterations(MOST_ITERATIONS));
      double[] answer = best.point();
      for (double share : SHARES) {
        double[] point =
            feasible.nearest(
                IntStream.range(0, start.length)
                    .mapToDouble(i -> answer[i] + share * (start[i] - answer[i]))
                    .toArray());
        System.arraycopy(point, 0, x.overwrite(), 0, point.length);
        double smooth = oracle.evaluate(x, gradient);
        double excess = smooth + penalty.value(point) - best.value();
        double bound =
            oracle
                .certify(x, gradient, Double.POSITIVE_INFINITY)
                .map(Certificate::gapBound)
                .orElse(Double.POSITIVE_INFINITY);
        if (!(excess <= bound + ROUNDING * (Math.abs(smooth) + Math.abs(best.value())))) {
          findings.add(
              false,
              "the duality gap is false: it is "
                  + Text.number(bound, 8)
                  + " at a point that is "
                  + Text.number(excess, 8)
                  + " above another");
          return;
        }
      }
      findings.add(
          true,
          "the duality gap holds at " + SHARES.length + " points between the start and the answer");
    }
  }
}
