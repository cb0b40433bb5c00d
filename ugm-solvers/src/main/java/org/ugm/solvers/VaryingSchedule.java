package org.ugm.solvers;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ugm.api.Guarantee;
import org.ugm.api.InputException;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Step;

/** The paper's schedule, UGM-I: weights a, and the q and θ° that they give. */
class VaryingSchedule implements Schedule {
  static final Parameter<Double> RHO =
      Parameter.real("rho", "the rate; 1 - 1/sqrt(kappa) by default");
  static final Parameter<Double> A0 =
      Parameter.positive("a0", "the first Lyapunov weight; the least allowed by default");
  static final Parameter<Double> Q0 =
      Parameter.real("q0", "the first q").where(q -> q >= 0 && q < 1, "a number in [0, 1)");

  // A bound computed elsewhere may differ from ours in its last digits.
  static final double SLACK = 1 + 1e-12;

  final double rho;
  private final double firstWeight;
  private final double firstQ;

  /** {@code defaultQ} gives the default first q from the rate. */
  VaryingSchedule(Setup setup, DoubleUnaryOperator defaultQ) {
    double kappa = setup.kappa();
    double root = Math.sqrt(1 + 8 * kappa);
    double leastRho = (root - 3) / (root + 1);
    double rhoLimit = (kappa - 1) / (kappa + 1);
    rho = setup.arguments().get(RHO, 1 - 1 / Math.sqrt(kappa));
    require(
        setup,
        RHO,
        rho,
        rho * SLACK >= leastRho && rho < rhoLimit,
        "[" + leastRho + ", " + rhoLimit + ")");
    double leastWeight = (1 - rho) * (kappa * (1 - rho) - rho - 1) / (rho * (1 + rho));
    firstWeight = setup.arguments().get(A0, leastWeight);
    require(
        setup, A0, firstWeight, firstWeight * SLACK >= leastWeight, "[" + leastWeight + ", inf)");
    firstQ = setup.arguments().get(Q0, defaultQ.applyAsDouble(rho));
  }

  static void require(
      Setup setup, Parameter<Double> parameter, double value, boolean holds, String range) {
    if (!holds) {
      throw new InputException(
          parameter.name()
              + " must be in "
              + range
              + " when kappa = "
              + setup.kappa()
              + ", not "
              + value);
    }
  }

  /** The recurrence a ← ϱa + 1 − ϱ, solved. */
  final double weight(int k) {
    return k == 0 ? firstWeight : 1 + (firstWeight - 1) * Math.pow(rho, k);
  }

  /** θ° at iteration k. */
  final double neutralTheta(int k) {
    return rho / (1 - rho) + 1 / weight(k);
  }

  @Override
  public final double q(Step step) {
    int k = step.index();
    return k == 0 ? firstQ : rho * weight(k - 1) / weight(k);
  }

  @Override
  public double theta(Step step) {
    return neutralTheta(step.index());
  }

  @Override
  public final Optional<Guarantee> guarantee() {
    return Optional.of(Guarantee.lyapunovF(this::weight, rho));
  }
}
