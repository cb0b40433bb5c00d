package org.ugm.benchmarks.suite;

import static org.ugm.benchmarks.suite.SumOfSquares.startAt;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ugm.api.SmoothFunction;

/** Convex functions whose minima have closed forms, each also scaled by 1e12 and by 1e-12. */
final class ConvexFunctions {
  private static final double SCALE = 1e12;
  private static final int READINGS = 40;

  private ConvexFunctions() {}

  static List<TestProblem> all() {
    return Stream.of(overflowing(), barriers(), illConditioned())
        .flatMap(List::stream)
        .flatMap(
            problem ->
                Stream.of(
                    problem,
                    scaled(problem, "*1e12", SCALE, 1),
                    scaled(problem, "*1e-12", 1 / SCALE, 1),
                    scaled(problem, "(1e12x)", 1, SCALE),
                    scaled(problem, "(1e-12x)", 1, 1 / SCALE)))
        .toList();
  }

  private static List<TestProblem> overflowing() {
    return List.of(
        of("cosh-from-60", startAt(60), 1, x -> x[0].minus(3).cosh()),
        of("cosh-from-400", startAt(400), 1, x -> x[0].minus(3).cosh()),
        of("cosh-sum", startAt(8, j -> 5.0 * j), 8, x -> sum(x, (u, j) -> u.minus(j).cosh())),
        of(
            "exp-less-linear",
            startAt(10, j -> j % 2 == 0 ? 30 : -30),
            10,
            x -> sum(x, (u, j) -> u.exp().minus(u))),
        of(
            "log-sum-exp",
            startAt(6, j -> 20.0 * j),
            Math.log(12),
            x -> sum(x, (u, j) -> u.minus(j).cosh().times(2)).log()));
  }

  private static List<TestProblem> barriers() {
    return List.of(
        of(
            "log-barrier",
            startAt(5, j -> 3),
            5 + Math.log(120),
            x -> sum(x, (u, j) -> u.times(j).minus(u.log()))),
        of(
            "box-barrier",
            startAt(6, j -> 1 - Math.pow(10, -j)),
            6 * Math.log(4),
            x -> sum(x, (u, j) -> u.log().plus(u.times(-1).plus(1).log()).times(-1))),
        of("entropy", startAt(10, j -> j), -10 / Math.E, x -> sum(x, (u, j) -> u.times(u.log()))),
        of("near-wall", startAt(0.5), 1 + Math.log(1e6), x -> x[0].times(1e6).minus(x[0].log())));
  }

  private static List<TestProblem> illConditioned() {
    return List.of(
        of(
            "stiff-and-far",
            startAt(0, 0),
            0,
            x -> x[0].minus(1).squared().plus(x[1].minus(1e6).squared().times(1e8))),
        of("timestamp", startAt(0, 0, 0), READINGS / 4.0, ConvexFunctions::timestamp),
        of(
            "graded-quadratic",
            new double[20],
            1,
            x -> sum(x, (u, j) -> u.minus(1.0 / j).squared().times(Math.pow(1.5, j))).plus(1)),
        of("quartic", startAt(4, j -> j), 0, x -> sum(x, (u, j) -> u.plus(0.1 * j).pow(4))),
        of(
            "pseudo-huber",
            startAt(5, j -> 1000.0 * j),
            5,
            x -> sum(x, (u, j) -> u.minus(j).squared().plus(1).pow(0.5))));
  }

  /**
   * Least squares with an intercept, daily timestamps and one more column. Each row comes twice,
   * half above the plane and half below, so the plane is the minimiser.
   */
  private static Term timestamp(Term[] x) {
    return Term.sum(
        0,
        READINGS - 1,
        row -> {
          int day = row / 2;
          double reading = Math.sin(day);
          double y = 5 + 0.25 * day + 3 * reading + (row % 2 - 0.5);
          return x[0].plus(x[1].times(1.7e9 + 86400.0 * day))
              .plus(x[2].times(reading))
              .minus(y)
              .squared();
        });
  }

  private static Term sum(Term[] x, BiFunction<Term, Integer, Term> part) {
    return Term.sum(1, x.length, j -> part.apply(x[j - 1], j));
  }

  private static TestProblem of(
      String name, double[] start, double minimum, Function<Term[], Term> formula) {
    return new TestProblem(name, Term.differentiate(formula), start, List.of(minimum), 1);
  }

  /** The function outer·f(inner·x). */
  private static TestProblem scaled(TestProblem base, String suffix, double outer, double inner) {
    SmoothFunction function =
        (x, gradient) -> {
          double value =
              base.function().evaluate(Arrays.stream(x).map(u -> inner * u).toArray(), gradient);
          Arrays.setAll(gradient, i -> outer * inner * gradient[i]);
          return outer * value;
        };
    return new TestProblem(
        base.name() + suffix,
        function,
        Arrays.stream(base.start()).map(u -> u / inner).toArray(),
        List.of(outer * base.minima().get(0)),
        outer);
  }
}
