package org.ugm.problems.objective;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Result;
import org.ugm.api.Solver;
import org.ugm.core.Ugm;
import org.ugm.problems.penalty.Ridge;

/**
 * The weighted mean loss of a linear model plus (λ/2)‖W‖², as a function of W with the intercepts,
 * if any, at their best. W is flat, with each feature's weights side by side.
 */
public final class LinearObjective implements Objective {
  /** A run's result, with the intercepts that go with its point; zeros if the model has none. */
  public record Solution(Result result, double[] intercepts) {}

  private final LinearLoss data;
  private final Ridge ridge;
  private final OptionalDouble smoothness;

  LinearObjective(LinearLoss data, Ridge ridge, OptionalDouble smoothness) {
    this.data = data;
    this.ridge = ridge;
    this.smoothness = smoothness;
  }

  /** This objective with L given instead of computed. */
  public LinearObjective withSmoothness(double value) {
    return new LinearObjective(data, ridge, OptionalDouble.of(value));
  }

  /** Minimises, and keeps the very intercepts that the certificate speaks of. */
  public Solution minimize(Solver solver, Options options) {
    Watched run = new Watched();
    Result result = Ugm.minimize(run, solver, options);
    if (!data.hasIntercepts()) {
      return new Solution(result, new double[data.width()]);
    }
    LinearOracle.Certified certified = run.oracle == null ? null : run.oracle.certified();
    if (certified != null && Arrays.equals(certified.weights(), result.point())) {
      return new Solution(result, certified.intercepts());
    }
    return new Solution(result, data.bestIntercepts(result.point(), options));
  }

  @Override
  public int dimension() {
    return data.dimension();
  }

  @Override
  public Oracle open(Options options) {
    return new LinearOracle(data.open(options), ridge);
  }

  @Override
  public OptionalDouble smoothness() {
    return smoothness.isPresent()
        ? smoothness
        : data.greatestCurvature().stream()
            .mapToDouble(top -> top.upperBound() + ridge.lambda())
            .findFirst();
  }

  @Override
  public OptionalDouble mu() {
    return ridge.lambda() > 0 ? OptionalDouble.of(ridge.lambda()) : OptionalDouble.empty();
  }

  /** This objective for one run, whose oracle it keeps. */
  private final class Watched implements Objective {
    private @Nullable LinearOracle oracle;

    @Override
    public int dimension() {
      return data.dimension();
    }

    @Override
    public Oracle open(Options options) {
      oracle = new LinearOracle(data.open(options), ridge);
      return oracle;
    }

    @Override
    public OptionalDouble smoothness() {
      return LinearObjective.this.smoothness();
    }

    @Override
    public OptionalDouble mu() {
      return LinearObjective.this.mu();
    }
  }
}
