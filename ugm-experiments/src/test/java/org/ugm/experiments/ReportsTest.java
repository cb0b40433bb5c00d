package org.ugm.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.multibindings.Multibinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.api.InputException;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.api.Step;
import org.ugm.api.Study;
import org.ugm.api.Study.Grid;
import org.ugm.api.Study.Plot;

/** What a study may ask of its report, and what the report then holds. */
class ReportsTest {
  private static final String SCRIPT =
      """
      version: 1
      problems: [{name: quadratic, n: 5, L: 100}]
      solvers: [fgm, {name: ugm-1, rho: [0.9, 0.95]}]
      repeats: 1
      plots:
        - {x: work, x-scale: log, x-label: effort & more}
        - x: work
          y-scale: linear
          y-label: excess
      labels:
        fgm: Nesterov_83
        ugm-1: "rate {rho}"
        ugm-1 rho=0.95: slow
      """;
  private static final Study SMALL =
      Study.titled("small").withRepeats(1).withProblem(Grid.of("quadratic").with("n", 5));
  private static final String POWER_OF_TEN = "10<tspan";

  /** Takes turns between two values of θ. */
  private record Alternating(String name, double even, double odd) implements Solver {
    @Override
    public Schedule schedule(Setup setup) {
      return new Schedule() {
        @Override
        public double q(Step step) {
          return 0.9999;
        }

        @Override
        public double theta(Step step) {
          return step.index() % 2 == 0 ? even : odd;
        }
      };
    }
  }

  @TempDir Path folder;

