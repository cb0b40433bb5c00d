package org.ugm.problems.objective;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Backend;
import org.ugm.api.Curvature;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.Point;
import org.ugm.api.SeparablePenalty;
import org.ugm.core.linalg.Lanczos;
import org.ugm.core.linalg.Limits;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.penalty.Ridge;
import org.ugm.problems.penalty.SplitPenalty;
import org.ugm.problems.sums.ColumnExamples;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.DiagonalSum;
import org.ugm.problems.sums.Examples;
import org.ugm.problems.sums.FenchelGap;
import org.ugm.problems.sums.Inspection;
import org.ugm.problems.sums.MomentSums;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.RemoteRows;
import org.ugm.problems.sums.RowSums;

/** A loss on examples, before the penalty. It keeps what objectives for several λ can share. */
public final class LinearLoss {
  // Lanczos iteration ends at this relative residual, far inside the margin that L is then given.
  private static final double EIGENVALUE_ACCURACY = 1e-7;
  private static final int MOST_LANCZOS_STEPS = 300;

  /** The model without weights, with the mean size of its residuals and its mean curvature. */
  public record NullModel(double[] intercepts, double residual, double curvature) {}

  private final Examples examples;
  private final ConfiguredLoss loss;
  private final boolean hasIntercepts;
  private Lanczos.@Nullable Estimate greatestEigenvalue;
  private double @Nullable [] columnMeans;
  private @Nullable NullModel sketch;
  private @Nullable ColumnExamples columns;
  private @Nullable LinearLoss byColumns;
  private @Nullable Boolean hasConjugate;

  public LinearLoss(Examples examples, ConfiguredLoss loss, boolean hasIntercepts) {
    Limits.requireModel(examples.shape().columns(), loss.width());
    this.examples = examples;
    this.loss = loss;
    this.hasIntercepts = hasIntercepts;
  }

  /** The objective with the penalty (λ/2)‖W‖². */
  public LinearObjective penalised(double lambda) {
    return new LinearObjective(this, new Ridge(lambda), OptionalDouble.empty());
  }

  /** The objective with any penalty. */
  public PenalisedObjective penalised(PenaltyFunction penalty) {
    return new PenalisedObjective(this, split(penalty), OptionalDouble.empty());
  }

  SplitPenalty split(PenaltyFunction penalty) {
    if (penalty instanceof SeparablePenalty separable && separable.dimension() != dimension()) {
      throw new InputException(
          "the penalty has "
              + separable.dimension()
              + " coordinates, but the model has "
              + dimension());
    }
    return SplitPenalty.of(penalty);
  }

  /** The loss's bound on second derivatives, if any, times the greatest eigenvalue of XᵀX/m. */
  public Optional<Lanczos.Estimate> greatestCurvature() {
    return loss.function().curvatureBound().stream()
        .mapToObj(
            bound ->
                new Lanczos.Estimate(
                    bound * greatestEigenvalue().value(), bound * greatestEigenvalue().residual()))
        .findFirst();
  }

  /** The weighted mean loss of a model. */
  public double mean(double[] weights, double[] intercepts, Options options) {
    try (RowSums rows = examples.open(loss, options)) {
      return rows.sum(new MomentSums(0), Place.at(point(rows, weights), intercepts)).loss()
          / examples.shape().totalWeight();
    }
  }

  /** The mean loss of the null model: no weights, and the best intercepts if there are any. */
  public double ofNullModel(Options options) {
    return meanWithBestIntercepts(new double[dimension()], options);
  }

  public NullModel inspectNullModel(Options options) {
    try (MeanLoss mean = open(options)) {
      Place place = mean.place(mean.rows.newPoint(dimension()));
      Inspection.Sums sums = mean.rows.sum(new Inspection(new MomentSums(width())), place);
      return new NullModel(
          hasIntercepts ? place.intercepts() : new double[width()],
          sums.residualMass() * mean.scale(),
          sums.moments().trace() * mean.scale());
    }
  }

  /** The mean loss of these weights, with the best intercepts if there are any. */
  public double meanWithBestIntercepts(double[] weights, Options options) {
    return mean(weights, hasIntercepts ? bestIntercepts(weights, options) : Place.NONE, options);
  }

