package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ugm.cli.Invocation.ugm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.api.Experiment;
import org.ugm.core.Plugins;

class ExperimentTest {
  /** Also the fixture of the script format's version 1. */
  private static final String SCRIPT =
      """
      version: 1
      title: "=<b>bold</b>"
      problems:
        - name: quadratic
          n: 20
          L: [10, 100]
      solvers:
        - fgm
        - {name: ugm-1, rho: 0.9}
      seeds: [1, 2]
      iterations: 200
      seconds: 60
      targets: [1e-2, 1e-8]
      repeats: 1
      """;

  @TempDir Path folder;

  private Invocation run(String script) throws IOException {
    return ugm(
        "experiment",
        Files.writeString(folder.resolve("s.yaml"), script),
        "--out",
        folder.resolve("out"),
        "--json");
  }

  private static List<Integer> counts(Invocation invocation) {
    return Stream.of("runs", "reused", "failed")
        .map(name -> invocation.json().get(name).asInt())
        .toList();
  }

  @Test
  void failedRunsAreRecordedAndFinishedOnesAreKept() throws IOException {
    // rho = 0.9 is out of range when kappa = 10.
    assertThat(counts(run(SCRIPT).expect(1))).containsExactly(8, 0, 2);
    String first = Files.readString(folder.resolve("out/curves.csv"));
    assertThat(counts(run(SCRIPT))).containsExactly(8, 6, 2);
    assertThat(Files.readString(folder.resolve("out/curves.csv"))).isEqualTo(first);
    assertThat(Files.readString(folder.resolve("out/results.csv")))
        .contains("rho must be in", "'=<b>");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("&lt;b&gt;", "<svg", "guarantee", "failed")
        .doesNotContain("<b>", "http", "NaN", "<script");
    assertThat(counts(run(SCRIPT.replace("[10, 100]", "[100, 120]")).expect(0)))
        .containsExactly(8, 4, 0);
  }

  @Test
  void aChangedDataFileOrADamagedRunIsMadeAgain() throws IOException {
    String script =
        "version: 1\nproblems: [{name: logistic, data: rows}]\nsolvers: [fgm]\nrepeats: 1\n";
    Files.writeString(folder.resolve("rows"), "1 1:1\n0 1:-2\n");
    run(script).expect(0);
    Files.writeString(
        folder.resolve("out/runs").toFile().listFiles()[0].toPath(), "{\"version\":1,");
    assertThat(counts(run(script))).containsExactly(1, 0, 0);
    assertThat(counts(run(script))).containsExactly(1, 1, 0);
    Files.writeString(folder.resolve("rows"), "1 1:1\n0 1:-3\n");
    assertThat(counts(run(script))).containsExactly(1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "version: 1|version: 2|line 1: this UGM reads scripts of version 1",
        "n: 20|n: twenty|line 5",
        "n: 20|size: 20|line 5: unknown quadratic parameter",
        "- fgm|- fmg|line 8: unknown solver",
        "- fgm|- fixed|line 8: fixed needs a value",
        "seeds:|seed:|line 10: unknown key",
        "iterations: 200|iterations: 0|line 11",
        "1e-8]|1e-8|line 14: not valid YAML",
        "repeats: 1|iterations: 3|line 14: the key 'iterations' is repeated",
        "n: 20|mu: 50|line 4"
      })
  void theWholeScriptIsValidatedFirst(String good, String bad, String message) throws IOException {
    assertThat(run(SCRIPT.replace(good, bad)).expect(2).err()).contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void absentDataIsSkippedWithWhereToGetIt() throws IOException {
    ugm("experiment", "mushrooms", "--data-dir", folder, "--out", folder.resolve("out")).expect(0);
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("skipped", "libsvmtools");
  }

  @Test
  void everyBuiltInScriptIsValid() {
    assertThat(Plugins.installed().all(Experiment.class))
        .hasSize(9)
        .allSatisfy(experiment -> assertThat(experiment.studies()).isNotEmpty());
  }
}
