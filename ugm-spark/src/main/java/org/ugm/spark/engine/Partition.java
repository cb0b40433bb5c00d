package org.ugm.spark.engine;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Backend;
import org.ugm.api.Options;
import org.ugm.api.Point;
import org.ugm.problems.objective.LocalExamples;
import org.ugm.problems.objective.Loss;
import org.ugm.problems.objective.Query;
import org.ugm.problems.objective.RowSums;

/** The rows of one Spark partition, and the scores of the last two vectors that it was sent. */
final class Partition implements Serializable {
  private static final long serialVersionUID = 1;

  final LocalExamples rows;
  // Only a cache: a task can always rebuild it, so a lost executor costs time and nothing else.
  private transient @Nullable SoftReference<Memo> memo;

  private static final class Memo {
    final UUID run;
    final RowSums sums;
    final Point[] points;
    final long[] versions = {-1, -1};

    Memo(UUID run, RowSums sums, int dimension) {
      this.run = run;
      this.sums = sums;
      points = new Point[] {sums.newPoint(dimension), sums.newPoint(dimension)};
    }

    Point point(int slot, Parcel parcel) {
      if (versions[slot] != parcel.version()) {
        double[] coordinates = parcel.open();
        System.arraycopy(coordinates, 0, points[slot].overwrite(), 0, coordinates.length);
        versions[slot] = parcel.version();
      }
      return points[slot];
    }
  }

  /** One job's work for each partition. */
  record Request(
      UUID run,
      Loss loss,
      Backend backend,
      Query query,
      Parcel x,
      @Nullable Parcel direction,
      int length)
      implements Serializable {}

  Partition(LocalExamples rows) {
    this.rows = rows;
  }

  /** The query's vector, followed by its number. */
  double[] answer(Request request) {
    Memo own = take(request);
    double[] vector = new double[request.length()];
    double number =
        own.sums.sum(
            request.query(),
            own.point(0, request.x()),
            request.direction() == null ? null : own.point(1, request.direction()),
            vector);
    synchronized (this) {
      memo = new SoftReference<>(own);
    }
    double[] answer = Arrays.copyOf(vector, vector.length + 1);
    answer[vector.length] = number;
    return answer;
  }

  /** Taken out while in use, so that concurrent runs and speculative tasks never share it. */
  private synchronized Memo take(Request request) {
    Memo kept = memo == null ? null : memo.get();
    memo = null;
    if (kept != null && kept.run.equals(request.run())) {
      return kept;
    }
    // One thread, as Spark runs a task for each core; such sums hold nothing to close.
    RowSums sums =
        rows.open(request.loss(), Options.defaults().withThreads(1).withBackend(request.backend()));
    return new Memo(request.run(), sums, rows.shape().columns() * request.loss().width());
  }
}
