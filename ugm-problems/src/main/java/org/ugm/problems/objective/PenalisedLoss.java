package org.ugm.problems.objective;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Work;
import org.ugm.core.linalg.Selection;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.newton.ProximalNewton;
import org.ugm.problems.penalty.Ridge;
import org.ugm.problems.sums.ColumnExamples;
import org.ugm.problems.sums.ColumnSums;
import org.ugm.problems.sums.DataWork;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.ResidualSums;

/**
 * The mean loss over examples stored by columns, for one run under a penalty or for a path of them.
 * It remembers its last evaluation, with which the next run begins.
 */
final class PenalisedLoss implements AutoCloseable {
  /** Weights, with their best intercepts, and the mean loss and its gradient there. */
  record Evaluation(Place place, double loss, double[] gradient) {
    double[] weights() {
      return place.x().coordinates();
    }
  }

  /** What a certificate is made from. */
  record Inspected(Survey survey, DualPoint dual) {}

  final MeanLoss mean;
  final ColumnSums sums;

  /** One for each weight, and not to be changed. */
  final double[] zeros;

  // The points of runs that are over. A run on a path is so short that making its own would show.
  private final Deque<Point> spares = new ArrayDeque<>();
  private final ProximalNewton newton;
  private final Point point;
  private final Point gradient;
  private @Nullable Evaluation last;
  private boolean lastIsEstimate;
  private long diagonals;

  PenalisedLoss(MeanLoss mean, ColumnExamples columns) {
    this.mean = mean;
    sums = new ColumnSums(mean.rows, columns, mean.shape.totalWeight());
    newton = new ProximalNewton(sums, mean.loss, mean.intercepts.exist());
    point = mean.rows.newPoint(mean.shape.columns() * mean.loss.width());
    gradient = mean.rows.newPoint(point.coordinates().length);
    zeros = new double[point.coordinates().length];
  }

  /** A plain point at the origin. */
  Point borrowPoint() {
    Point spare = spares.poll();
    if (spare == null) {
      return new Point(zeros.length);
    }
    Arrays.fill(spare.overwrite(), 0);
    return spare;
  }

  void takeBack(List<Point> points) {
    spares.addAll(points);
  }

  /** The evaluation at these weights, on fresh scores. It is valid until the next. */
  Evaluation at(double[] weights) {
    if (last == null || lastIsEstimate || !isAt(weights)) {
      last = null;
      lastIsEstimate = false;
      last = evaluate(weights, point, gradient, mean::evaluate);
    }
    return last;
  }

  /** The last evaluation or estimate if it was at these weights, and otherwise an evaluation. */
  Evaluation latestAt(double[] weights) {
    return last != null && isAt(weights) ? last : at(weights);
  }

  /** As {@link #latestAt}, but content with a new {@link MeanLoss#estimate}. */
  Evaluation estimateAt(double[] weights, ToDoubleFunction<double[]> residual) {
    if (last == null || !isAt(weights)) {
      last = null;
      lastIsEstimate = true;
      last = evaluate(weights, point, gradient, (x, slopes) -> mean.estimate(x, slopes, residual));
    }
    return last;
  }

  /** Writes the Hessian's diagonal at these weights, with a ridge's. */
  void diagonal(double[] weights, Ridge ridge, double[] result) {
    Point x = latestAt(weights).place().x();
    diagonals++;
    new LinearCurvature(mean, ridge).at(x).diagonal(result);
  }

  /** Whether the last evaluation was at these weights. */
  boolean isAt(double[] weights) {
    return last != null && Arrays.equals(weights, point.coordinates());
  }

  /** An evaluation that leaves the last one as it is. */
  Evaluation aside(double[] weights) {
    return evaluate(
        weights,
        mean.rows.newPoint(weights.length),
        mean.rows.newPoint(weights.length),
        mean::evaluate);
  }

  private Evaluation evaluate(
      double[] weights, Point x, Point slopes, ToDoubleBiFunction<Point, Point> how) {
    System.arraycopy(weights, 0, x.overwrite(), 0, weights.length);
    double loss = how.applyAsDouble(x, slopes);
    Vectors.scale(mean.scale(), slopes.coordinates(), slopes.overwrite());
    return new Evaluation(mean.place(x), loss, slopes.coordinates());
  }

  Inspected inspect(Evaluation at) {
    ResidualSums.Sums residuals =
        mean.rows.sum(new ResidualSums(Survey.inspection(mean), mean.loss.width()), at.place());
    Selection support = Selection.support(at.weights(), mean.loss.width());
    double greatestTerms = 0;
    for (int slot = 0; slot < support.size(); slot++) {
      greatestTerms +=
          sums.profile().greatestEntry(support.column(slot))
              * Math.abs(at.weights()[support.coordinate(slot)]);
    }
    Survey survey = Survey.of(mean, at.place(), residuals.inspection(), greatestTerms);
    return new Inspected(survey, DualPoint.of(survey, residuals, sums.profile(), at.gradient()));
  }

  /** Where proximal Newton steps lead from these weights; null if they would cost too much. */
  double @Nullable [] newtonPoint(
      SeparablePenalty penalty, double[] weights, double tolerance, long mostTrials) {
    Evaluation from = latestAt(weights);
    ProximalNewton.Proposal proposal =
        newton.propose(penalty, from.place(), from.loss(), from.gradient(), tolerance, mostTrials);
    if (proposal == null) {
      return null;
    }
    mean.expect(proposal.weights(), proposal.intercepts());
    return proposal.weights();
  }

  /** What has been done since this much had been, with a run's own count of gradients. */
  Work workSince(Work before, long gradients) {
    DataWork data = mean.rows.work();
    return new Work(
        gradients,
        newton.trials() - before.lineSearchTrials(),
        newton.hessianProducts() - before.hessianProducts(),
        newton.hessians() + diagonals - before.hessians(),
        data.products() - before.products(),
        data.passes() - before.passes());
  }

  @Override
  public void close() {
    mean.close();
  }
}
