package org.ugm.problems.objective;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.Examples;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.RemoteRows;
import org.ugm.problems.sums.RowSums;
import org.ugm.problems.sums.Shape;
import org.ugm.problems.sums.SlopeSum;

/** One run's weighted mean loss, as a function of the weights with the intercepts at their best. */
final class MeanLoss implements AutoCloseable {
  // The share of the last change in the loss that a decrement may be, before the Newton step that
  // squares the intercepts' error.
  private static final double OF_LAST_FALL = 1e-2;

  final RowSums rows;
  final Intercepts intercepts;
  final Shape shape;
  final ConfiguredLoss loss;
  private final @Nullable RemoteRows remote;
  private final double nullCurvature;
  private @Nullable JointPass joint;
  private double lastValue = Double.NaN;
  private double lastFall;
  private @Nullable Point solvedAt;
  private Intercepts.@Nullable Best solved;
  private boolean evaluated;
  private long certificatePasses;

  /** On a cluster, takes about the trace of a row's second derivatives in the null model. */
  MeanLoss(
      RowSums rows,
      Intercepts intercepts,
      Examples examples,
      ConfiguredLoss loss,
      double nullCurvature) {
    this.nullCurvature = nullCurvature;
    this.rows = rows;
    this.intercepts = intercepts;
    shape = examples.shape();
    remote = examples.remote().orElse(null);
    this.loss = loss;
  }

  /** What turns sums into means. */
  double scale() {
    return 1 / shape.totalWeight();
  }

  /** Returns the mean loss. The gradient that it writes is still to be multiplied by the scale. */
  double evaluate(Point x, Point gradientSum) {
    double value = evaluate(x, gradientSum, Intercepts.FOR_GRADIENT);
    evaluated = true;
    return value;
  }

  private double evaluate(Point x, Point gradientSum, double accuracy) {
    rows.prepareFor(x);
    solved = intercepts.exist() ? intercepts.solve(x, null, 0, accuracy) : null;
    solvedAt = x;
    return rows.gradient(place(x), gradientSum) / shape.totalWeight();
  }

  boolean isRemote() {
    return remote != null;
  }

  /** Whether {@link #estimate} costs less than an evaluation. */
  boolean hasEstimates() {
    return remote != null && intercepts.exist();
  }

  /**
   * As {@link #evaluate} in fewer jobs, with errors well under what a step from x would gain.
   *
   * @param residual gives the norm of the whole objective's gradient, from that of the mean loss
   */
  double estimate(Point x, Point gradientSum, ToDoubleFunction<double[]> residual) {
    if (joint == null && remote != null && JointPass.pays(shape, loss.width(), remote)) {
      joint = new JointPass(this);
    }
    evaluated = false;
    JointPass.Estimate found =
        joint == null ? null : joint.estimate(x, gradientSum.overwrite(), residual);
    double value;
    if (found == null) {
      value = evaluate(x, gradientSum, Math.max(Intercepts.FOR_GRADIENT, OF_LAST_FALL * lastFall));
    } else {
      solved = found.best();
      solvedAt = x;
      value = found.loss() * scale();
    }
    double fall = Math.abs(value - lastValue) / Math.max(1, Math.abs(value));
    lastFall = Double.isFinite(fall) ? fall : 0;
    lastValue = value;
    return value;
  }

  /** Hears that these are about the best intercepts for these weights. */
  void expect(double[] weights, double[] values) {
    intercepts.expect(weights, values);
    if (joint != null) {
      joint.forget();
    }
  }

  /** Runs a proof, and counts its passes. */
  <T> T certifying(Supplier<T> proof) {
    long before = rows.work().passes();
    T proved = proof.get();
    certificatePasses += rows.work().passes() - before;
    return proved;
  }

  Map<String, Double> measurements() {
    Map<String, Double> figures = new LinkedHashMap<>(rows.measurements());
    if (remote != null) {
      figures.put("jobs for certificates", (double) certificatePasses);
    }
    return figures;
  }

  /**
   * Without weights, rows curve about alike, so a cluster's summary gives the Hessian's diagonal
   * without a job. Writes it for centred features, and the root of what their means add. Returns
   * false if it cannot.
   */
  boolean curvatureAtOrigin(Point x, double[] centred, double[] ofMeans) {
    if (remote == null
        || !(nullCurvature > 0 && Double.isFinite(nullCurvature))
        || Vectors.norm(x.coordinates()) != 0) {
      return false;
    }
    int width = loss.width();
    double ofRow = nullCurvature / width;
    Arrays.setAll(centred, i -> ofRow * remote.columnVariances()[i / width]);
    Arrays.setAll(
        ofMeans, i -> intercepts.exist() ? 0 : Math.sqrt(ofRow) * remote.columnMeans()[i / width]);
    return true;
  }

  /** What a cluster adds to the price of a sum of so many numbers. */
  double jobCost(double numbers) {
    return remote == null ? 0 : remote.jobCost(numbers);
  }

  /** Whether x is the point last evaluated, and was so on scores from its own coordinates. */
  boolean isFresh(Point x) {
    return !rows.dropDerivedScores(x) && evaluated && x.equals(solvedAt);
  }

  Trial along(Point x, Point direction, double t) {
    Trial sums = intercepts.solve(x, direction, t, Intercepts.FOR_TRIAL).trial();
    return new Trial(scale() * sums.value(), scale() * sums.slope(), scale() * sums.curvature());
  }

  double slope(Point x, Point direction) {
    rows.expectSlopes(false);
    double[] best =
        intercepts.exist()
            ? intercepts.solve(x, null, 0, Intercepts.FOR_GRADIENT).values()
            : Place.NONE;
    return rows.sum(new SlopeSum(), new Place(x, direction, 0, best)) / shape.totalWeight();
  }

  /**
   * The point with its best intercepts, which are kept from its evaluation if that was the last.
   */
  Place place(Point x) {
    return Place.at(x, intercepts.exist() ? best(x).values() : Place.NONE);
  }

  Intercepts.Best best(Point x) {
    if (solved == null || !x.equals(solvedAt)) {
      solved = intercepts.solve(x, null, 0, Intercepts.FOR_GRADIENT);
      solvedAt = x;
      evaluated = false;
    }
    return solved;
  }

  @Override
  public void close() {
    rows.close();
  }
}
