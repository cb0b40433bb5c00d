package org.ugm.benchmarks;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.ugm.api.Backend;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Sweeper;

/** The kernels, on Digits-Poly2: 1797 rows, 2144 features and 10 classes. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelBenchmarks {
  private static final int ROWS = 1797;
  private static final int COLUMNS = 2144;
  private static final int CLASSES = 10;

  /** A whole gradient: both products, the loss and the penalty. */
  abstract static class Gradient {
    final Oracle oracle;
    private final Point x;
    private final Point gradient;

    Gradient(Objective objective, Backend backend) {
      oracle = objective.open(Options.defaults().withBackend(backend));
      x = oracle.newPoint(objective.dimension());
      gradient = oracle.newPoint(objective.dimension());
      System.arraycopy(
          new Random(1).doubles(objective.dimension(), -0.01, 0.01).toArray(),
          0,
          x.overwrite(),
          0,
          objective.dimension());
    }

    double evaluate() {
      // Marks the point as new, so that its scores are not taken from the cache.
      x.overwrite();
      return oracle.evaluate(x, gradient);
    }

    @TearDown
    public void close() {
      oracle.close();
    }
  }

  /** On the vector kernels. */
  @State(Scope.Thread)
  public static class Simd extends Gradient {
    public Simd() {
      super(Problems.build("softmax", Map.of("features", "poly2")), Backend.SIMD);
    }
  }

  /** On ND4J. */
  @State(Scope.Thread)
  public static class Native extends Gradient {
    public Native() {
      super(Problems.build("softmax", Map.of("features", "poly2")), Backend.ND4J);
    }
  }

  /** Logistic regression on 100,000 sparse rows of 40 entries among 20,000 features. */
  @State(Scope.Thread)
  public static class Sparse extends Gradient {
    public Sparse() {
      super(Scaling.sparse(100_000), Backend.AUTO);
    }
  }

  /** The nd4j back end's two products, with no loss between them. */
  @State(Scope.Thread)
  public static class Blocks {
    final Matrix matrix = DenseWork.random(ROWS, COLUMNS);
    final Sweeper sweeper =
        new Sweeper(matrix, CLASSES, Backend.ND4J, Options.defaults().threads());
    final Supplier<double[]> products = DenseWork.products(sweeper, matrix, CLASSES);

    @TearDown
    public void close() {
      sweeper.close();
    }
  }

  /** Whole operands for Nd4j.gemm, in the layout that it multiplies fastest. */
  @State(Scope.Thread)
  public static class Operands {
    final INDArray transposed = Nd4j.rand(DataType.DOUBLE, COLUMNS, ROWS).dup('f');
    final INDArray weights = Nd4j.rand(DataType.DOUBLE, COLUMNS, CLASSES).dup('f');
    final INDArray scores = Nd4j.rand(DataType.DOUBLE, CLASSES, ROWS).dup('f');
    final INDArray sums = weights.dup('f');
  }

  /** A product with one column, which is bound by reading the matrix. */
  @State(Scope.Thread)
  public static class Reading {
    final Matrix matrix =
        Matrix.dense(ROWS, COLUMNS, (row, elements) -> Arrays.fill(elements, 0, COLUMNS, row));
    final Sweeper sweeper = new Sweeper(matrix, 1, Backend.SIMD, Options.defaults().threads());
    final double[] weights = new double[COLUMNS];
    final double[][][] scores = matrix.newScores(1);

    @TearDown
    public void close() {
      sweeper.close();
    }
  }

  @Benchmark
  public double simdGradient(Simd state) {
    return state.evaluate();
  }

  @Benchmark
  public double nd4jGradient(Native state) {
    return state.evaluate();
  }

  @Benchmark
  public double sparseGradient(Sparse state) {
    return state.evaluate();
  }

  @Benchmark
  public double[] nd4jBareProducts(Blocks state) {
    return state.products.get();
  }

  @Benchmark
  public INDArray nd4jWholeProducts(Operands state) {
    Nd4j.gemm(state.weights, state.transposed, state.scores, true, false, 1, 0);
    return Nd4j.gemm(state.transposed, state.scores, state.sums, false, true, 1, 0);
  }

  @Benchmark
  public void oneRead(Reading state) {
    state.sweeper.multiply(state.weights, state.scores);
  }
}
