package org.ugm.spark.engine;

import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A vector on its way to the executors: inside the task if it is short, else as a broadcast. */
record ShippedVector(long version, double[] inline, @Nullable Broadcast<double[]> broadcast)
    implements Serializable {
  private static final int LONGEST_INLINE = 2048;

  static ShippedVector of(JavaSparkContext spark, long version, double[] coordinates) {
    // A copy, because in local mode tasks would see the driver's later changes.
    double[] copy = coordinates.clone();
    return copy.length <= LONGEST_INLINE
        ? new ShippedVector(version, copy, null)
        : new ShippedVector(version, new double[0], spark.broadcast(copy));
  }

  double[] open() {
    return broadcast == null ? inline : broadcast.value();
  }

  void release() {
    if (broadcast != null) {
      broadcast.destroy();
    }
  }
}
