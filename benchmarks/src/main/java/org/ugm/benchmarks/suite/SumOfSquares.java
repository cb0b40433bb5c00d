package org.ugm.benchmarks.suite;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Builds a test problem from residuals, which are numbered from 1 as they are in print. */
final class SumOfSquares {
  private SumOfSquares() {}

  static TestProblem squares(
      String name, double[] start, Function<Term[], Term[]> residuals, double... minima) {
    return new TestProblem(
        name,
        Term.differentiate(
            residuals.andThen(all -> Term.sum(0, all.length - 1, i -> all[i].squared()))),
        start,
        Arrays.stream(minima).boxed().toList(),
        1);
  }

  static Term[] each(int count, IntFunction<Term> residual) {
    return IntStream.rangeClosed(1, count).mapToObj(residual).toArray(Term[]::new);
  }

  static Term[] these(Term... residuals) {
    return residuals;
  }

  static double[] startAt(double... start) {
    return start;
  }

  static double[] startAt(int size, IntToDoubleFunction coordinate) {
    return IntStream.rangeClosed(1, size).mapToDouble(coordinate).toArray();
  }
}
