package org.ugm.benchmarks.suite;

import static org.ugm.benchmarks.suite.SumOfSquares.each;
import static org.ugm.benchmarks.suite.SumOfSquares.squares;
import static org.ugm.benchmarks.suite.SumOfSquares.startAt;
import static org.ugm.benchmarks.suite.SumOfSquares.these;

import java.util.List;

/**
 * Functions 1 to 19 of Moré, Garbow and Hillstrom, "Testing unconstrained optimization software"
 * (1981), with their published minima.
 */
final class FixedSizeFunctions {
  private static final double[] BEALE = {1.5, 2.25, 2.625};
  private static final double[] BARD = {
    0.14, 0.18, 0.22, 0.25, 0.29, 0.32, 0.35, 0.39, 0.37, 0.58, 0.73, 0.96, 1.34, 2.10, 4.39
  };
  private static final double[] GAUSSIAN_FROM_MIDDLE = {
    0.3989, 0.3521, 0.2420, 0.1295, 0.0540, 0.0175, 0.0044, 0.0009
  };
  private static final double[] MEYER = {
    34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307,
    2872
  };
  private static final double[] KOWALIK_Y = {
    0.1957, 0.1947, 0.1735, 0.1600, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246
  };
  private static final double[] KOWALIK_U = {
    4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625
  };
  private static final double[] OSBORNE_1 = {
    0.844, 0.908, 0.932, 0.936, 0.925, 0.908, 0.881, 0.850, 0.818, 0.784, 0.751, 0.718, 0.685,
    0.658, 0.628, 0.603, 0.580, 0.558, 0.538, 0.522, 0.506, 0.490, 0.478, 0.467, 0.457, 0.448,
    0.438, 0.431, 0.424, 0.420, 0.414, 0.411, 0.406
  };
  private static final double[] OSBORNE_2 = {
    1.366, 1.191, 1.112, 1.013, 0.991, 0.885, 0.831, 0.847, 0.786, 0.725, 0.746, 0.679, 0.608,
    0.655, 0.616, 0.606, 0.602, 0.626, 0.651, 0.724, 0.649, 0.649, 0.694, 0.644, 0.624, 0.661,
    0.612, 0.558, 0.533, 0.495, 0.500, 0.423, 0.395, 0.375, 0.372, 0.391, 0.396, 0.405, 0.428,
    0.429, 0.523, 0.562, 0.607, 0.653, 0.672, 0.708, 0.633, 0.668, 0.645, 0.632, 0.591, 0.559,
    0.597, 0.625, 0.739, 0.710, 0.729, 0.720, 0.636, 0.581, 0.428, 0.292, 0.162, 0.098, 0.054
  };

  private FixedSizeFunctions() {}

  static List<TestProblem> all() {
    return List.of(
        squares("rosenbrock", startAt(-1.2, 1), AnySizeFunctions::rosenbrock, 0),
        squares(
            "freudenstein-roth",
            startAt(0.5, -2),
            FixedSizeFunctions::freudensteinRoth,
            0,
            48.9842),
        squares("powell-badly-scaled", startAt(0, 1), FixedSizeFunctions::powellBadlyScaled, 0),
        squares("brown-badly-scaled", startAt(1, 1), FixedSizeFunctions::brownBadlyScaled, 0),
        squares("beale", startAt(1, 1), x -> each(3, i -> beale(x, i)), 0),
        squares("jennrich-sampson", startAt(0.3, 0.4), x -> each(10, i -> jennrich(x, i)), 124.362),
        squares("helical-valley", startAt(-1, 0, 0), FixedSizeFunctions::helicalValley, 0),
        squares("bard", startAt(1, 1, 1), x -> each(15, i -> bard(x, i)), 8.21487e-3, 17.4286),
        squares("gaussian", startAt(0.4, 1, 0), x -> each(15, i -> gaussian(x, i)), 1.12793e-8),
        squares("meyer", startAt(0.02, 4000, 250), x -> each(16, i -> meyer(x, i)), 87.9458),
        squares("gulf", startAt(5, 2.5, 0.15), x -> each(99, i -> gulf(x, i)), 0),
        squares("box", startAt(0, 10, 20), x -> each(10, i -> box(x, i)), 0),
        squares("powell-singular", startAt(3, -1, 0, 1), AnySizeFunctions::powellSingular, 0),
        squares("wood", startAt(-3, -1, -3, -1), FixedSizeFunctions::wood, 0),
        squares(
            "kowalik-osborne",
            startAt(0.25, 0.39, 0.415, 0.39),
            x -> each(11, i -> kowalik(x, i)),
            3.07505e-4,
            1.02734e-3),
        squares(
            "brown-dennis", startAt(25, 5, -5, -1), x -> each(20, i -> brownDennis(x, i)), 85822.2),
        squares(
            "osborne-1",
            startAt(0.5, 1.5, -1, 0.01, 0.02),
            x -> each(33, i -> osborne1(x, i)),
            5.46489e-5),
        squares("biggs", startAt(1, 2, 1, 1, 1, 1), x -> each(13, i -> biggs(x, i)), 0, 5.65565e-3),
        squares(
            "osborne-2",
            startAt(1.3, 0.65, 0.65, 0.7, 0.6, 3, 5, 7, 2, 4.5, 5.5),
            x -> each(65, i -> osborne2(x, i)),
            4.01377e-2));
  }

