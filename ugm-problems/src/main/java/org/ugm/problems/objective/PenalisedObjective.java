package org.ugm.problems.objective;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.Result;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Solver;
import org.ugm.core.Ugm;
import org.ugm.problems.penalty.SplitPenalty;

/**
 * The weighted mean loss of a linear model plus a penalty h(W), as a function of W with the
 * intercepts, if any, at their best. W is flat, with each feature's weights side by side.
 */
public final class PenalisedObjective implements Objective {
  private final LinearLoss data;
  private final SplitPenalty penalty;
  private final OptionalDouble smoothness;

  PenalisedObjective(LinearLoss data, SplitPenalty penalty, OptionalDouble smoothness) {
    this.data = data;
    this.penalty = penalty;
    this.smoothness = smoothness;
  }

  /** This objective with L given instead of computed. */
  public PenalisedObjective withSmoothness(double value) {
    return new PenalisedObjective(data, penalty, OptionalDouble.of(value));
  }

  /** Why no fit can be certified, if that is known beforehand. */
  public Optional<String> obstacle() {
    if (!(penalty.whole() instanceof SeparablePenalty)
        && penalty.whole().conjugate(new double[dimension()]).isEmpty()) {
      return Optional.of("the penalty has no conjugate");
    }
    return penalty.needsScaling() && !data.hasConjugate()
        ? Optional.of("the loss has no conjugate, which a penalty without a ridge part needs")
        : Optional.empty();
  }

  /** Minimises, and keeps the very intercepts that the certificate speaks of. */
  public LinearObjective.Solution minimize(Solver solver, Options options) {
    try (PenalisedLoss loss = data.openByColumns(options)) {
      return minimize(loss, start(), solver, options);
    }
  }

  /** The same on a loss that is already open, from this start unless the options have one. */
  LinearObjective.Solution minimize(
      PenalisedLoss loss, double[] start, Solver solver, Options options) {
    PenalisedOracle oracle =
        new PenalisedOracle(loss, penalty, obstacle().isEmpty(), options, false);
    Result result = Ugm.minimize(new Opened(oracle, start), solver, options);
    return new LinearObjective.Solution(result, oracle.interceptsFor(result.point()));
  }

  @Override
  public int dimension() {
    return data.dimension();
  }

  @Override
  public Oracle open(Options options) {
    boolean certifies = obstacle().isEmpty();
    return new PenalisedOracle(data.openByColumns(options), penalty, certifies, options, true);
  }

  @Override
  public Optional<PenaltyFunction> penalty() {
    return Optional.of(penalty.rest());
  }

  @Override
  public OptionalDouble smoothness() {
    // Features that are all zero leave the loss constant, so that any L is true.
    return smoothness.isPresent()
        ? smoothness
        : smoothPart().smoothness().stream().map(bound -> bound == 0 ? 1 : bound).findFirst();
  }

  @Override
  public OptionalDouble mu() {
    return smoothPart().mu();
  }

  private LinearObjective smoothPart() {
    return data.penalised(penalty.ridge().lambda());
  }

  /** This objective for one run, on an oracle that outlasts it. */
  private final class Opened implements Objective {
    private final Oracle oracle;
    private final double[] start;

    Opened(Oracle oracle, double[] start) {
      this.oracle = oracle;
      this.start = start;
    }

    @Override
    public int dimension() {
      return start.length;
    }

    @Override
    public double[] start() {
      return start;
    }

    @Override
    public Oracle open(Options options) {
      return oracle;
    }

    @Override
    public Optional<PenaltyFunction> penalty() {
      return PenalisedObjective.this.penalty();
    }

    @Override
    public OptionalDouble smoothness() {
      return PenalisedObjective.this.smoothness();
    }

    @Override
    public OptionalDouble mu() {
      return PenalisedObjective.this.mu();
    }
  }
}
