package org.ugm.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ugm.core.io.AtomicFile;
import org.ugm.problems.FittedPath;
import picocli.CommandLine.Option;

/** The files of {@code train} that need the path of λ. */
final class PathFlags {
  @Option(
      names = "--path",
      paramLabel = "FILE.csv",
      description = "Write the weights for each lambda of the path.")
  @Nullable Path csv;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page with the path, the largest weights and plots of the predictions.")
  @Nullable Path report;

  boolean needPath() {
    return csv != null || report != null;
  }

  void check(@Nullable Path... others) {
    Console.checkOutput(csv, others);
    Console.checkOutput(report, others);
  }

  void write(TrainSummary summary, FittedPath path) {
    if (csv != null) {
      AtomicFile.write(csv, out -> PathCsv.write(summary.fit(), path, out));
    }
    if (report != null) {
      String html = ModelReport.html(summary, path);
      AtomicFile.write(report, out -> out.write(html));
    }
  }
}
