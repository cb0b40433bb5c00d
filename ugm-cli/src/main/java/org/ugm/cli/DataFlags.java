package org.ugm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.problems.Dataset;
import org.ugm.problems.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the training file is read. */
final class DataFlags {
  @Mixin DialectFlags dialect;
  @Mixin private OffsetFlags offsetFlags;

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      description = "The CSV column with sample weights.")
  private @Nullable String weightColumn;

  @Option(
      names = "--weight-file",
      paramLabel = "FILE",
      description = "Sample weights, one on each line.")
  @Nullable Path weightFile;

  @Option(
      names = "--categorical",
      split = ",",
      paramLabel = "COLUMN",
      description = "One-hot encode these columns, even if they hold numbers.")
  private List<String> categorical = new ArrayList<>();

  @Option(
      names = "--numeric",
      split = ",",
      paramLabel = "COLUMN",
      description = "Take these columns as numbers, even if they look like row numbers or codes.")
  private List<String> numeric = new ArrayList<>();

  @Option(
      names = "--ignore",
      split = ",",
      paramLabel = "COLUMN",
      description = "Leave these columns out.")
  List<String> ignored = new ArrayList<>();

  Dataset read(String file, Options options, SparkFlags spark) {
    if (weightColumn != null && weightFile != null) {
      throw new InputException("give --weight or --weight-file, not both");
    }
    ReadOptions reading =
        dialect
            .options()
            .withCategorical(categorical)
            .withNumeric(numeric)
            .withIgnored(ignored)
            .withThreads(options.threads());
    reading = weightColumn == null ? reading : reading.withWeight(weightColumn);
    reading = offsetFlags.addTo(reading, spark.master != null);
    int partitions = spark.partitions();
    if (spark.master != null
        && (weightColumn != null
            || !categorical.isEmpty()
            || !numeric.isEmpty()
            || !ignored.isEmpty())) {
      throw new InputException(
          file
              + ": Spark reads LIBSVM files, which have no named columns"
              + (weightColumn == null ? "" : "; give the weights by --weight-file"));
    }
    Dataset data =
        spark.master != null
            ? Dataset.readOnSpark(file, spark.master, partitions)
            : Dataset.read(Path.of(file), reading);
    return weightFile == null ? data : data.withWeights(weightFile);
  }
}
