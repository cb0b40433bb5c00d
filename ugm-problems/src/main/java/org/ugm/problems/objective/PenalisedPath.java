package org.ugm.problems.objective;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ugm.api.Options;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Solver;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.penalty.SplitPenalty;

/**
 * Fits of a loss plus λ times one penalty. Each starts from the last, and takes over its gradient,
 * its working set and its Hessian.
 */
public final class PenalisedPath implements AutoCloseable {
  // Enough halvings to cross every scale of a double and then find all its digits.
  private static final int BISECTIONS = 64;
  // A penalty that has not zeroed the weights at this multiple of their slopes never will.
  private static final double WIDEST_RATIO = 1e30;

  private final LinearLoss data;
  private final SplitPenalty unit;
  private final Solver solver;
  private final PenalisedLoss loss;
  private Options options;
  private double[] weights;

  public PenalisedPath(LinearLoss data, PenaltyFunction unit, Solver solver, Options options) {
    this.data = data;
    this.unit = data.split(unit);
    this.solver = solver;
    this.options = options;
    weights = new double[data.dimension()];
    loss = data.openByColumns(options);
  }

  /**
   * The least λ at which every penalised weight is zero, or as near to it as its bounds allow; zero
   * if there is no such λ. The next fit starts from that model, unless the options have a start.
   */
  public double greatestLambda() {
    weights = new double[data.dimension()];
    return unit.whole() instanceof SeparablePenalty separable
        ? greatestLambda(separable)
        : searchGreatestLambda();
  }

  /** The mean loss with the weights that have no penalty fitted, and the others at their least. */
  public double nullLoss() {
    greatestLambda();
    return loss.at(weights).loss();
  }

  /** The fit for this λ. */
  public LinearObjective.Solution next(double lambda) {
    LinearObjective.Solution solution = fit(unit.times(lambda), options);
    options = options.start().isPresent() ? options.withStart(weights) : options;
    return solution;
  }

  private LinearObjective.Solution fit(SplitPenalty penalty, Options how) {
    LinearObjective.Solution solution =
        new PenalisedObjective(data, penalty, OptionalDouble.empty())
            .minimize(loss, weights, solver, how);
    weights = solution.result().point();
    return solution;
  }

  private double greatestLambda(SeparablePenalty penalty) {
    fitNullModel(penalty);
    double[] gradient = loss.at(weights).gradient();
    double greatest = 0;
    for (int i = 0; i < weights.length; i++) {
      double pull =
          Math.max(
              weights[i] >= 0 && weights[i] < penalty.upper(i) ? -gradient[i] : 0,
              weights[i] <= 0 && weights[i] > penalty.lower(i) ? gradient[i] : 0);
      if (penalty.l1(i) > 0) {
        greatest =
            Math.max(greatest, pull / (penalty.l1(i) + penalty.ridge(i) * Math.abs(weights[i])));
      }
    }
    return greatest;
  }

  /** Holds the penalised weights at their least, and fits the others. */
  private void fitNullModel(SeparablePenalty penalty) {
    double[] lower = new double[weights.length];
    double[] upper = new double[weights.length];
    boolean anyFree = false;
    for (int i = 0; i < weights.length; i++) {
      boolean free = penalty.l1(i) == 0 && penalty.ridge(i) == 0;
      weights[i] = Math.max(penalty.lower(i), Math.min(penalty.upper(i), 0));
      lower[i] = free ? penalty.lower(i) : weights[i];
      upper[i] = free ? penalty.upper(i) : weights[i];
      anyFree |= free;
    }
    if (anyFree) {
      fit(
          SplitPenalty.of(SeparablePenalty.zero(weights.length).withBounds(lower, upper)),
          options.withStart(weights));
    }
  }

  /** Zero is the minimum just when the proximal map takes minus the gradient there to zero. */
  private double searchGreatestLambda() {
    double[] pull = new double[weights.length];
    Vectors.scale(-1, loss.at(weights).gradient(), pull);
    double high = WIDEST_RATIO * Vectors.norm(pull);
    double low = high / WIDEST_RATIO / WIDEST_RATIO;
    if (!(low > 0 && Double.isFinite(high) && mapsToZero(pull, high))) {
      return 0;
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (mapsToZero(pull, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private boolean mapsToZero(double[] pull, double lambda) {
    double[] mapped = new double[pull.length];
    unit.whole().prox(pull, lambda, mapped);
    return Arrays.stream(mapped).allMatch(weight -> weight == 0);
  }

  @Override
  public void close() {
    loss.close();
  }
}
