package org.ugm.spark.engine;

import java.util.Arrays;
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
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.DataWork;
import org.ugm.problems.sums.GradientSum;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.Reduction;
import org.ugm.problems.sums.RowSums;
import org.ugm.problems.sums.SlopeSum;

/**
 * Answers each reduction with one job. Every job starts from the same cached rows, so lineage never
 * grows, and at most two broadcasts are alive at a time.
 */
final class SparkSums implements RowSums {
  private final JavaRDD<Partition> partitions;
  private final JavaSparkContext spark;
  private final ConfiguredLoss loss;
  private final Backend backend;
  private final Traffic traffic;
  private final UUID run = UUID.randomUUID();
  private final @Nullable ShippedVector[] sent = new ShippedVector[2];
  private final Map<String, Double> payloads = new TreeMap<>();
  private final DataWork work = new DataWork();
  private long versions;
  private long jobs;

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

  SparkSums(JavaRDD<Partition> partitions, ConfiguredLoss loss, Backend backend) {
    if (backend == Backend.ND4J) {
      throw new InputException("the nd4j back end does not run on Spark; use auto, simd or scalar");
    }
    this.partitions = partitions;
    this.loss = loss;
    this.backend = backend;
    spark = JavaSparkContext.fromSparkContext(partitions.context());
    traffic = new Traffic(spark.sc());
    if (loss.plugin().getClass().getClassLoader() != ConfiguredLoss.class.getClassLoader()) {
      Jars.of(loss.plugin().getClass()).forEach(spark::addJar);
    }
  }

  @Override
  public Point newPoint(int dimension) {
    return new VersionedPoint(dimension);
  }

  @Override
  public double[] reduce(Reduction<?> reduction, Place place, double[] vector) {
    Point direction = place.direction();
    int length = vector.length + reduction.scalars();
    work.count(
        reduction.contraction(),
        place,
        isNew(0, place.x()),
        direction != null && isNew(1, direction));
    noteJob(reduction, vector.length);
    Partition.Request request =
        new Partition.Request(
            run,
            loss,
            backend,
            reduction,
            ship(0, place.x()),
            direction == null ? null : ship(1, direction),
            place.t(),
            place.intercepts(),
            vector.length);
    double[] sums = TreeSum.of(partitions.map(partition -> partition.answer(request)), length);
    System.arraycopy(sums, 0, vector, 0, vector.length);
    return Arrays.copyOfRange(sums, vector.length, length);
  }

  private boolean isNew(int slot, Point point) {
    ShippedVector shipped = sent[slot];
    return shipped == null || shipped.version() != ((VersionedPoint) point).version;
  }

  private ShippedVector ship(int slot, Point point) {
    if (isNew(slot, point)) {
      release(slot);
      sent[slot] = ShippedVector.of(spark, ((VersionedPoint) point).version, point.coordinates());
    }
    return Objects.requireNonNull(sent[slot]);
  }

  private void release(int slot) {
    ShippedVector shipped = sent[slot];
    sent[slot] = null;
    if (shipped != null) {
      shipped.release();
    }
  }

  private void noteJob(Reduction<?> reduction, int length) {
    jobs++;
    if (reduction instanceof SlopeSum || reduction instanceof GradientSum) {
      payloads.put(
          "payload bytes of " + (reduction instanceof SlopeSum ? "a scalar C" : "a gradient"),
          (double) Double.BYTES * Math.max(1, length) * partitions.getNumPartitions());
    }
  }

  @Override
  public DataWork work() {
    return work;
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
