package org.ugm.cli;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Problem;
import picocli.CommandLine.Option;

/** Where on Spark to run, if at all. */
final class SparkFlags {
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Spark, as in 'local[2]' or spark://host:7077.")
  @Nullable String master;

  @Option(names = "--partitions", paramLabel = "N", description = "The number of Spark partitions.")
  private @Nullable Integer partitions;

  /** The count that was asked for, or 0. */
  int partitions() {
    if (partitions != null && (master == null || partitions < 1)) {
      throw new InputException("--partitions must be 1 or more, and needs --spark");
    }
    return partitions == null ? 0 : partitions;
  }

  /** These options as the parameters of a problem. */
  Map<String, String> parameters() {
    Map<String, String> parameters = new TreeMap<>();
    if (partitions() > 0) {
      parameters.put("partitions", Integer.toString(partitions()));
    }
    if (master != null) {
      parameters.put("spark", master);
    }
    return parameters;
  }

  /** As {@link #parameters}, for a problem that must take them. */
  Map<String, String> parametersFor(Problem problem) {
    if (master != null
        && problem.parameters().stream().noneMatch(parameter -> parameter.name().equals("spark"))) {
      throw new InputException("the problem " + problem.name() + " cannot run on Spark");
    }
    return parameters();
  }
}
