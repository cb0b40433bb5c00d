package org.ugm.solvers;

import java.util.Optional;
import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.api.Step;

/** Polyak's heavy ball: the iteration with a cautious step of length zero. */
public final class HeavyBall implements Solver {
  @Override
  public String name() {
    return "heavy-ball";
  }

  @Override
  public String description() {
    return "Polyak's heavy ball; sure to converge on quadratics only";
  }

  @Override
  public Schedule schedule(Setup setup) {
    double root = Math.sqrt(setup.kappa());
    double q = (root - 1) / (root + 1);
    return new Schedule() {
      @Override
      public void cautiousStep(Step step) {
        step.descent().moveTo(0);
      }

      @Override
      public double q(Step step) {
        return q;
      }

      @Override
      public double theta(Step step) {
        return (root - 1) / 2;
      }

      @Override
      public Optional<Guarantee> guarantee() {
        // Each eigencomponent is q^k times a difference of two Chebyshev polynomials.
        return Optional.of(
            Guarantee.distanceBound(k -> (1 + (1 + q) * k) * Math.pow(q, k)).onQuadraticsOnly());
      }
    };
  }
}
