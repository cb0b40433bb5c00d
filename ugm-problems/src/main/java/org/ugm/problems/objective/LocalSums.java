package org.ugm.problems.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Options;
import org.ugm.api.Point;
import org.ugm.core.linalg.Kernels;
import org.ugm.core.linalg.RoundTrip;
import org.ugm.core.linalg.Sweeper;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.objective.ScoreCache.ScoredPoint;

/** Sums over rows in memory, on cached scores where the points have them. */
final class LocalSums implements RowSums {
  private static final int SLOPES_THAT_REPAY_A_COPY = 8;

  private final LocalExamples examples;
  private final Loss loss;
  private final Sweeper sweeper;
  private final ScoreCache cache;
  private final List<Member> members = new ArrayList<>();
  private final List<Scratch> scratches = new ArrayList<>();
  private @Nullable RoundTrip roundTrip;
  private long slopes;
  private long products;
  private long passes;

  /** The sums over one share of the rows. */
  private static final class Member {
    final int index;
    double[] moments = {};
    double number;

    Member(int index) {
      this.index = index;
    }
  }

  /** One thread's scratch space. In a small heap, a thread serves several members in turn. */
  private final class Scratch {
    final Kernels kernels;
    final List<Batch> batches = new ArrayList<>();
    double[][] pairs = {};

    Scratch(Kernels kernels) {
      this.kernels = kernels;
    }

    Batch batch(int length) {
      for (Batch batch : batches) {
        if (batch.ones.length == length) {
          return batch;
        }
      }
      batches.add(new Batch(kernels, loss.width(), length));
      return batches.get(batches.size() - 1);
    }
  }

  LocalSums(LocalExamples examples, Loss loss, Options options) {
    this.examples = examples;
    this.loss = loss;
    sweeper = new Sweeper(examples.matrix(), loss.width(), options.backend(), options.threads());
    cache = new ScoreCache(() -> examples.matrix().newScores(loss.width()));
    for (int member = 0; member < sweeper.members(); member++) {
      members.add(new Member(member));
      scratches.add(new Scratch(sweeper.kernels(member)));
    }
  }

  @Override
  public Point newPoint(int dimension) {
    return cache.newPoint(dimension);
  }

  @Override
  public double sum(Query query, Point x, @Nullable Point direction, double[] vector) {
    if (query.kind() == Query.Kind.COMPENSATED_GRADIENT) {
      return compensatedGradient(query, (ScoredPoint) x, vector);
    }
    if (query.kind() == Query.Kind.SLOPE) {
      slopes++;
    }
    ScoredPoint at = (ScoredPoint) x;
    ScoredPoint along = (ScoredPoint) direction;
    boolean fusable = query.kind().isProduct();
    if (along != null || !fusable) {
      score(at);
    }
    double[][][] scores = at.scores();
    double[][][] changes = along == null ? null : along.scores();
    for (Member member : members) {
      member.number = 0;
      member.moments = new double[query.kind() == Query.Kind.MOMENTS ? vector.length : 0];
    }
    Sweeper.RowMap map =
        (member, block) ->
            visit(
                query,
                members.get(member),
                block,
                scores[block],
                changes == null ? null : changes[block]);
    if (fusable) {
      sweep(along == null ? at : along, map, query.kind().readsFeatures() ? vector : null);
    } else {
      secondOrder(query, map, vector);
    }
    return collect(query, vector);
  }

  @Override
  public double gradient(Query query, Point x, Point result) {
    ScoredPoint at = (ScoredPoint) x;
    ScoredPoint gradient = (ScoredPoint) result;
    if (slopes == SLOPES_THAT_REPAY_A_COPY && roundTrip == null) {
      roundTrip = sweeper.roundTrip(loss.width()).orElse(null);
    }
    RoundTrip trip = roundTrip;
    if (trip == null) {
      double value = sum(query, x, null, result.overwrite());
      if (slopes > 0) {
        score(gradient);
      }
      return value;
    }
    members.forEach(member -> member.number = 0);
    double[][][] scores = at.scores();
    sweep(
        at,
        (member, block) -> {
          double[][] residuals = visit(query, members.get(member), block, scores[block], null);
          trip.setFactors(block, residuals);
          return residuals;
        },
        null);
    trip.run(gradient.overwrite());
    trip.copyImage(gradient.scores());
    gradient.markScored();
    products += 2;
    passes++;
    return collect(query, Query.NONE);
  }

  @Override
  public void prepareFor(Point x) {
    cache.age((ScoredPoint) x);
  }

  @Override
  public boolean dropDerivedScores(Point x) {
    return cache.dropIfDerived((ScoredPoint) x);
  }

