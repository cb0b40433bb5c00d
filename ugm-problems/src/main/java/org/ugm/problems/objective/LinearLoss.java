package org.ugm.problems.objective;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Backend;
import org.ugm.api.Curvature;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.core.linalg.Lanczos;
import org.ugm.core.linalg.Limits;
import org.ugm.core.linalg.Vectors;

/** A loss on examples, before the penalty. It keeps what objectives for several λ can share. */
public final class LinearLoss {
  private final Examples examples;
  private final Loss loss;
  private final boolean hasIntercepts;
  private Lanczos.@Nullable Estimate greatestCurvature;
  private double @Nullable [] columnMeans;

  public LinearLoss(Examples examples, Loss loss, boolean hasIntercepts) {
    Limits.requireModel(examples.shape().columns(), loss.width());
    this.examples = examples;
    this.loss = loss;
    this.hasIntercepts = hasIntercepts;
  }

  /** The objective with the penalty (λ/2)‖W‖². */
  public LinearObjective penalised(double lambda) {
    return new LinearObjective(this, lambda, OptionalDouble.empty());
  }

  /** The loss's bound on second derivatives, times the greatest eigenvalue of XᵀX over the rows. */
  public synchronized Lanczos.Estimate greatestCurvature() {
    if (greatestCurvature == null) {
      int columns = examples.shape().columns();
      // That matrix, centred if there are intercepts, is the Hessian of least squares.
      try (Oracle squares =
          new LinearLoss(examples, Loss.squared(), hasIntercepts)
              .open(0, Options.defaults().withThreads(1))) {
        Curvature gram = squares.curvature(squares.newPoint(columns)).orElseThrow();
        Lanczos.Estimate top = Lanczos.largest(columns, gram::product, 1e-7, 300);
        greatestCurvature =
            new Lanczos.Estimate(
                loss.curvatureBound() * top.value(), loss.curvatureBound() * top.residual());
      }
    }
    return greatestCurvature;
  }

  boolean hasIntercepts() {
    return hasIntercepts;
  }

  int width() {
    return loss.width();
  }

  int dimension() {
    return examples.shape().columns() * loss.width();
  }

  LinearOracle open(double lambda, Options options) {
    double[] means = hasIntercepts ? columnMeans() : Query.NONE;
    RowSums rows = examples.open(loss, options);
    Intercepts intercepts =
        new Intercepts(
            rows, hasIntercepts ? loss.width() : 0, examples.shape().totalWeight(), means);
    return new LinearOracle(rows, intercepts, examples.shape(), loss, lambda);
  }

  private synchronized double[] columnMeans() {
    if (columnMeans == null) {
      double[] means = new double[examples.shape().columns()];
      try (RowSums rows =
          examples.open(
              Loss.squared(), Options.defaults().withThreads(1).withBackend(Backend.SCALAR))) {
        rows.sum(
            Query.of(Query.Kind.DIAGONAL_MEANS, Query.NONE),
            rows.newPoint(means.length),
            null,
            means);
      }
      Vectors.scale(1 / examples.shape().totalWeight(), means, means);
      columnMeans = means;
    }
    return columnMeans;
  }
}
