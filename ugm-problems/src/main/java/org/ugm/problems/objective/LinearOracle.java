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
import org.ugm.problems.penalty.Ridge;
import org.ugm.problems.sums.DataWork;
import org.ugm.problems.sums.Place;

/** A {@link LinearObjective}'s values and derivatives: the mean loss's, plus the penalty's. */
final class LinearOracle implements Oracle {
  /** Weights, with the intercepts for which their certificate holds. */
  record Certified(double[] weights, double[] intercepts) {}

  private final MeanLoss loss;
  private final Ridge ridge;
  private final LinearCurvature curvature;
  private final LinearCertifier certifier;
  private @Nullable Certified certified;
  private boolean estimates;
  private long gradients;
  private long trials;

  LinearOracle(MeanLoss loss, Ridge ridge) {
    this.loss = loss;
    this.ridge = ridge;
    curvature = new LinearCurvature(loss, ridge);
    certifier = new LinearCertifier(loss, ridge);
  }

  @Override
  public Point newPoint(int dimension) {
    return loss.rows.newPoint(dimension);
  }

  @Override
  public double evaluate(Point x, Point gradient) {
    gradients++;
    return estimates
        ? withRidge(loss.estimate(x, gradient, slopes -> residual(x, slopes)), x, gradient)
        : valueAndGradient(x, gradient);
  }

  @Override
  public boolean allowEstimates(boolean allowed) {
    estimates = allowed && loss.hasEstimates();
    return estimates;
  }

  private double residual(Point x, double[] slopes) {
    double[] whole = slopes.clone();
    Vectors.axpy(ridge.lambda(), x.coordinates(), whole);
    return Vectors.norm(whole);
  }

  private double valueAndGradient(Point x, Point gradient) {
    return withRidge(loss.evaluate(x, gradient), x, gradient);
  }

  private double withRidge(double value, Point x, Point gradient) {
    ridge.addGradient(loss.scale(), gradient, x);
    return value + ridge.value(x.coordinates());
  }

  @Override
  public Optional<Trial> probe(Point x, Point direction, double t) {
    trials++;
    return Optional.of(
        ridge.addTo(loss.along(x, direction, t), x.coordinates(), direction.coordinates(), t));
  }

  @Override
  public void expectSlopes() {
    loss.rows.expectSlopes(true);
  }

  @Override
  public OptionalDouble slope(Point x, Point direction) {
    trials++;
    return OptionalDouble.of(
        loss.slope(x, direction) + ridge.slope(x.coordinates(), direction.coordinates()));
  }

  @Override
  public Optional<Curvature> curvature(Point x) {
    return Optional.of(curvature.at(x));
  }

  @Override
  public Optional<Certificate> certify(Point x, Point gradient, double goal) {
    return Optional.of(loss.certifying(() -> prove(x, gradient, goal)));
  }

  private Certificate prove(Point x, Point gradient, double goal) {
    if (!loss.isFresh(x)) {
      valueAndGradient(x, gradient);
    }
    Place place = loss.place(x);
    certified = new Certified(x.coordinates().clone(), place.intercepts());
    return certifier.certify(place, gradient, goal);
  }

  /** The point last certified, if any was. */
  @Nullable Certified certified() {
    return certified;
  }

  @Override
  public Work work() {
    DataWork data = loss.rows.work();
    return new Work(
        gradients,
        trials,
        curvature.products(),
        curvature.hessians(),
        data.products(),
        data.passes());
  }

  @Override
  public String backend() {
    return loss.rows.backend();
  }

  @Override
  public Map<String, Double> measurements() {
    return loss.measurements();
  }

  @Override
  public void close() {
    loss.close();
  }
}
