package org.ugm.spark.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Backend;
import org.ugm.api.InputException;
import org.ugm.api.Point;
import org.ugm.problems.objective.Loss;
import org.ugm.problems.objective.Query;
import org.ugm.problems.objective.RowSums;

/**
 * Answers each query with one job. Every job starts from the same cached rows, so lineage never
 * grows, and at most two broadcasts are alive at a time.
 */
final class SparkSums implements RowSums {
  private final JavaRDD<Partition> partitions;
  private final JavaSparkContext spark;
  private final Loss loss;
  private final Backend backend;
  private final Traffic traffic;
  private final UUID run = UUID.randomUUID();
  private final @Nullable Parcel[] sent = new Parcel[2];
  private final Map<String, Double> payloads = new TreeMap<>();
  private long versions;
  private long jobs;
  private long products;
  private long passes;

  /** A point that knows when it has changed, so that it is shipped and scored only then. */
  private final class VersionedPoint extends Point {
    long version = versions++;

    VersionedPoint(int dimension) {
      super(dimension);
    }

    @Override
    public double[] overwrite() {
      version = versions++;
      return super.overwrite();
    }

    @Override
    public void combine(double a, Point u, double b, Point v) {
      version = versions++;
      super.combine(a, u, b, v);
    }

    @Override
    public void assign(Point other) {
      version = versions++;
      super.assign(other);
    }
  }

  SparkSums(JavaRDD<Partition> partitions, Loss loss, Backend backend) {
    if (backend == Backend.ND4J) {
      throw new InputException("the nd4j back end does not run on Spark; use auto, simd or scalar");
    }
    this.partitions = partitions;
    this.loss = loss;
    this.backend = backend;
    spark = JavaSparkContext.fromSparkContext(partitions.context());
    traffic = new Traffic(spark.sc());
  }

  @Override
  public Point newPoint(int dimension) {
    return new VersionedPoint(dimension);
  }

  @Override
  public double sum(Query query, Point x, @Nullable Point direction, double[] vector) {
    count(
        query.kind(),
        isNew(0, x),
        direction != null && isNew(1, direction),
        direction != null,
        vector.length);
    Partition.Request request =
        new Partition.Request(
            run,
            loss,
            backend,
            query,
            ship(0, x),
            direction == null ? null : ship(1, direction),
            vector.length);
    double[] sums =
        TreeSum.of(partitions.map(partition -> partition.answer(request)), vector.length + 1);
    System.arraycopy(sums, 0, vector, 0, vector.length);
    return sums[vector.length];
  }

  private boolean isNew(int slot, Point point) {
    Parcel parcel = sent[slot];
    return parcel == null || parcel.version() != ((VersionedPoint) point).version;
  }

  private Parcel ship(int slot, Point point) {
    if (isNew(slot, point)) {
      release(slot);
      sent[slot] = Parcel.of(spark, ((VersionedPoint) point).version, point.coordinates());
    }
    return Objects.requireNonNull(sent[slot]);
  }

  private void release(int slot) {
    Parcel parcel = sent[slot];
    sent[slot] = null;
    if (parcel != null) {
      parcel.release();
    }
  }

  /** Counts what each partition does, so that tasks need return nothing but their sums. */
  private void count(
      Query.Kind kind, boolean newPoint, boolean newDirection, boolean hasDirection, int length) {
    jobs++;
    boolean scoredApart = newPoint && (hasDirection || !kind.isProduct());
    products +=
        (newPoint ? 1 : 0)
            + (newDirection ? 1 : 0)
            + (kind.readsFeatures() && kind.isProduct() ? 1 : 0);
    passes +=
        (scoredApart ? 1 : 0)
            + (kind.readsFeatures() || newDirection || (newPoint && !scoredApart) ? 1 : 0);
    if (kind == Query.Kind.SLOPE || kind == Query.Kind.GRADIENT) {
      payloads.put(
          "payload bytes of " + (kind == Query.Kind.SLOPE ? "a scalar C" : "a gradient"),
          (double) Double.BYTES * Math.max(1, length) * partitions.getNumPartitions());
    }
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
    return "spark";
  }

  @Override
  public Map<String, Double> measurements() {
    Map<String, Double> figures = new LinkedHashMap<>(payloads);
    figures.put("jobs", (double) jobs);
    traffic.addTo(figures);
    return figures;
  }

  @Override
  public void close() {
    release(0);
    release(1);
    traffic.close();
  }
}
