package org.ugm.problems.objective;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Certificate;
import org.ugm.api.Curvature;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.api.Work;
import org.ugm.core.linalg.Vectors;

/** Turns sums over rows into a {@link LinearObjective}'s values and derivatives. */
final class LinearOracle implements Oracle {
  /** Weights, with the intercepts for which their certificate holds. */
  record Certified(double[] weights, double[] intercepts) {}

  private final RowSums rows;
  private final Intercepts intercepts;
  private final Shape shape;
  private final double lambda;

  private final LinearCurvature curvature;
  private final LinearCertifier certifier;
  private @Nullable Point lastEvaluated;
  private double[] lastIntercepts = Query.NONE;
  private @Nullable Certified certified;
  private long gradients;
  private long trials;

  LinearOracle(RowSums rows, Intercepts intercepts, Shape shape, Loss loss, double lambda) {
    this.rows = rows;
    this.intercepts = intercepts;
    this.shape = shape;
    this.lambda = lambda;

    curvature = new LinearCurvature(rows, intercepts, shape, loss.width(), lambda);
    certifier = new LinearCertifier(rows, intercepts, shape, loss, lambda);
  }

  @Override
  public Point newPoint(int dimension) {
    return rows.newPoint(dimension);
  }

  @Override
  public double evaluate(Point x, Point gradient) {
    gradients++;
    return valueAndGradient(x, gradient);
  }

  @Override
  public Optional<Certificate> certify(Point x, Point gradient, double goal) {
    if (rows.dropDerivedScores(x) || !x.equals(lastEvaluated)) {
      valueAndGradient(x, gradient);
    }
    certified = new Certified(x.coordinates().clone(), lastIntercepts);
    return Optional.of(certifier.certify(x, gradient, lastIntercepts, goal));
  }

  /** The point last certified, if any was. */
  @Nullable Certified certified() {
    return certified;
  }

  private double valueAndGradient(Point x, Point gradient) {
    rows.prepareFor(x);
    Intercepts.Best best =
        intercepts.exist() ? intercepts.solve(x, null, 0, Intercepts.FOR_GRADIENT) : null;
    curvature.remember(x, best);
    double[] weights = x.coordinates();
    lastEvaluated = x;
    lastIntercepts = best == null ? Query.NONE : best.values();
    double loss = rows.gradient(Query.of(Query.Kind.GRADIENT, lastIntercepts), x, gradient);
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
