package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ugm.cli.Invocation.ugm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comparisons show all that a solver spent, and say where the problem favours it. */
class WorkReportTest {
  private static final String NOTE = "Jacobi preconditioner is then exact";

  @TempDir Path folder;

  private static Invocation compare(Object... options) {
    return ugm(Stream.concat(Stream.of("compare", "--repeats=1"), Stream.of(options)).toArray())
        .expect(0);
  }

  private static List<String> counts(JsonNode run) {
    return Stream.of("lineSearchTrials", "hessianProducts", "hessians")
        .map(name -> run.required(name).asText())
        .toList();
  }

  private String matrix(String lowerLeft) throws IOException {
    return "-Pmatrix="
        + Files.writeString(
            folder.resolve("a.mtx"),
            "%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 2\n2 2 5\n3 3 9\n3 1 "
                + lowerLeft
                + "\n");
  }

  @Test
  void everyOutputHasTheCountsOfTheRun() throws IOException {
    String matrix = matrix("1");
    JsonNode run =
        compare("--problem=quadratic", matrix, "--solver=auto", "--out", folder, "--json")
            .json()
            .at("/runs/0");
    String iterations = "--max-iter=" + run.get("iterations");
    List<String> counts =
        counts(ugm("solve", "--problem=quadratic", matrix, "--tol=0", iterations, "--json").json());
    assertThat(counts).doesNotContain("0");
    assertThat(counts(run)).isEqualTo(counts);
    double work = run.get("work").asDouble();
    assertThat(work - run.get("gradientEvaluations").asLong())
        .isPositive()
        .isLessThanOrEqualTo(counts.stream().mapToDouble(Double::parseDouble).sum());
    JsonNode results = new ObjectMapper().readTree(folder.resolve("results.json").toFile());
    assertThat(counts(results.at("/runs/0/end"))).isEqualTo(counts);
    assertThat(Files.readString(folder.resolve("results.csv")))
        .contains(",line_search_trials,hessian_products,hessians,notes,work\n")
        .endsWith("," + String.join(",", counts) + ",," + work + "\n");
    assertThat(Files.readString(folder.resolve("curves.csv")))
        .contains(",line_search_trials,hessian_products,hessians,work,lyapunov\n")
        .endsWith("," + String.join(",", counts) + "," + work + ",NaN\n");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("<th>trials</th><th>Hessian products</th><th>Hessians</th>")
        .contains("<td>" + String.join("</td><td>", counts) + "</td>");
    assertThat(compare("--problem=quadratic", matrix, "--solver=auto").out().replaceAll(" +", " "))
        .contains("gradients trials Hessian products Hessians work time")
        .contains(" " + String.join(" ", counts) + " ");
  }

  @Test
  void tablesLeaveOutWhatNoSolverSpent() throws IOException {
    assertThat(compare("--problem=quadratic", "-Pn=5", "--solver=fgm", "--out", folder).out())
        .contains("gradients")
        .doesNotContain("trials", "Hessian");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("<th>gradients</th><th>ms</th>")
        .doesNotContain(NOTE);
  }

  @ParameterizedTest
  @CsvSource({"fgm, 1", "auto, 2"})
  void aTableThatGainsColumnsIsSplitByTarget(String solver, int tables) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{version: 1, problems: [{name: quadratic, n: 5}], targets: [1, 1e-3], solvers: ["
                + solver
                + "]}");
    ugm("experiment", script, "--out", folder).expect(0);
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(page.split("<table>", -1)).hasSize(tables + 1);
    assertThat(page)
        .containsOnlyOnce("iterations to 1<")
        .containsOnlyOnce("iterations to 0.001<")
        .containsOnlyOnce("final gap");
  }

  @Test
  void theNoteOnAnExactPreconditionerIsInEveryOutputAndIsKept() throws IOException {
    assertThat(compare("--problem=quadratic", "-Pn=5", "--solver=fgm,auto", "--out", folder).out())
        .contains("note on auto: ", NOTE)
        .doesNotContain("note on fgm");
    // This time the runs come from the folder.
    JsonNode notes =
        compare("--problem=quadratic", "-Pn=5", "--solver=fgm,auto", "--out", folder, "--json")
            .json()
            .get("notes");
    assertThat(notes).singleElement().asString().contains("auto: ", NOTE);
    for (String file : List.of("report.html", "results.json", "results.csv")) {
      assertThat(Files.readString(folder.resolve(file))).containsOnlyOnce(NOTE);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1e-6, 0"})
  void theNoteFollowsTheMatrix(String lowerLeft, int notes) throws IOException {
    assertThat(
            compare("--problem=quadratic", matrix(lowerLeft), "--solver=auto", "--json")
                .json()
                .get("notes"))
        .hasSize(notes);
  }

  @Test
  void aDiagonalHessianThatChangesGetsNoNote() throws IOException {
    Path rows = Files.writeString(folder.resolve("rows"), "1 1:1\n0 2:2\n");
    JsonNode json =
        compare("--problem=logistic", "-Pdata=" + rows, "--solver=auto", "--json").json();
    assertThat(json.at("/runs/0/hessians").asLong()).isPositive();
    assertThat(json.get("notes")).isEmpty();
  }
}
