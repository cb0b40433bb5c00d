package org.ugm.problems.fit;

import java.nio.file.Path;
import java.util.ServiceLoader;
import org.ugm.api.InputException;
import org.ugm.problems.sums.Examples;
import org.ugm.problems.sums.LocalExamples;

/** Puts rows on other machines. The module ugm-spark provides it. */
public interface Cluster {
  /** Reads a LIBSVM file on the workers. With 0 partitions the cluster chooses. */
  TrainingData readLibsvm(Path file, String master, int partitions);

  /** Spreads rows that are already in memory. */
  Examples distribute(LocalExamples rows, String master, int partitions);

  /** The provider, or an error that says how to get one. */
  static Cluster installed() {
    return ServiceLoader.load(Cluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Spark support is not loaded. From a checkout, give ./ugm the option --spark"
                        + " MASTER; for the distribution, also set SPARK_HOME to a Spark 4"
                        + " installation (see docs/spark.md)"));
  }
}
