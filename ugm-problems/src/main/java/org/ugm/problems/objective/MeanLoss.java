package org.ugm.problems.objective;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.RowSums;
import org.ugm.problems.sums.Shape;
import org.ugm.problems.sums.SlopeSum;

/** One run's weighted mean loss, as a function of the weights with the intercepts at their best. */
final class MeanLoss implements AutoCloseable {
  final RowSums rows;
  final Intercepts intercepts;
  final Shape shape;
  final ConfiguredLoss loss;
  private @Nullable Point solvedAt;
  private Intercepts.@Nullable Best solved;
  private boolean evaluated;

  MeanLoss(RowSums rows, Intercepts intercepts, Shape shape, ConfiguredLoss loss) {
    this.rows = rows;
    this.intercepts = intercepts;
    this.shape = shape;
    this.loss = loss;
  }

  /** What turns sums into means. */
  double scale() {
    return 1 / shape.totalWeight();
  }

  /** Returns the mean loss. The gradient that it writes is still to be multiplied by the scale. */
  double evaluate(Point x, Point gradientSum) {
    rows.prepareFor(x);
    solved = intercepts.exist() ? intercepts.solve(x, null, 0, Intercepts.FOR_GRADIENT) : null;
    solvedAt = x;
    evaluated = true;
    return rows.gradient(place(x), gradientSum) / shape.totalWeight();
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
