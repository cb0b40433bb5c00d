package org.ugm.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.ugm.api.Backend;
import org.ugm.api.Curvature;
import org.ugm.api.Options;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Projection;
import org.ugm.core.linalg.Sweeper;

/**
 * Times one kind of dense work on one back end, in a JVM that has done none. The arguments are the
 * back end, the work, rows, columns, width and the number of calls. It prints the seconds for all
 * the calls with the start-up, those of the median call, and the back end that ran.
 */
public final class DenseWork {
  private static final int THREADS = Options.defaults().threads();

  private DenseWork() {}

  public static void main(String[] arguments) {
    Backend backend = Backend.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    int[] sizes = Arrays.stream(arguments).skip(2).mapToInt(Integer::parseInt).toArray();
    Matrix matrix = random(sizes[0], sizes[1]);
    int width = sizes[2];
    double[] seconds = new double[sizes[3]];
    long start = System.nanoTime();
    String ran = backend.toString();
    if (arguments[1].equals("features")) {
      time(projection(matrix, width, backend), seconds);
    } else {
      try (Sweeper sweeper = new Sweeper(matrix, width, backend, THREADS)) {
        time(
            switch (arguments[1]) {
              case "products" -> products(sweeper, matrix, width);
              case "grams" -> grams(sweeper, matrix, width);
              case "cholesky" -> cholesky(sweeper, matrix.columns());
              default -> throw new IllegalArgumentException("unknown work " + arguments[1]);
            },
            seconds);
        ran = sweeper.backend();
      }
    }
    double total = (System.nanoTime() - start) / 1e9;
    Arrays.sort(seconds);
    System.out.println(total + " " + seconds[(seconds.length - 1) / 2] + " " + ran);
  }

  static Matrix random(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(1);
    return Matrix.dense(
        rows,
        columns,
        (row, elements) -> Arrays.setAll(elements, j -> j < columns ? random.nextDouble() : 0));
  }

  private static void time(Supplier<?> call, double[] seconds) {
    for (int i = 0; i < seconds.length; i++) {
      long before = System.nanoTime();
      Objects.requireNonNull(call.get());
      seconds[i] = (System.nanoTime() - before) / 1e9;
    }
  }

  /** X·W and Xᵀ·R in one pass, with no loss between them. */
  static Supplier<double[]> products(Sweeper sweeper, Matrix matrix, int width) {
    double[] weights = new SplittableRandom(2).doubles((long) matrix.columns() * width).toArray();
    double[] total = new double[weights.length];
    double[][][] scores = matrix.newScores(width);
    return () -> {
      sweeper.sweep(weights, scores, (member, block) -> scores[block], total);
      return total;
    };
  }

  /** The Gram matrices of one Hessian: one for each pair of classes. */
  private static Supplier<double[][][]> grams(Sweeper sweeper, Matrix matrix, int width) {
    int pairs = width * (width + 1) / 2;
    double[][] factors = matrix.byBlock(row -> 1.0 / (1 + row));
    return () ->
        sweeper.grams(
            pairs,
            (member, block) -> {
              double[][] each = new double[pairs][];
              Arrays.fill(each, factors[block]);
              return each;
            });
  }

  /** One factorization and one solve. */
  private static Supplier<double[]> cholesky(Sweeper sweeper, int order) {
    Curvature.Factorization factorization = sweeper.cholesky(order);
    double[][] lower = new double[order][];
    Arrays.setAll(lower, i -> new double[i + 1]);
    double[] vector = new double[order];
    return () -> {
      for (int i = 0; i < order; i++) {
        Arrays.fill(lower[i], 1);
        lower[i][i] = 2;
      }
      if (!factorization.factor(lower)) {
        throw new IllegalStateException("I + 11ᵀ is positive definite");
      }
      Arrays.fill(vector, 1);
      factorization.solve(vector);
      return vector;
    };
  }

  private static Supplier<Matrix> projection(Matrix matrix, int width, Backend backend) {
    SplittableRandom random = new SplittableRandom(2);
    double[][] directions = new double[width][];
    Arrays.setAll(directions, k -> random.doubles(matrix.columns(), -0.1, 0.1).toArray());
    return () ->
        Projection.of(matrix, directions, (k, product) -> Math.cos(product), backend, THREADS);
  }
}