  /** The best intercepts for these weights; zeros if the model has none. */
  public double[] interceptsFor(double[] weights, Options options) {
    return hasIntercepts ? bestIntercepts(weights, options) : new double[width()];
  }

  double[] bestIntercepts(double[] weights, Options options) {
    try (MeanLoss mean = open(options)) {
      return mean.best(point(mean.rows, weights)).values();
    }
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

  MeanLoss open(Options options) {
    double[] means =
        hasIntercepts
            ? examples.remote().map(RemoteRows::columnMeans).orElseGet(this::columnMeans)
            : Place.NONE;
    RowSums rows = examples.open(loss, options);
    Intercepts intercepts =
        new Intercepts(
            rows,
            hasIntercepts ? loss.width() : 0,
            loss.ignoresCommonShift(),
            examples.shape().totalWeight(),
            means);
    NullModel sketched = examples.remote().map(this::sketchNullModel).orElse(null);
    if (hasIntercepts && sketched != null) {
      intercepts.expect(new double[dimension()], sketched.intercepts());
    }
    return new MeanLoss(
        rows, intercepts, examples, loss, sketched == null ? 0 : sketched.curvature());
  }

  /** Without a job. */
  private synchronized NullModel sketchNullModel(RemoteRows remote) {
    if (sketch == null) {
      sketch =
          new LinearLoss(remote.labels(), loss, hasIntercepts)
              .inspectNullModel(Options.defaults().withThreads(1).withBackend(Backend.SCALAR));
    }
    return sketch;
  }

  PenalisedLoss openByColumns(Options options) {
    return new PenalisedLoss(byColumns().open(options), columns());
  }

  /** The rows stored by columns, which are made when first needed. */
  public synchronized ColumnExamples columns() {
    if (columns == null) {
      columns = examples.byColumns();
    }
    return columns;
  }

  synchronized boolean hasConjugate() {
    if (hasConjugate == null && loss.isBuiltIn()) {
      hasConjugate = true;
    } else if (hasConjugate == null) {
      try (RowSums rows = examples.open(loss, Options.defaults().withThreads(1))) {
        hasConjugate =
            rows.sum(new FenchelGap(1), Place.at(rows.newPoint(dimension()), Place.NONE))
                .isPresent();
      }
    }
    return hasConjugate;
  }

  private synchronized LinearLoss byColumns() {
    if (byColumns == null) {
      byColumns = new LinearLoss(columns().examples(), loss, hasIntercepts);
    }
    return byColumns;
  }

  private synchronized Lanczos.Estimate greatestEigenvalue() {
    if (greatestEigenvalue == null) {
      int order = examples.shape().columns();
      // That matrix, centred if there are intercepts, is the Hessian of least squares.
      try (Oracle squares =
          new LinearLoss(examples, ConfiguredLoss.squared(), hasIntercepts)
              .penalised(0)
              .open(Options.defaults().withThreads(1))) {
        Curvature gram = squares.curvature(squares.newPoint(order)).orElseThrow();
        greatestEigenvalue =
            Lanczos.largest(order, gram::product, EIGENVALUE_ACCURACY, MOST_LANCZOS_STEPS);
      }
    }
    return greatestEigenvalue;
  }

  private synchronized double[] columnMeans() {
    if (columnMeans == null) {
      double[] means = new double[examples.shape().columns()];
      try (RowSums rows =
          examples.open(
              ConfiguredLoss.squared(),
              Options.defaults().withThreads(1).withBackend(Backend.SCALAR))) {
        rows.sum(new DiagonalSum(false), Place.at(rows.newPoint(means.length), Place.NONE), means);
      }
      Vectors.scale(1 / examples.shape().totalWeight(), means, means);
      columnMeans = means;
    }
    return columnMeans;
  }

  private static Point point(RowSums rows, double[] coordinates) {
    Point point = rows.newPoint(coordinates.length);
    System.arraycopy(coordinates, 0, point.overwrite(), 0, coordinates.length);
    return point;
  }
}
