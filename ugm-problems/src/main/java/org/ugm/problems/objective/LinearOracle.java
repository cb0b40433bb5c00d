package org.ugm.problems.objective;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ugm.api.Curvature;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.api.Work;
import org.ugm.core.linalg.Vectors;

/** Turns sums over rows into a {@link LinearObjective}'s values and derivatives. */
final class LinearOracle implements Oracle {
  private final RowSums rows;
  private final Intercepts intercepts;
  private final Shape shape;
  private final double lambda;

  private final LinearCurvature curvature;
  private long gradients;
  private long trials;

  LinearOracle(RowSums rows, Intercepts intercepts, Shape shape, int width, double lambda) {
    this.rows = rows;
    this.intercepts = intercepts;
    this.shape = shape;
    this.lambda = lambda;

    curvature = new LinearCurvature(rows, intercepts, shape, width, lambda);
  }

  @Override
  public Point newPoint(int dimension) {
    return rows.newPoint(dimension);
  }

  @Override
  public double evaluate(Point x, Point gradient) {
    gradients++;
    Intercepts.Best best =
        intercepts.exist() ? intercepts.solve(x, null, 0, Intercepts.FOR_GRADIENT) : null;
    curvature.remember(x, best);
    double[] weights = x.coordinates();
    double loss =
        rows.gradient(
            Query.of(Query.Kind.GRADIENT, best == null ? Query.NONE : best.values()), x, gradient);
    gradient.combine(1 / shape.totalWeight(), gradient, lambda, x);
    return loss / shape.totalWeight() + lambda / 2 * Vectors.dot(weights, weights);
  }

  @Override
  public Optional<Trial> probe(Point x, Point direction, double t) {

    trials++;
    Trial sums = intercepts.solve(x, direction, t, Intercepts.FOR_TRIAL).trial();
    double xx = Vectors.dot(x.coordinates(), x.coordinates());
    double xd = Vectors.dot(x.coordinates(), direction.coordinates());
    double dd = Vectors.dot(direction.coordinates(), direction.coordinates());
    double scale = 1 / shape.totalWeight();
    return Optional.of(
        new Trial(
            scale * sums.value() + lambda / 2 * (xx + t * (2 * xd + t * dd)),
            scale * sums.slope() + lambda * (xd + t * dd),
            scale * sums.curvature() + lambda * dd));
  }

  @Override
  public OptionalDouble slope(Point x, Point direction) {

    trials++;
    double[] best =
        intercepts.exist()
            ? intercepts.solve(x, null, 0, Intercepts.FOR_GRADIENT).values()
            : Query.NONE;
    double sum = rows.sum(Query.of(Query.Kind.SLOPE, best), x, direction, Query.NONE);
    return OptionalDouble.of(
        sum / shape.totalWeight() + lambda * Vectors.dot(x.coordinates(), direction.coordinates()));
  }

  double[] bestIntercepts(double[] weights) {
    Point x = rows.newPoint(weights.length);
    System.arraycopy(weights, 0, x.overwrite(), 0, weights.length);
    return intercepts.solve(x, null, 0, Intercepts.FOR_GRADIENT).values();
  }

  @Override
  public Optional<Curvature> curvature(Point x) {
    return Optional.of(curvature.at(x));
  }

  @Override
  public Work work() {
    return new Work(
        gradients,
        trials,
        curvature.products(),
        curvature.hessians(),
        rows.products(),
        rows.passes());
  }

  @Override
  public String backend() {
    return rows.backend();
  }

  @Override
  public Map<String, Double> measurements() {
    return rows.measurements();
  }

  @Override
  public void close() {
    rows.close();
  }
}
