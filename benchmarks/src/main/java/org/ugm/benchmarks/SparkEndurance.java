package org.ugm.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.sql.SparkSession;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Progress;
import org.ugm.core.Ugm;

/**
 * A long run on Spark, in which the driver's memory and the time of an iteration should not grow.
 */
public final class SparkEndurance {
  private static final int ITERATIONS = 3000;
  private static final int STRETCH = 500;

  private long started = System.nanoTime();

  private SparkEndurance() {}

  /**
   * Prints a line for each stretch: its last iteration, milliseconds for each, and megabytes alive.
   */
  public static void main(String[] arguments) throws IOException {
    try (SparkSession spark = SparkFrames.session()) {
      Objective poly2 =
          Problems.build(
              "softmax",
              Map.of("features", "poly2", "spark", spark.sparkContext().master(), "partitions", 4));
      Ugm.minimize(
          poly2,
          Options.defaults()
              .withSolver("ugm-3")
              .withTolerance(0)
              .withMaxIterations(ITERATIONS)
              .withListener(new SparkEndurance()::report));
    }
  }

  private boolean report(Progress progress) {
    if (progress.iteration() % STRETCH == 0) {
      double milliseconds = (System.nanoTime() - started) / 1e6 / STRETCH;
      if (progress.iteration() > 0) {
        System.out.println(
            "stretch " + progress.iteration() + " " + milliseconds + " " + liveBytes() / 1e6);
      }
      started = System.nanoTime();
    }
    return true;
  }

  /**
   * Spark frees a finished job's broadcast on its own thread, after a collection has found it
   * unused.
   */
  private static long liveBytes() {
    for (int collections = 0; collections < 3; collections++) {
      System.gc();
      LockSupport.parkNanos(1_000_000_000L);
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