  private ExperimentResult run(String script) throws IOException {
    return Experiments.create().runScript(Files.writeString(folder.resolve("s.yaml"), script));
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void aScriptChoosesAxesScalesAndLabels() throws IOException {
    run(SCRIPT).writeReport(folder);
    String stem = "01-quadratic-n-5-L-100";
    assertThat(folder.resolve("figures/panels").toFile().list())
        .containsExactlyInAnyOrder(stem + "-gap-work.svg", stem + "-gap-work-2.svg");
    assertThat(read("figures/panels/" + stem + "-gap-work.svg"))
        .contains(">effort &amp; more<", ">Nesterov_83<", ">rate 0.9<", ">slow<")
        .contains("\"middle\">" + POWER_OF_TEN, "\"end\">" + POWER_OF_TEN)
        .doesNotContain("excess", "ugm-1");
    assertThat(read("figures/panels/" + stem + "-gap-work-2.svg"))
        .contains(">excess<", ">total work (in gradients)<")
        .doesNotContain(POWER_OF_TEN);
    assertThat(read("tables/" + stem + ".tex")).contains("\nNesterov\\_83 & ", "\nslow & ");
    assertThat(read("results.csv")).contains("ugm-1 rho=0.95").doesNotContain("slow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "- x: work|- x: flops|line 7: unknown x axis 'flops'",
        "y-scale: linear|y-scale: sqrt|line 8: unknown scale 'sqrt'",
        "y-label:|title:|line 9: unknown key 'title'",
        "fgm: Nesterov_83|tm: Triple|line 11: unknown solver to label 'tm'",
        "Nesterov_83|\" \"|line 11: the label of fgm is empty",
        "{rho}|{q}|line 12: the label 'rate {q}' uses {q}",
        "slow|rate 0.9|line 13: 'ugm-1 rho=0.9' and 'ugm-1 rho=0.95' would both"
      })
  void aFaultIsGivenWithItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> run(SCRIPT.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aStudysLabelsAreCheckedToo() {
    Study study = SMALL.withSolver(Grid.of("fgm")).withSolver(Grid.of("tm")).withLabel("fgm", "tm");
    assertThatThrownBy(() -> Experiments.create().run(study))
        .hasMessageContaining("would both be called 'tm'");
  }

  @Test
  void theLyapunovValueIsDrawnUnderItsBound() throws IOException {
    ExperimentResult result = Experiments.create().run(SMALL.withSolver(Grid.of("fgm")));
    List<RunResult.Iterate> curve = result.runs().get(0).curve();
    assertThat(curve.get(0).lyapunov()).isPresent().isEqualTo(curve.get(0).bound());
    assertThat(curve.get(curve.size() - 1).lyapunov()).isEmpty();
    assertThat(curve.subList(1, curve.size() - 1))
        .allSatisfy(
            at ->
                assertThat(at.lyapunov().orElseThrow())
                    .isStrictlyBetween(0.0, at.bound().orElseThrow()));
    result.writeReport(folder);
    assertThat(read("figures/panels/01-quadratic-n-5-lyapunov-iterations.svg"))
        .contains(">guarantee<", "stroke-width=\"1.7\" stroke-dasharray");
    assertThat(read("figures/panels/01-quadratic-n-5-gap-iterations.svg"))
        .doesNotContain("guarantee");
  }

  @Test
  void aPeriodicThetaSurvivesThinningAndANegativeOneIsDrawn() throws IOException {
    Experiments.create(
            binder ->
                Multibinder.newSetBinder(binder, Solver.class)
                    .addBinding()
                    .toInstance(new Alternating("turns", 5000, -7000)))
        .run(
            SMALL
                .withSolver(Grid.of("turns"))
                .withMaxIterations(600)
                .withPlot(Plot.of(Plot.X.ITERATIONS, Plot.Y.THETA)))
        .writeReport(folder);
    // The stride is 4, so it alone would meet only even iterations.
    List<String> rows = read("curves.csv").lines().toList();
    assertThat(rows.stream().filter(row -> row.contains(",-7000.0,"))).hasSizeGreaterThan(149);
    assertThat(read("figures/01-quadratic-n-5.svg"))
        .contains(">−5000<")
        .doesNotContain(POWER_OF_TEN);
  }

  @Test
  void aTrialOnCachedScoresCostsAShareOfAGradient() {
    List<RunResult> runs =
        Experiments.create()
            .run(
                Study.titled("work")
                    .withRepeats(1)
                    .withProblem(Grid.of("logistic").with("kappa", 30))
                    .withSolver(Grid.of("fgm"))
                    .withSolver(Grid.of("ugm-3")))
            .runs();
    List<RunResult.Iterate> ends =
        runs.stream().map(run -> run.firstWithin(1e-6)).flatMap(Optional::stream).toList();
    assertThat(ends.get(0).work()).hasValue(ends.get(0).gradients());
    RunResult.Iterate slopes = ends.get(1);
    assertThat(slopes.work().orElseThrow() - slopes.gradients())
        .isStrictlyBetween(0.0, (double) slopes.lineSearchTrials().orElseThrow());
  }

  @Test
  void aTrialOnADenseQuadraticCostsAShareOfAGradient() throws IOException {
    int order = 40;
    StringBuilder matrix = new StringBuilder("%%MatrixMarket matrix coordinate real symmetric\n");
    matrix.append(order + " " + order + " " + order * (order + 1) / 2 + "\n");
    for (int i = 1; i <= order; i++) {
      for (int j = 1; j <= i; j++) {
        matrix.append(i + " " + j + " " + (i == j ? i + 1 : 1) + "\n");
      }
    }
    Grid dense =
        Grid.of("quadratic")
            .with("matrix", Files.writeString(folder.resolve("a.mtx"), matrix))
            .with("mu", 1);
    RunResult.Iterate end =
        Experiments.create()
            .run(
                Study.titled("work").withRepeats(1).withProblem(dense).withSolver(Grid.of("ugm-3")))
            .runs()
            .get(0)
            .firstWithin(1e-6)
            .orElseThrow();
    assertThat(end.work().orElseThrow() - end.gradients())
        .isStrictlyBetween(0.0, end.lineSearchTrials().orElseThrow() / 4.0);
  }
}