  private double compensatedGradient(Query query, ScoredPoint at, double[] vector) {
    CompensatedGradient sums =
        new CompensatedGradient(examples, loss, at.coordinates(), query.intercepts());
    Member member = members.get(0);
    member.number = 0;
    score(at);
    for (int block = 0; block < examples.matrix().blocks(); block++) {
      sums.add(block, visit(query, member, block, at.scores()[block], null));
    }
    sums.writeTo(vector);
    products++;
    passes++;
    return member.number;
  }

  private void score(ScoredPoint point) {
    if (!point.isScored()) {
      double[][][] scores = point.scores();
      sweep(point, (member, block) -> scores[block], null);
    }
  }

  /** One pass, which on its way scores the point if need be. */
  private void sweep(ScoredPoint point, Sweeper.RowMap map, double @Nullable [] total) {
    int count = (point.isScored() ? 0 : 1) + (total == null ? 0 : 1);
    products += count;
    passes += sweeper.fuses() ? Math.min(1, count) : count;
    sweeper.sweep(point.isScored() ? null : point.coordinates(), point.scores(), map, total);
    if (!point.isScored()) {
      point.markScored();
    }
  }

  private void secondOrder(Query query, Sweeper.RowMap map, double[] vector) {
    passes++;
    if (query.kind() == Query.Kind.DIAGONAL) {
      sweeper.sweepSquares(map, vector);
      return;
    }
    int width = loss.width();
    double[][][] grams = sweeper.grams(width * (width + 1) / 2, map);
    int at = 0;
    for (int j = 0; j < examples.matrix().columns(); j++) {
      for (int k = 0; k < width; k++) {
        for (int l = 0; l < width; l++) {
          double[] row = grams[Math.max(k, l) * (Math.max(k, l) + 1) / 2 + Math.min(k, l)][j];
          for (int i = 0, last = l <= k ? j : j - 1; i <= last; i++) {
            vector[at + i * width + l] = row[i];
          }
        }
        at += j * width + k + 1;
      }
    }
  }

  private double collect(Query query, double[] vector) {
    double number = 0;
    if (query.kind() == Query.Kind.MOMENTS) {
      Arrays.fill(vector, 0);
    }
    for (Member member : members) {
      number += member.number;
      if (query.kind() == Query.Kind.MOMENTS) {
        Vectors.axpy(1, member.moments, vector);
      }
    }
    return number;
  }

  private double[][] visit(
      Query query, Member member, int block, double[][] scores, double @Nullable [][] changes) {
    Scratch scratch = scratches.get(sweeper.worker(member.index));
    Batch batch = scratch.batch(scores[0].length);
    batch.labels = examples.labels(block);
    batch.weights = examples.weights(block);
    batch.scores = shift(scores, query.t(), changes, query.intercepts(), batch);
    double value = loss.evaluate(batch);
    member.number +=
        query.kind() == Query.Kind.SLOPE
            ? batch.dot(batch.residuals, Objects.requireNonNull(changes))
            : value;
    return switch (query.kind()) {
      case SLOPE, GRADIENT, COMPENSATED_GRADIENT -> batch.residuals;
      case MOMENTS -> {
        Moments.add(loss, batch, changes, query.intercepts().length, member.moments);
        yield batch.residuals;
      }
      case HESSIAN_PRODUCT -> {
        loss.hessianTimes(
            batch, shift(changes, 0, null, query.interceptChanges(), batch), batch.bent);
        yield batch.bent;
      }
      case DIAGONAL, DIAGONAL_MEANS -> {
        for (int k = 0; k < loss.width(); k++) {
          loss.secondDerivative(batch, k, k, batch.bent[k]);
        }
        yield batch.bent;
      }
      case HESSIAN -> allPairs(scratch, batch);
    };
  }

  private double[][] allPairs(Scratch scratch, Batch batch) {
    if (scratch.pairs.length == 0 || scratch.pairs[0].length != batch.ones.length) {
      scratch.pairs = new double[loss.width() * (loss.width() + 1) / 2][batch.ones.length];
    }
    for (int k = 0, pair = 0; k < loss.width(); k++) {
      for (int l = 0; l <= k; l++) {
        loss.secondDerivative(batch, k, l, scratch.pairs[pair++]);
      }
    }
    return scratch.pairs;
  }

  /** base + t·changes + constants, where null or empty stands for zero. */
  private static double[][] shift(
      double @Nullable [][] base,
      double t,
      double @Nullable [][] changes,
      double[] constants,
      Batch batch) {
    if (base != null && t == 0 && constants.length == 0) {
      return base;
    }
    for (int k = 0; k < batch.shifted.length; k++) {
      Vectors.combine(
          base == null ? 0 : 1,
          base == null ? batch.ones : base[k],
          constants.length == 0 ? 0 : constants[k],
          batch.ones,
          batch.shifted[k]);
      if (changes != null && t != 0) {
        Vectors.axpy(t, changes[k], batch.shifted[k]);
      }
    }
    return batch.shifted;
  }

  @Override
  public long products() {
    return products;
  }

  @Override
  public long passes() {
    return passes;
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
