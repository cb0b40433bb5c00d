package org.ugm.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ugm.api.Study;
import org.ugm.api.Study.Grid;

/** Seeds that change nothing cause no reruns. */
class SeedsTest {
  @TempDir Path folder;

  private List<String> seedsRun(Grid problem) {
    ExperimentResult result =
        Experiments.create()
            .run(
                Study.titled("seeds")
                    .withRepeats(1)
                    .withSeeds(List.of(1, 2))
                    .withProblem(problem)
                    .withSolver(Grid.of("fgm")));
    result.writeReport(folder);
    assertThat(result.runs()).noneMatch(RunResult::failed);
    return result.runs().stream()
        .map(run -> run.problemParameters().getOrDefault("seed", "none"))
        .toList();
  }

  @Test
  void aDataSetIsDrawnOnlyWithRandomFeatures() throws IOException {
    Grid rows =
        Grid.of("logistic")
            .with("data", Files.writeString(folder.resolve("rows"), "1 1:1\n0 1:-2\n"));
    assertThat(seedsRun(rows)).containsExactly("none");
    assertThat(folder.resolve("report.html")).content().contains("One draw");
    assertThat(seedsRun(rows.with("seed", 4, 5))).containsExactly("none");
    assertThat(seedsRun(rows.with("features", "rff").with("rff-size", 3)))
        .containsExactly("1", "2");
    assertThat(folder.resolve("report.html")).content().doesNotContain("One draw");
  }

  @Test
  void aQuadraticFromAFileIsNotDrawn() throws IOException {
    Path matrix =
        Files.writeString(
            folder.resolve("a.mtx"),
            "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 2\n2 2 5\n");
    assertThat(seedsRun(Grid.of("quadratic").with("matrix", matrix).with("mu", 2)))
        .containsExactly("none");
  }
}
