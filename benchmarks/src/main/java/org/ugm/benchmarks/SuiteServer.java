package org.ugm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.SmoothFunction;
import org.ugm.benchmarks.suite.TestProblem;
import org.ugm.core.Ugm;

/**
 * Lends the test functions to a peer in another process, so that both minimise the same bits. It
 * first prints the number of problems, and for each "NAME UNIT START...". Then "at INDEX X..." is
 * answered by the value and the gradient, and "solve INDEX MEMORY LIMIT" by every value that UGM's
 * default solver asked for. The lower and then the upper bounds may follow LIMIT.
 */
public final class SuiteServer {
  private SuiteServer() {}

  public static void main(String[] arguments) throws IOException {
    List<TestProblem> problems = TestProblem.all();
    System.out.println(problems.size());
    problems.forEach(
        problem ->
            System.out.println(
                problem.name()
                    + " "
                    + problem.unit()
                    + " "
                    + line(Arrays.stream(problem.start()))));
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String request = requests.readLine(); request != null; request = requests.readLine()) {
      String[] words = request.split(" ", -1);
      TestProblem problem = problems.get(Integer.parseInt(words[1]));
      double[] numbers = Arrays.stream(words).skip(2).mapToDouble(Double::parseDouble).toArray();
      System.out.println(
          line(
              words[0].equals("at")
                  ? evaluate(problem, numbers)
                  : solve(
                      problem,
                      (int) numbers[0],
                      (long) numbers[1],
                      Arrays.copyOfRange(numbers, 2, numbers.length))));
    }
  }

  private static DoubleStream evaluate(TestProblem problem, double[] x) {
    double[] gradient = new double[x.length];
    double value = problem.function().evaluate(x, gradient);
    return DoubleStream.concat(DoubleStream.of(value), Arrays.stream(gradient));
  }

  private static DoubleStream solve(TestProblem problem, int memory, long limit, double[] bounds) {
    List<Double> values = new ArrayList<>();
    SmoothFunction watched =
        (x, gradient) -> {
          double value = problem.function().evaluate(x, gradient);
          values.add(value);
          return value;
        };
    int size = problem.start().length;
    FunctionObjective objective = Objective.of(size, watched).withStart(problem.start());
    Ugm.minimize(
        bounds.length == 0
            ? objective
            : objective.withBounds(
                Arrays.copyOf(bounds, size), Arrays.copyOfRange(bounds, size, 2 * size)),
        Options.defaults().withSolver("auto", Map.of("memory", memory)).withMaxEvaluations(limit));
    return values.stream().mapToDouble(Double::doubleValue);
  }

  private static String line(DoubleStream numbers) {
    return numbers.mapToObj(Double::toString).collect(Collectors.joining(" "));
  }
}
