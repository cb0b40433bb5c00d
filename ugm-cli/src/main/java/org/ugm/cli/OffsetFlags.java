package org.ugm.cli;

import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.problems.ReadOptions;
import picocli.CommandLine.Option;

/** The column that is added to the score without a weight. */
final class OffsetFlags {
  @Option(
      names = "--offset",
      paramLabel = "COLUMN",
      description = "The CSV column that is added to each row's score as it is.")
  private @Nullable String offset;

  @Option(
      names = "--exposure",
      paramLabel = "COLUMN",
      description =
          "The CSV column that multiplies each row's predicted count, for --loss poisson.")
  private @Nullable String exposure;

  ReadOptions addTo(ReadOptions options, boolean onSpark) {
    if (onSpark && (offset != null || exposure != null)) {
      throw new InputException(
          "--spark reads LIBSVM files, which have no column for an offset or an exposure");
    }
    ReadOptions added = offset == null ? options : options.withOffset(offset);
    return exposure == null ? added : added.withExposure(exposure);
  }
}
