package org.ugm.problems.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Certificate;
import org.ugm.api.Curvature;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Work;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.penalty.SplitPenalty;

/**
 * One run of a {@link PenalisedObjective}. Its points carry nothing, since a proximal map is not
 * linear.
 */
final class PenalisedOracle implements Oracle {
  private static final Work NOTHING = new Work(0, 0, 0, 0, 0, 0);

  private final PenalisedLoss loss;
  private final SplitPenalty penalty;
  private final @Nullable DualityGap gap;
  private final Options options;
  private final boolean ownsLoss;
  private final Work before;
  private final List<Point> borrowed = new ArrayList<>();
  private LinearOracle.@Nullable Certified certified;
  private boolean estimates;
  private long gradients;

  /** Unless it {@code ownsLoss}, closing this leaves the loss open for the next run. */
  PenalisedOracle(
      PenalisedLoss loss,
      SplitPenalty penalty,
      boolean certifies,
      Options options,
      boolean ownsLoss) {
    this.loss = loss;
    this.penalty = penalty;
    this.options = options;
    this.ownsLoss = ownsLoss;
    gap = certifies ? new DualityGap(loss, penalty.whole()) : null;
    before = loss.workSince(NOTHING, 0);
  }

  @Override
  public Point newPoint(int dimension) {
    Point point = loss.borrowPoint();
    borrowed.add(point);
    return point;
  }

  @Override
  public double evaluate(Point x, Point gradient) {
    gradients += loss.isAt(x.coordinates()) ? 0 : 1;
    double[] weights = x.coordinates();
    return withRidge(
        estimates && penalty.whole() instanceof SeparablePenalty separable
            ? loss.estimateAt(weights, slopes -> residual(separable, weights, slopes))
            : loss.at(weights),
        x,
        gradient);
  }

  @Override
  public boolean allowEstimates(boolean allowed) {
    estimates = allowed && loss.mean.hasEstimates();
    return estimates;
  }

  private static double residual(SeparablePenalty terms, double[] weights, double[] slopes) {
    double[] least = new double[weights.length];
    Arrays.setAll(least, i -> terms.leastSubgradient(i, weights[i], slopes[i]));
    return Vectors.norm(least);
  }

  private double withRidge(PenalisedLoss.Evaluation at, Point x, Point gradient) {
    Vectors.combine(
        1, at.gradient(), penalty.ridge().lambda(), x.coordinates(), gradient.overwrite());
    return at.loss() + penalty.ridge().value(x.coordinates());
  }

  @Override
  public OptionalDouble estimateGap(Point x) {
    return gap == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(gap.estimate(loss.latestAt(x.coordinates())));
  }

  @Override
  public Optional<Certificate> certify(Point x, Point gradient, double goal) {
    return Optional.of(loss.mean.certifying(() -> prove(x, gradient, goal)));
  }

  private Certificate prove(Point x, Point gradient, double goal) {
    PenalisedLoss.Evaluation at = loss.at(x.coordinates());
    double value = withRidge(at, x, gradient);
    certified = new LinearOracle.Certified(x.coordinates().clone(), at.place().intercepts());
    if (gap == null) {
      // Nothing is proved, but an outsider's loss is still audited.
      loss.mean.rows.sum(Survey.inspection(loss.mean), at.place());
      return new Certificate(value, Double.POSITIVE_INFINITY, 0);
    }
    Certificate ofLoss = gap.certify(at, goal);
    return new Certificate(
        ofLoss.value() + penalty.ridge().value(x.coordinates()), ofLoss.gapBound(), ofLoss.floor());
  }

  /** The intercepts that a certificate for these weights speaks of; zeros if the model has none. */
  double[] interceptsFor(double[] weights) {
    if (!loss.mean.intercepts.exist()) {
      return new double[loss.mean.loss.width()];
    }
    return certified != null && Arrays.equals(certified.weights(), weights)
        ? certified.intercepts().clone()
        : loss.at(weights).place().intercepts().clone();
  }

  @Override
  public Optional<Curvature> curvature(Point x) {
    if (!(penalty.whole() instanceof SeparablePenalty separable)) {
      return Optional.empty();
    }
    return Optional.of(
        new Curvature() {
          @Override
          public double gradientCost() {
            return 2 * loss.mean.shape.productCost(loss.mean.loss.width())
                + loss.mean.jobCost(x.coordinates().length);
          }

          @Override
          public boolean isRemote() {
            return loss.mean.isRemote();
          }

          @Override
          public boolean diagonal(double[] result) {
            loss.diagonal(x.coordinates(), penalty.ridge(), result);
            return true;
          }

          @Override
          public boolean proximalNewton(double[] result) {
            if (spareEvaluations() < 1) {
              return false;
            }
            double[] point =
                loss.newtonPoint(
                    separable, x.coordinates(), options.tolerance(), spareEvaluations());
            if (point != null) {
              System.arraycopy(point, 0, result, 0, point.length);
            }
            return point != null;
          }
        });
  }

  /** What the limit leaves, but for the evaluation of the point proposed. */
  private long spareEvaluations() {
    Work done = work();
    return options.maxEvaluations().orElse(Long.MAX_VALUE)
        - done.gradients()
        - done.lineSearchTrials()
        - 1;
  }

  @Override
  public Work work() {
    return loss.workSince(before, gradients);
  }

  @Override
  public String backend() {
    return loss.mean.rows.backend();
  }

  /** Along a path, these add up over its fits. */
  @Override
  public Map<String, Double> measurements() {
    return loss.mean.measurements();
  }

  @Override
  public void close() {
    loss.takeBack(borrowed);
    borrowed.clear();
    if (ownsLoss) {
      loss.close();
    }
  }
}
