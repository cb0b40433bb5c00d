package org.ugm.benchmarks.suite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ugm.api.SmoothFunction;

/**
 * A function with a place to start.
 *
 * @param name one word that names it
 * @param function its value and exact gradient
 * @param start where to start
 * @param minima the values of its known minima, local ones and those at infinity included
 * @param unit the size of a change in value that matters, where the minimum itself is near zero
 */
public record TestProblem(
    String name, SmoothFunction function, double[] start, List<Double> minima, double unit) {

  /** The standard functions at 1, 10 and 100 times their start, and then the convex ones. */
  public static List<TestProblem> all() {
    return Stream.concat(standard().stream(), ConvexFunctions.all().stream()).toList();
  }

  /** Moré, Garbow and Hillstrom's functions, from each start at which the value is finite. */
  public static List<TestProblem> standard() {
    return Stream.concat(FixedSizeFunctions.all().stream(), AnySizeFunctions.all().stream())
        .flatMap(problem -> Stream.of(1, 10, 100).map(problem::fartherBy))
        .filter(problem -> Double.isFinite(problem.valueAt(problem.start)))
        .toList();
  }

  /** Convex functions that overflow, have barriers or are badly scaled. Each has one minimum. */
  public static List<TestProblem> convex() {
    return ConvexFunctions.all();
  }

  public double valueAt(double[] point) {
    return function.evaluate(point, new double[point.length]);
  }

  @Override
  public String toString() {
    return name;
  }

  /** As in MINPACK's drivers, a start of zero becomes the factor itself. */
  private TestProblem fartherBy(int factor) {
    boolean origin = factor > 1 && Arrays.stream(start).allMatch(x -> x == 0);
    double[] farther = Arrays.stream(start).map(x -> origin ? factor : factor * x).toArray();
    return new TestProblem(name + "@" + factor, function, farther, minima, unit);
  }
}
