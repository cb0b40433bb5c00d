package org.ugm.solvers;

import java.util.List;
import org.ugm.api.Parameter;
import org.ugm.api.Setup;
import org.ugm.api.Step;

/** What UGM-II and III share: where B and C settle the sign of a term, θ goes to a limit. */
final class MeasuringSchedule extends VaryingSchedule {
  private static final Parameter<Double> THETA_MIN =
      Parameter.positive("theta-min", "the least theta; by default 1 if kappa >= 1000, else 0.01");
  private static final Parameter<Double> THETA_MAX =
      Parameter.positive("theta-max", "the greatest theta; the least allowed by default");

  private static final Parameter<String> SLOPE =
      Parameter.choice(
          "slope",
          "how C is evaluated: as a scalar where the problem can, or through a full gradient",
          "scalar",
          "gradient");

  static final List<Parameter<?>> PARAMETERS = List.of(RHO, A0, Q0, THETA_MIN, THETA_MAX, SLOPE);

  /** The θ for when neither limit applies. */
  @FunctionalInterface
  interface Between {
    double theta(double neutralTheta, double muB, double c);
  }

  private final Between between;
  private final boolean throughGradient;
  private final double least;
  private final double greatest;

  MeasuringSchedule(Setup setup, Between between) {
    super(setup, rate -> rate);
    this.between = between;
    throughGradient = setup.arguments().get(SLOPE).equals("gradient");
    double ceiling = rho / (1 - rho);
    least = setup.arguments().get(THETA_MIN, Math.min(ceiling, setup.kappa() >= 1000 ? 1 : 0.01));
    require(setup, THETA_MIN, least, least <= ceiling * SLACK, "(0, " + ceiling + "]");
    double floor = Math.max(1 / (1 - rho), neutralTheta(0));
    greatest = setup.arguments().get(THETA_MAX, floor);
    require(setup, THETA_MAX, greatest, greatest * SLACK >= floor, "[" + floor + ", inf)");
  }

  @Override
  public boolean measuresSlope() {
    return !throughGradient;
  }

  @Override
  public double theta(Step step) {
    double b = step.distanceSquared();
    double c = throughGradient ? -step.mix().evaluate(1).slope() : step.slope();
    double mu = step.setup().mu();
    if (c <= -step.setup().smoothness() * b * greatest / (1 + greatest)) {
      return greatest;
    }
    if (-c <= mu * b * least / (1 + least)) {
      return least;
    }
    return Math.max(least, between.theta(neutralTheta(step.index()), mu * b, c));
  }
}
