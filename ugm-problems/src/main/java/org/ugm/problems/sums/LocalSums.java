package org.ugm.problems.sums;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.Options;
import org.ugm.api.Point;
import org.ugm.core.linalg.RoundTrip;
import org.ugm.core.linalg.Sweeper;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.ScoreCache.ScoredPoint;

/** Sums over rows in memory, on cached scores where the points have them. */
final class LocalSums implements RowSums {
  private final LocalExamples examples;
  private final ConfiguredLoss loss;
  private final Sweeper sweeper;
  private final ScoreCache cache;
  private final DataWork work = new DataWork();
  // For each thread, a batch for each length of block.
  private final List<List<Batch>> batches = new ArrayList<>();
  private @Nullable RoundTrip roundTrip;
  private boolean scoresGradients;

  LocalSums(LocalExamples examples, ConfiguredLoss loss, Options options) {
    this.examples = examples;
    this.loss = loss;
    sweeper = new Sweeper(examples.matrix(), loss.width(), options.backend(), options.threads());
    cache = new ScoreCache(() -> examples.matrix().newScores(loss.width()));

    for (int member = 0; member < sweeper.members(); member++) {
      batches.add(new ArrayList<>());
    }
  }

  @Override
  public Point newPoint(int dimension) {
    return cache.newPoint(dimension);
  }

  @Override
  public void expectSlopes(boolean fromTheStart) {
    scoresGradients = true;
    if (fromTheStart) {
      roundTrip = sweeper.roundTrip(loss.width()).orElse(null);
    }
  }

  @Override
  public void prepareFor(Point x) {
    cache.age((ScoredPoint) x);
  }

  @Override
  public boolean dropDerivedScores(Point x) {
    return cache.dropIfDerived((ScoredPoint) x);
  }

  @Override
  public double[] reduce(Reduction<?> reduction, Place place, double[] vector) {
    ScoredPoint x = (ScoredPoint) place.x();
    ScoredPoint direction = (ScoredPoint) place.direction();
    Reduction.Contraction contraction = reduction.contraction();
    work.count(contraction, place, !x.isScored(), direction != null && !direction.isScored());
    if (direction != null || !contraction.isFusable()) {
      score(x);
    }
    double[][] shares = new double[sweeper.members()][reduction.scalars()];
    Sweeper.RowMap map = visitor(reduction, place, shares);
    switch (contraction) {
      case NONE, ROW_BY_ROW -> sweep(direction == null ? x : direction, map, null);
      case TRANSPOSE -> sweep(direction == null ? x : direction, map, vector);
      case SQUARES -> sweeper.sweepSquares(map, vector);
      case GRAM -> interleave(sweeper.grams(loss.width() * (loss.width() + 1) / 2, map), vector);
    }
    return total(shares);
  }

  @Override
  public double gradient(Place place, Point result) {
    ScoredPoint gradient = (ScoredPoint) result;
    RoundTrip trip = roundTrip;
    if (trip == null) {
      double value = RowSums.super.gradient(place, result);
      if (scoresGradients) {
        work.add(1, 1);
        score(gradient);
      }
      return value;
    }
    ScoredPoint x = (ScoredPoint) place.x();
    work.count(Reduction.Contraction.NONE, place, !x.isScored(), false);
    work.add(2, 1);
    GradientSum sum = new GradientSum();
    double[][] shares = new double[sweeper.members()][sum.scalars()];
    Sweeper.RowMap map = visitor(sum, place, shares);
    sweep(
        x,
        (member, block) -> {
          double[][] residuals = map.apply(member, block);
          trip.setFactors(block, residuals);
          return residuals;
        },
        null);
    trip.run(gradient.overwrite());
    trip.copyImage(gradient.scores());
    gradient.markScored();
    return sum.result(total(shares));
  }

  private Sweeper.RowMap visitor(Reduction<?> reduction, Place place, double[][] shares) {
    double[][][] scores = ((ScoredPoint) place.x()).scores();
    double[][][] changes = place.direction() instanceof ScoredPoint along ? along.scores() : null;
    return (member, block) -> {
      Batch batch = batch(sweeper.worker(member), scores[block][0].length);
      batch.load(
          new Batch.Block(
              examples,
              block,
              place.x().coordinates(),
              place.intercepts(),
              changes == null ? null : changes[block]),
          scores[block],
          place.t());
      return reduction.visit(batch, shares[member]);
    };
  }

  private Batch batch(int worker, int length) {
    for (Batch batch : batches.get(worker)) {
      if (batch.length() == length) {
        return batch;
      }
    }
    Batch batch = new Batch(loss, sweeper.kernels(worker), length);
    batches.get(worker).add(batch);
    return batch;
  }

  private void score(ScoredPoint point) {
    if (!point.isScored()) {
      sweeper.multiply(point.coordinates(), point.scores());
      point.markScored();
    }
  }

  /** One pass, which on its way scores the point if need be. */
  private void sweep(ScoredPoint point, Sweeper.RowMap map, double @Nullable [] total) {
    sweeper.sweep(point.isScored() ? null : point.coordinates(), point.scores(), map, total);
    if (!point.isScored()) {
      point.markScored();
    }
  }

  /**
   * From a matrix for each pair of scores to one triangle, with a feature's weights side by side.
   */
  private void interleave(double[][][] grams, double[] triangle) {
    int width = loss.width();
    int at = 0;
    for (int j = 0; j < examples.matrix().columns(); j++) {
      for (int k = 0; k < width; k++) {
        for (int l = 0; l < width; l++) {
          double[] row = grams[Math.max(k, l) * (Math.max(k, l) + 1) / 2 + Math.min(k, l)][j];
          for (int i = 0, last = l <= k ? j : j - 1; i <= last; i++) {
            triangle[at + i * width + l] = row[i];
          }
        }
        at += j * width + k + 1;
      }
    }
  }

  private static double[] total(double[][] shares) {
    for (int member = 1; member < shares.length; member++) {
      Vectors.axpy(1, shares[member], shares[0]);
    }
    return shares[0];
  }

  @Override
  public Optional<Curvature.Factorization> factorization(int order) {
    return Optional.of(sweeper.cholesky(order));
  }

  @Override
  public DataWork work() {
    return work;
  }

  @Override
  public String backend() {
    return sweeper.backend();
  }

  @Override
  public void close() {
    sweeper.close();
  }
}
