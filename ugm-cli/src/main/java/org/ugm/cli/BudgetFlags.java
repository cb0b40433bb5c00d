package org.ugm.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import picocli.CommandLine.Option;

/** Limits on a run's length. */
final class BudgetFlags {
  private static final Pattern TIME =
      Pattern.compile("(\\d*\\.?\\d+(?:[eE]-?\\d+)?) ?(ms|s|m|min|h|)");

  @Option(names = "--max-iter", paramLabel = "N", description = "Stop at this iteration.")
  @Nullable Integer maxIterations;

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      description = "Stop after this much solver time: seconds, or as in 500ms, 2m, 1h.")
  private @Nullable String maxTime;

  Optional<Duration> maxTime() {
    if (maxTime == null) {
      return Optional.empty();
    }
    Matcher time = TIME.matcher(maxTime);
    if (!time.matches()) {
      throw new InputException(
          "--max-time must be seconds, or a time such as 500ms, 2m or 1h, not '" + maxTime + "'");
    }
    double unit =
        switch (time.group(2)) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    return Optional.of(Duration.ofNanos((long) (Double.parseDouble(time.group(1)) * unit)));
  }
}
