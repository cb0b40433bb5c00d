package org.ugm.benchmarks.suite;

import static org.ugm.benchmarks.suite.SumOfSquares.each;
import static org.ugm.benchmarks.suite.SumOfSquares.squares;
import static org.ugm.benchmarks.suite.SumOfSquares.startAt;

import java.util.Arrays;
import java.util.List;

/**
 * Functions 20 to 35 of Moré, Garbow and Hillstrom. The trigonometric function has many local
 * minima, of which only the least is listed.
 */
final class AnySizeFunctions {
  private static final double PENALTY = Math.sqrt(1e-5);
  private static final int LINEAR_ROWS = 20;

  private AnySizeFunctions() {}

  static List<TestProblem> all() {
    double[] powell = {1, 3, -1, 0};
    return List.of(
        squares("watson-6", new double[6], AnySizeFunctions::watson, 2.28767e-3),
        squares("watson-9", new double[9], AnySizeFunctions::watson, 1.39976e-6),
        squares(
            "rosenbrock-100",
            startAt(100, j -> j % 2 == 1 ? -1.2 : 1),
            AnySizeFunctions::rosenbrock,
            0),
        squares(
            "powell-100", startAt(100, j -> powell[j % 4]), AnySizeFunctions::powellSingular, 0),
        squares("penalty-1", startAt(10, j -> j), AnySizeFunctions::penalty1, 7.08765e-5),
        squares("penalty-2", startAt(10, j -> 0.5), AnySizeFunctions::penalty2, 2.93660e-4),
        squares(
            "variably-dimensioned", startAt(10, j -> 1 - j / 10.0), AnySizeFunctions::variable, 0),
        squares("trigonometric-10", startAt(10, j -> 0.1), AnySizeFunctions::trigonometric, 0),
        squares("trigonometric-500", startAt(500, j -> 0.002), AnySizeFunctions::trigonometric, 0),
        squares(
            "trigonometric-1000", startAt(1000, j -> 0.001), AnySizeFunctions::trigonometric, 0),
        squares("brown-almost-linear", startAt(10, j -> 0.5), AnySizeFunctions::almostLinear, 0, 1),
        squares("boundary-value", parabola(10), AnySizeFunctions::boundaryValue, 0),
        squares("integral-equation", parabola(10), AnySizeFunctions::integralEquation, 0),
        squares("broyden-tridiagonal", startAt(30, j -> -1), AnySizeFunctions::tridiagonal, 0),
        squares("broyden-banded", startAt(30, j -> -1), AnySizeFunctions::banded, 0),
        squares(
            "linear-full-rank", startAt(10, j -> 1), AnySizeFunctions::fullRank, LINEAR_ROWS - 10),
        squares("linear-rank-1", startAt(10, j -> 1), AnySizeFunctions::rankOne, 380.0 / 82),
        squares(
            "linear-rank-1-zeros", startAt(10, j -> 1), AnySizeFunctions::rankOneZeros, 454.0 / 74),
        squares("chebyquad", startAt(8, j -> j / 9.0), AnySizeFunctions::chebyquad, 3.51687e-3));
  }

  static Term[] rosenbrock(Term[] x) {
    return each(
        x.length, i -> i % 2 == 1 ? x[i].minus(x[i - 1].squared()).times(10) : x[i - 2].minus(1));
  }

  static Term[] powellSingular(Term[] x) {
    return each(
        x.length,
        i -> {
          int at = (i - 1) / 4 * 4;
          return switch (i % 4) {
            case 1 -> x[at].plus(x[at + 1].times(10));
            case 2 -> x[at + 2].minus(x[at + 3]).times(Math.sqrt(5));
            case 3 -> x[at + 1].minus(x[at + 2].times(2)).squared();
            default -> x[at].minus(x[at + 3]).squared().times(Math.sqrt(10));
          };
        });
  }

  private static Term[] watson(Term[] x) {
    int last = x.length - 1;
    return each(
        31,
        i -> {
          if (i > 29) {
            return i == 30 ? x[0] : x[1].minus(x[0].squared()).minus(1);
          }
          double t = i / 29.0;
          return Term.sum(1, last, j -> x[j].times(j * Math.pow(t, j - 1)))
              .minus(Term.sum(0, last, j -> x[j].times(Math.pow(t, j))).squared())
              .minus(1);
        });
  }

  private static Term[] penalty1(Term[] x) {
    Term squares = Term.sum(0, x.length - 1, j -> x[j].squared());
    return each(
        x.length + 1, i -> i <= x.length ? x[i - 1].minus(1).times(PENALTY) : squares.minus(0.25));
  }

