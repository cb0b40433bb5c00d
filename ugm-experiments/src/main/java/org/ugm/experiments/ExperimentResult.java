package org.ugm.experiments;

import java.nio.file.Path;
import java.util.List;
import org.ugm.api.Options;
import org.ugm.experiments.report.Report;
import org.ugm.experiments.run.Results;

/** What an experiment found. Immutable. */
public final class ExperimentResult {
  private final Results results;
  private final Options options;
  private final List<RunResult> runs;

  ExperimentResult(Results results, Options options) {
    this.results = results;
    this.options = options;
    runs =
        results.panels().stream()
            .flatMap(
                panel -> panel.entries().stream().map(entry -> new RunResult(panel.study(), entry)))
            .toList();
  }

  /** Every run, failed ones included: by study, then problem, then seed, then solver. */
  public List<RunResult> runs() {
    return runs;
  }

  /** How many of the runs were read from the {@link RunsFolder}. */
  public int reused() {
    return results.reused();
  }

  /** The reason for each problem that was skipped for want of its data file. */
  public List<String> skipped() {
    return results.panels().stream().flatMap(panel -> panel.skipped().stream()).toList();
  }

  /**
   * Writes the report, its figures and its tables into a folder, and returns the HTML page.
   *
   * @throws org.ugm.api.InputException if the folder cannot be written
   */
  public Path writeReport(Path folder) {
    return new Report(results, options).write(folder);
  }
}