  private static Term[] freudensteinRoth(Term[] x) {
    return these(
        x[0].minus(13).plus(x[1].times(-1).plus(5).times(x[1]).minus(2).times(x[1])),
        x[0].minus(29).plus(x[1].plus(1).times(x[1]).minus(14).times(x[1])));
  }

  private static Term[] powellBadlyScaled(Term[] x) {
    return these(
        x[0].times(x[1]).times(1e4).minus(1), decay(x[0], 1).plus(decay(x[1], 1)).minus(1.0001));
  }

  private static Term[] brownBadlyScaled(Term[] x) {
    return these(x[0].minus(1e6), x[1].minus(2e-6), x[0].times(x[1]).minus(2));
  }

  private static Term beale(Term[] x, int i) {
    return x[0].times(x[1].pow(i).minus(1)).plus(BEALE[i - 1]);
  }

  private static Term jennrich(Term[] x, int i) {
    return x[0].times(i).exp().plus(x[1].times(i).exp()).minus(2 + 2 * i);
  }

  private static Term[] helicalValley(Term[] x) {
    Term turns = x[1].over(x[0]).atan().times(0.5 / Math.PI).plus(x[0].value() < 0 ? 0.5 : 0);
    Term radius = x[0].squared().plus(x[1].squared()).pow(0.5);
    return these(x[2].minus(turns.times(10)).times(10), radius.minus(1).times(10), x[2]);
  }

  private static Term bard(Term[] x, int i) {
    Term denominator = x[1].times(16 - i).plus(x[2].times(Math.min(i, 16 - i)));
    return x[0].plus(denominator.pow(-1).times(i)).minus(BARD[i - 1]);
  }

  private static Term gaussian(Term[] x, int i) {
    return x[0].times(decay(x[1].times(x[2].minus((8 - i) / 2.0).squared()), 0.5))
        .minus(GAUSSIAN_FROM_MIDDLE[Math.abs(8 - i)]);
  }

  private static Term meyer(Term[] x, int i) {
    return x[0].times(x[1].over(x[2].plus(45 + 5 * i)).exp()).minus(MEYER[i - 1]);
  }

  private static Term gulf(Term[] x, int i) {
    double t = i / 100.0;
    double y = 25 + Math.pow(-50 * Math.log(t), 2.0 / 3);
    return decay(x[1].minus(y).abs().log().times(x[2]).exp().over(x[0]), 1).minus(t);
  }

  private static Term box(Term[] x, int i) {
    double t = i / 10.0;
    return decay(x[0], t).minus(decay(x[1], t)).minus(x[2].times(Math.exp(-t) - Math.exp(-10 * t)));
  }

  private static Term[] wood(Term[] x) {
    return these(
        x[1].minus(x[0].squared()).times(10),
        x[0].minus(1),
        x[3].minus(x[2].squared()).times(Math.sqrt(90)),
        x[2].minus(1),
        x[1].plus(x[3]).minus(2).times(Math.sqrt(10)),
        x[1].minus(x[3]).times(1 / Math.sqrt(10)));
  }

  private static Term kowalik(Term[] x, int i) {
    double u = KOWALIK_U[i - 1];
    return x[0].times(x[1].plus(u).times(u))
        .over(x[2].plus(u).times(u).plus(x[3]))
        .minus(KOWALIK_Y[i - 1]);
  }

  private static Term brownDennis(Term[] x, int i) {
    double t = i / 5.0;
    return x[0].plus(x[1].times(t))
        .minus(Math.exp(t))
        .squared()
        .plus(x[2].plus(x[3].times(Math.sin(t))).minus(Math.cos(t)).squared());
  }

  private static Term osborne1(Term[] x, int i) {
    double t = 10.0 * (i - 1);
    return x[0].plus(x[1].times(decay(x[3], t)))
        .plus(x[2].times(decay(x[4], t)))
        .minus(OSBORNE_1[i - 1]);
  }

  private static Term biggs(Term[] x, int i) {
    double t = i / 10.0;
    return x[2].times(decay(x[0], t))
        .minus(x[3].times(decay(x[1], t)))
        .plus(x[5].times(decay(x[4], t)))
        .minus(Math.exp(-t) - 5 * Math.exp(-10 * t) + 3 * Math.exp(-4 * t));
  }

  private static Term osborne2(Term[] x, int i) {
    double t = (i - 1) / 10.0;
    return Term.sum(1, 3, k -> x[k].times(decay(x[7 + k].minus(t).squared().times(x[4 + k]), 1)))
        .plus(x[0].times(decay(x[4], t)))
        .minus(OSBORNE_2[i - 1]);
  }

  private static Term decay(Term rate, double time) {
    return rate.times(-time).exp();
  }
}