  private static Term[] penalty2(Term[] x) {
    int n = x.length;
    Term[] grown = each(n, j -> x[j - 1].times(0.1).exp());
    return each(
        2 * n,
        i -> {
          if (i == 1) {
            return x[0].minus(0.2);
          }
          if (i <= n) {
            double y = Math.exp(i / 10.0) + Math.exp((i - 1) / 10.0);
            return grown[i - 1].plus(grown[i - 2]).minus(y).times(PENALTY);
          }
          return i < 2 * n
              ? grown[i - n].minus(Math.exp(-0.1)).times(PENALTY)
              : Term.sum(0, n - 1, j -> x[j].squared().times(n - j)).minus(1);
        });
  }

  private static Term[] variable(Term[] x) {
    int n = x.length;
    Term moment = Term.sum(1, n, j -> x[j - 1].minus(1).times(j));
    return each(n + 2, i -> i <= n ? x[i - 1].minus(1) : moment.pow(i - n));
  }

  private static Term[] trigonometric(Term[] x) {
    Term shortfall = Term.sum(0, x.length - 1, j -> x[j].cos()).times(-1).plus(x.length);
    return each(
        x.length, i -> shortfall.minus(x[i - 1].cos().minus(1).times(i)).minus(x[i - 1].sin()));
  }

  private static Term[] almostLinear(Term[] x) {
    int n = x.length;
    Term sum = Term.sum(0, n - 1, j -> x[j]);
    Term product = Arrays.stream(x).reduce(Term::times).orElseThrow();
    return each(n, i -> i < n ? x[i - 1].plus(sum).minus(n + 1) : product.minus(1));
  }

  private static double[] parabola(int size) {
    return startAt(size, j -> j / (size + 1.0) * (j / (size + 1.0) - 1));
  }

  private static Term[] boundaryValue(Term[] x) {
    double h = 1.0 / (x.length + 1);
    return each(
        x.length,
        i ->
            x[i - 1]
                .times(2)
                .minus(padded(x, i - 1))
                .minus(padded(x, i + 1))
                .plus(x[i - 1].plus(i * h + 1).pow(3).times(h * h / 2)));
  }

  private static Term[] integralEquation(Term[] x) {
    double h = 1.0 / (x.length + 1);
    Term[] cubes = each(x.length, j -> x[j - 1].plus(j * h + 1).pow(3));
    return each(
        x.length,
        i ->
            Term.sum(
                    1,
                    x.length,
                    j -> cubes[j - 1].times(Math.min(i, j) * h * (1 - Math.max(i, j) * h)))
                .times(h / 2)
                .plus(x[i - 1]));
  }

  private static Term[] tridiagonal(Term[] x) {
    return each(
        x.length,
        i ->
            x[i - 1]
                .times(x[i - 1].times(-2).plus(3))
                .minus(padded(x, i - 1))
                .minus(padded(x, i + 1).times(2))
                .plus(1));
  }

  private static Term[] banded(Term[] x) {
    return each(
        x.length,
        i ->
            Term.sum(
                    Math.max(1, i - 5),
                    Math.min(x.length, i + 1),
                    j ->
                        j == i
                            ? x[j - 1].times(x[j - 1].squared().times(5).plus(2))
                            : x[j - 1].times(x[j - 1].plus(1)).times(-1))
                .plus(1));
  }

  private static Term[] fullRank(Term[] x) {
    Term common = Term.sum(0, x.length - 1, j -> x[j]).times(2.0 / LINEAR_ROWS).plus(1);
    return each(LINEAR_ROWS, i -> padded(x, i).minus(common));
  }

  private static Term[] rankOne(Term[] x) {
    Term moment = Term.sum(1, x.length, j -> x[j - 1].times(j));
    return each(LINEAR_ROWS, i -> moment.times(i).minus(1));
  }

  private static Term[] rankOneZeros(Term[] x) {
    Term moment = Term.sum(2, x.length - 1, j -> x[j - 1].times(j));
    return each(LINEAR_ROWS, i -> moment.times(i == LINEAR_ROWS ? 0 : i - 1).minus(1));
  }

  private static Term[] chebyquad(Term[] x) {
    return each(
        x.length,
        i ->
            Term.sum(0, x.length - 1, j -> chebyshev(i, x[j].times(2).minus(1)))
                .times(1.0 / x.length)
                .plus(i % 2 == 0 ? 1.0 / (i * i - 1) : 0));
  }

  private static Term chebyshev(int degree, Term u) {
    Term before = u.times(0).plus(1);
    Term current = u;
    for (int k = 1; k < degree; k++) {
      Term next = u.times(current).times(2).minus(before);
      before = current;
      current = next;
    }
    return current;
  }

  /** The variable numbered j from 1, or zero beyond the ends. */
  private static Term padded(Term[] x, int j) {
    return j >= 1 && j <= x.length ? x[j - 1] : x[0].times(0);
  }
}
