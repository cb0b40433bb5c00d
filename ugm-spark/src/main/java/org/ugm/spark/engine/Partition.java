package org.ugm.spark.engine;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Backend;
import org.ugm.api.Options;
import org.ugm.api.Point;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.LocalExamples;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.Reduction;
import org.ugm.problems.sums.RowSums;

/** The rows of one Spark partition, and the scores of the last two vectors that it was sent. */
final class Partition implements Serializable {
  private static final long serialVersionUID = 1;

  final LocalExamples rows;

  /** How many rows the partitions before it hold, if they came from a file. */
  final long firstRow;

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

    Point point(int slot, ShippedVector shipped) {
      if (versions[slot] != shipped.version()) {
        double[] coordinates = shipped.open();
        System.arraycopy(coordinates, 0, points[slot].overwrite(), 0, coordinates.length);
        versions[slot] = shipped.version();
      }
      return points[slot];
    }
  }

  /** One job's work for each partition. */
  record Request(
      UUID run,
      ConfiguredLoss loss,
      Backend backend,
      ShippedVector x,
      @Nullable ShippedVector direction,
      double t,
      List<Order> orders)
      implements Serializable {}

  /** One sum of a request, whose vector has this length. */
  record Order(Reduction<?> reduction, double[] intercepts, int length) implements Serializable {}

  Partition(LocalExamples rows, long firstRow) {
    this.rows = rows;
    this.firstRow = firstRow;
  }

  Partition with(LocalExamples other) {
    return new Partition(other, firstRow);
  }

  /** For each order its vector, and then its scalars. */
  double[][] answer(Request request) {
    Memo own = take(request);
    Point x = own.point(0, request.x());
    Point direction = request.direction() == null ? null : own.point(1, request.direction());
    List<double[]> answer = new ArrayList<>();
    for (Order order : request.orders()) {
      double[] vector = new double[order.length()];
      answer.add(vector);
      answer.add(
          own.sums.reduce(
              order.reduction(), new Place(x, direction, request.t(), order.intercepts()), vector));
    }
    synchronized (this) {
      memo = new SoftReference<>(own);
    }
    return answer.toArray(double[][]::new);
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
