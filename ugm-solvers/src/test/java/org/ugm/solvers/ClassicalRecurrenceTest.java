package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Guarantee;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.core.Ugm;

/** Each method against the recurrence that its authors published, which has no z, q or θ. */
class ClassicalRecurrenceTest {
  private static final double L = 37;
  private static final double ROOT = Math.sqrt(L);
  private static final int STEPS = 40;
  private static final FunctionObjective OBJECTIVE = Functions.objective(5, L, 1);
  private static final double[] START = OBJECTIVE.start();

  private static double[] gradient(double[] x) {
    double[] gradient = new double[x.length];
    Functions.logCosh(x.length, L).evaluate(x, gradient);
    return gradient;
  }

  private static double[] mix(double a, double[] u, double b, double[] v) {
    return IntStream.range(0, u.length).mapToDouble(i -> a * u[i] + b * v[i]).toArray();
  }

  private static double[] descend(double[] x, double step) {
    return mix(1, x, -step, gradient(x));
  }

  /** The state is a list of vectors, of which the first is the iterate. */
  private static void assertMatches(
      Options options, List<double[]> first, UnaryOperator<List<double[]>> next) {
    List<double[]> iterates = Functions.iterates(OBJECTIVE, options, STEPS);
    assertThat(iterates).hasSize(STEPS + 1);
    List<double[]> state = first;
    for (double[] iterate : iterates) {
      assertThat(iterate).containsExactly(state.get(0), within(1e-9));
      state = next.apply(state);
    }
  }

  private static void assertMatches(String solver, UnaryOperator<List<double[]>> next) {
    assertMatches(Options.defaults().withSolver(solver), List.of(START, START, START), next);
  }

  private static List<double[]> nesterov(List<double[]> state) {
    double momentum = (ROOT - 1) / (ROOT + 1);
    double[] y = descend(state.get(0), 1 / L);
    return List.of(mix(1 + momentum, y, -momentum, state.get(1)), y);
  }

  @Test
  void gradientDescent() {
    assertMatches("gd", state -> List.of(descend(state.get(0), 1 / L)));
    assertMatches("gd-optimal", state -> List.of(descend(state.get(0), 2 / (L + 1))));
  }

  @Test
  void heavyBall() {
    double momentum = Math.pow((ROOT - 1) / (ROOT + 1), 2);
    assertMatches(
        "heavy-ball",
        state ->
            List.of(
                mix(
                    1,
                    descend(state.get(0), 4 / Math.pow(ROOT + 1, 2)),
                    momentum,
                    mix(1, state.get(0), -1, state.get(1))),
                state.get(0)));
  }

  @Test
  void fastGradient() {
    assertMatches("fgm", ClassicalRecurrenceTest::nesterov);
    assertMatches(
        Options.defaults().withSolver("fixed", Map.of("q", 1 - 1 / ROOT, "theta", ROOT)),
        List.of(START, START),
        ClassicalRecurrenceTest::nesterov);
  }

  @Test
  void tripleMomentum() {
    double rho = 1 - 1 / ROOT;
    double beta = rho * rho / (2 - rho);
    double gamma = beta / (1 + rho);
    assertMatches(
        "tm",
        state -> {
          double[] xi =
              mix(
                  1,
                  mix(1 + beta, state.get(1), -beta, state.get(2)),
                  -(1 + rho) / L,
                  gradient(state.get(0)));
          return List.of(mix(1 + gamma, xi, -gamma, state.get(1)), xi, state.get(1));
        });
  }

  @Test
  void optimizedGradient() {
    double momentum = 1 / (2 * (Math.sqrt(8 * L + 1) + 3) / (2 * L - 2) + 1);
    assertMatches(
        "sc-ogm",
        state -> {
          double[] y = descend(state.get(0), 1 / L);
          return List.of(
              mix(1 + 2 * momentum, y, -momentum, mix(1, state.get(1), 1, state.get(0))), y);
        });
  }

  @Test
  void overRelaxedHeavyBall() {
    double step = 1 / Math.pow(ROOT + 1, 2);
    // The recurrence holds from k = 1; before that, there is no earlier gradient.
    assertMatches(
        Options.defaults().withSolver("aor-hb"),
        List.of(START, START, new double[START.length]),
        state -> {
          double[] gradient = gradient(state.get(0));
          return List.of(
              mix(
                  1,
                  mix(1 + L * step, state.get(0), -L * step, state.get(1)),
                  -step,
                  mix(2, gradient, -1, state.get(2))),
              state.get(0),
              gradient);
        });
  }

  @Test
  void informationTheoreticExact() {
    double s = 1 / L;
    DoubleUnaryOperator grow =
        a -> ((1 + s) * a + 2 * (1 + Math.sqrt((1 + a) * (1 + s * a)))) / Math.pow(1 - s, 2);
    assertMatches(
        Options.defaults().withSolver("item"),
        List.of(START, START, new double[] {0}),
        state -> {
          double a = state.get(2)[0];
          double next = grow.applyAsDouble(a);
          double delta = (Math.pow(1 - s, 2) * next - (1 + s) * a) / (2 * (1 + s + s * a));
          double beta = next / ((1 - s) * grow.applyAsDouble(next));
          double[] z =
              mix(
                  1,
                  mix(1 - s * delta, state.get(1), s * delta, state.get(0)),
                  -delta / L,
                  gradient(state.get(0)));
          return List.of(
              mix(1 - beta, z, beta, descend(state.get(0), 1 / L)), z, new double[] {next});
        });
  }

  @Test
  void itemHasItsPublishedBoundAndSurvivesLongRuns() {
    List<Guarantee> declared = new ArrayList<>();
    Result result =
        Ugm.minimize(
            Functions.objective(5, 1000, 1),
            Options.defaults()
                .withSolver("item")
                .withTolerance(0)
                .withMaxIterations(20_000)
                .withListener(
                    progress ->
                        !declared.isEmpty() || declared.add(progress.guarantee().orElseThrow())));
    assertThat(declared.get(0).envelope(15)).isCloseTo(0.756605, within(1e-6));
    assertThat(result.value()).isLessThan(1e-20);
  }
}
