package org.ugm.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Arguments;
import org.ugm.api.Certificate;
import org.ugm.api.Guarantee;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Penalty;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.Point;
import org.ugm.api.Problem;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.api.Step;
import org.ugm.api.Work;
import org.ugm.core.Plugins;

class PenaltyConformanceTest {
  private record Claiming(String name, Function<Setup, Schedule> maker) implements Solver {
    @Override
    public Schedule schedule(Setup setup) {
      return maker.apply(setup);
    }

    @Override
    public boolean takesPenalties() {
      return true;
    }
  }

  private record Given(String name, Objective objective) implements Problem {
    @Override
    public Objective objective(Arguments arguments) {
      return objective;
    }
  }

  /** The L1 norm, each with one slip, and the finding that must name it. */
  private enum Slip implements Penalty, PenaltyFunction {
    NONE(""),
    IGNORES_THE_STEP("minimises"),
    SHRINKS_TOO_LITTLE("minimises"),
    HARD_THRESHOLD("non-expansive"),
    IN_PLACE("changed its input"),
    SKIPS_THE_ZEROS("lands in the domain"),
    IGNORES_ITS_BOUND("lands in the domain"),
    CONJUGATE_IS_ZERO("Fenchel"),
    CONJUGATE_IS_NARROW("Fenchel"),
    CONJUGATE_IS_WIDE("Fenchel");

    final String finding;

    Slip(String finding) {
      this.finding = finding;
    }

    @Override
    public PenaltyFunction function(Arguments arguments, int features, int width) {
      return this;
    }

    @Override
    public double value(double[] x) {
      return this == IGNORES_ITS_BOUND && x[0] < 0
          ? Double.POSITIVE_INFINITY
          : Arrays.stream(x).map(Math::abs).sum();
    }

    @Override
    public void prox(double[] x, double step, double[] result) {
      double cut = this == IGNORES_THE_STEP ? 1 : this == SHRINKS_TOO_LITTLE ? 0.9999 * step : step;
      for (int i = 0; i < x.length; i++) {
        if (Math.abs(x[i]) > cut) {
          result[i] = this == HARD_THRESHOLD ? x[i] : x[i] - Math.copySign(cut, x[i]);
        } else if (this != SKIPS_THE_ZEROS) {
          result[i] = 0;
        }
        x[i] = this == IN_PLACE ? result[i] : x[i];
      }
    }

    @Override
    public OptionalDouble conjugate(double[] slopes) {
      double limit = this == CONJUGATE_IS_NARROW ? 0.99 : this == CONJUGATE_IS_WIDE ? 1.01 : 1;
      return OptionalDouble.of(
          this == CONJUGATE_IS_ZERO || Arrays.stream(slopes).allMatch(s -> Math.abs(s) <= limit)
              ? 0
              : Double.POSITIVE_INFINITY);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSlipInAPenaltyIsNamed(Slip slip) {
    List<String> failed =
        Conformance.ofPenalty(slip).lines().stream()
            .filter(line -> line.startsWith("FAILED"))
            .toList();
    if (slip == Slip.NONE) {
      assertThat(failed).isEmpty();
    } else {
      assertThat(failed).anyMatch(line -> line.contains(slip.finding));
    }
  }

  @Test
  void builtInPenaltiesConform() {
    assertThat(Plugins.installed().all(Penalty.class))
        .isNotEmpty()
        .allSatisfy(
            penalty -> {
              for (long seed = 1; seed <= 5; seed++) {
                Conformance.ofPenalty(penalty, Map.of(), seed).assertPassed();
              }
            });
    Conformance.ofPenalty(
            Plugins.installed().penalty("bounds"), Map.of("lower", 0.5, "upper", 2), 1)
        .assertPassed();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gd", "fgm", "ugm-adaptive"})
  void builtInSolversAreTestedWithPenalties(String name) {
    Conformance outcome = Conformance.ofSolver(Plugins.installed().solver(name));
    outcome.assertPassed();
    assertThat(outcome.toString()).contains("with penalties, it reaches the minimum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tm", "aor-hb", "heavy-ball", "gd-optimal-claiming-too-much"})
  void aProofThatDoesNotCarryOverIsCaught(String name) {
    Function<Setup, Schedule> greedy =
        setup ->
            Schedule.constant(
                1,
                Double.POSITIVE_INFINITY,
                Guarantee.contraction(
                    "the gap",
                    Guarantee.State::gap,
                    Math.pow(1 - 1 / setup.kappa(), setup.penalty().isPresent() ? 3 : 1)));
    Solver solver =
        new Claiming(
            name, name.startsWith("gd") ? greedy : Plugins.installed().solver(name)::schedule);
    assertThat(Conformance.ofSolver(solver).toString()).containsPattern("FAILED.*penal");
  }

  @Test
  void aSolverThatIgnoresThePenaltyIsCaughtWithoutAGuarantee() {
    Solver blind =
        new Claiming(
            "blind",
            setup ->
                new Schedule() {
                  @Override
                  public void cautiousStep(Step step) {
                    step.along(step.gradient()).moveTo(-1 / setup.smoothness());
                  }

                  @Override
                  public double q(Step step) {
                    return 1;
                  }

                  @Override
                  public double theta(Step step) {
                    return Double.POSITIVE_INFINITY;
                  }
                });
    assertThat(Conformance.ofSolver(blind).toString()).contains("does not reach the minimum");
  }

  private static Problem entropy(double error) {
    return new Given(
        "entropy",
        Objective.of(
                3,
                (x, g) -> {
                  assertThat(Arrays.stream(x).allMatch(u -> u >= 0.5 && u <= 2)).isTrue();
                  Arrays.setAll(g, i -> Math.log(x[i]) + 1 + (i == 1 ? error : 0));
                  return Arrays.stream(x).map(u -> u * Math.log(u)).sum();
                })
            .withMu(0.5)
            .withSmoothness(2)
            .withL1(0.1)
            .withBounds(new double[] {0.5, 0.5, 1}, new double[] {2, 2, 1}));
  }

  @Test
  void aProblemIsCheckedWithinItsBounds() {
    Conformance.ofProblem(entropy(0)).assertPassed();
    assertThat(Conformance.ofProblem(entropy(0.01)).toString()).contains("the gradient is wrong");
  }

  /** (x − 3)²/2 + |x|, whose least value is 2.5, with so much of the true gap for a certificate. */
  private record Certified(double share) implements Objective, Oracle {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public Oracle open(Options options) {
      return this;
    }

    @Override
    public Optional<PenaltyFunction> penalty() {
      return Optional.of(Slip.NONE);
    }

    @Override
    public double evaluate(Point x, Point gradient) {
      gradient.overwrite()[0] = x.coordinates()[0] - 3;
      return Math.pow(x.coordinates()[0] - 3, 2) / 2;
    }

    @Override
    public OptionalDouble estimateGap(Point x) {
      return OptionalDouble.of(
          share * (evaluate(x, new Point(1)) + Math.abs(x.coordinates()[0]) - 2.5));
    }

    @Override
    public Optional<Certificate> certify(Point x, Point gradient, double goal) {
      return Optional.of(new Certificate(evaluate(x, gradient), estimateGap(x).orElseThrow(), 0));
    }

    @Override
    public Work work() {
      return new Work(0, 0, 0, 0, 0, 0);
    }
  }

  @Test
  void aFalseDualityGapIsCaught() {
    Conformance.ofProblem(new Given("true", new Certified(1))).assertPassed();
    assertThat(Conformance.ofProblem(new Given("false", new Certified(0.99))).toString())
        .contains("the duality gap is false");
  }
}
