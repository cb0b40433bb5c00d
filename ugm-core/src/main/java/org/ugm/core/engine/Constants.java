package org.ugm.core.engine;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ugm.api.Arguments;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Hands out L and μ on demand, and remembers which of them the run relies on. */
final class Constants implements Setup {
  private final Objective objective;
  private final String solver;
  private final Arguments arguments;
  private final OptionalDouble knownMu;
  private final Optional<PenaltyFunction> penalty;
  private final double tolerance;
  private double smoothness = Double.NaN;
  private double mu = Double.NaN;

  Constants(Objective objective, Solver solver, Options options) {
    this.objective = objective;
    this.solver = solver.name();
    arguments = Arguments.of(solver, options.solverParameters());
    tolerance = options.tolerance();
    penalty = objective.penalty();
    if (penalty.orElse(null) instanceof SeparablePenalty terms
        && terms.dimension() != objective.dimension()) {
      throw new InputException(
          "the penalty has "
              + terms.dimension()
              + " coordinates, but the objective has "
              + objective.dimension());
    }
    OptionalDouble declared = objective.mu();
    declared.ifPresent(value -> mu = checked("mu", declared));
    // Nothing follows from μ and an inexact gradient, so μ then serves as an estimate would.
    knownMu = objective.hasExactGradient() ? declared : OptionalDouble.empty();
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public double smoothness() {
    if (Double.isNaN(smoothness)) {
      smoothness = checked("L", objective.smoothness());
      if (smoothness < knownMu.orElse(0)) {
        throw new InputException("L = " + smoothness + " must be at least mu = " + mu);
      }
    }
    return smoothness;
  }

  @Override
  public double mu() {
    if (Double.isNaN(mu)) {
      mu = checked("mu", objective.estimatedMu());
    }
    return mu;
  }

  @Override
  public OptionalDouble knownMu() {
    return knownMu;
  }

  @Override
  public Optional<PenaltyFunction> penalty() {
    return penalty;
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  /** L if the solver has asked for it, else NaN. */
  double smoothnessInUse() {
    return smoothness;
  }

  boolean hasExactGradient() {
    return objective.hasExactGradient();
  }

  /** What a verdict must add about its lack of a certificate; empty if μ allows one. */
  String remark() {
    if (knownMu.isPresent()) {
      return "";
    }
    return "; there is no certificate, because "
        + (!hasExactGradient()
            ? "the gradient is approximate"
            : Double.isNaN(mu) ? "mu is not known" : "mu is only estimated");
  }

  private double checked(String name, OptionalDouble constant) {
    double value =
        constant.orElseThrow(
            () ->
                new InputException(
                    solver
                        + " needs "
                        + name
                        + ", which this objective does not declare; declare it, or use the solver"
                        + " auto"));
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(
          "the objective's " + name + " must be a number in (0, inf), not " + value);
    }
    return value;
  }
}
