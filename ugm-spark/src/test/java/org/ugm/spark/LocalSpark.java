package org.ugm.spark;

import org.apache.spark.sql.SparkSession;

/** One session on loopback for all the tests. The build runs them once for each serializer. */
final class LocalSpark {
  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.codegen.wholeStage", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .getOrCreate();

  private LocalSpark() {}

  static String master() {
    return SESSION.sparkContext().master();
  }
}
