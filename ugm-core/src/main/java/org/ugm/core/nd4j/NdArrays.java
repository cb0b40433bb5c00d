package org.ugm.core.nd4j;

import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.ugm.api.FunctionObjective;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Result;
import org.ugm.api.SmoothFunction;
import org.ugm.core.linalg.Nd4jMemory;
import org.ugm.core.linalg.OptionalModule;

/**
 * Adapts code written with ND4J. ND4J must be on the class path; a named module that calls this
 * needs {@code --add-reads its.name=ALL-UNNAMED}.
 */
public final class NdArrays {
  /** A differentiable function of an array. */
  @FunctionalInterface
  public interface ArrayFunction {
    /** Returns f(x) and assigns ∇f(x) to {@code gradient}, which arrives zeroed. */
    double evaluate(INDArray x, INDArray gradient);
  }

  private static final class Buffers {
    final INDArray point;
    final INDArray gradient;

    Buffers(long[] shape) {
      point = Nd4jMemory.zeros('c', shape);
      gradient = Nd4jMemory.zeros('c', shape);
    }
  }

  static {
    OptionalModule.requireNd4j();
  }

  private NdArrays() {}

  /** An objective over double arrays shaped like {@code start}, which is copied. */
  public static FunctionObjective objective(INDArray start, ArrayFunction function) {
    long[] shape = start.shape().clone();
    double[] first = values(start);
    // Runs may share the objective, so each evaluation borrows a pair. They are left for ND4J to
    // free with the objective, since the function may keep views of them.
    Queue<Buffers> idle = new ConcurrentLinkedQueue<>();
    SmoothFunction plain =
        (x, gradient) -> {
          Buffers own = Objects.requireNonNullElseGet(idle.poll(), () -> new Buffers(shape));
          try {
            own.point.data().asNioDouble().put(0, x);
            own.gradient.data().asNioDouble().put(0, gradient);
            double value = function.evaluate(own.point, own.gradient);
            own.gradient.data().asNioDouble().get(0, gradient);
            return value;
          } finally {
            idle.add(own);
          }
        };
    return Objective.of(first.length, plain).withStart(first);
  }

  /** The point of a result, in the shape of {@code like}. */
  public static INDArray point(Result result, INDArray like) {
    return Nd4j.createFromArray(result.point()).reshape('c', like.shape());
  }

  /** The elements in row-major order: a vector of labels, say. */
  public static double[] values(INDArray array) {
    if (array.isEmpty()) {
      return new double[0];
    }
    try (INDArray copy = Nd4jMemory.zeros('c', array.shape())) {
      return copy.assign(array).data().asDouble();
    }
  }

  /** The rows of a matrix, as a data set takes them. */
  public static double[][] rows(INDArray matrix) {
    if (matrix.rank() != 2) {
      throw new InputException(
          "expected a matrix, not the shape " + Arrays.toString(matrix.shape()));
    }
    double[] all = values(matrix);
    int width = matrix.columns();
    return IntStream.range(0, matrix.rows())
        .mapToObj(i -> Arrays.copyOfRange(all, i * width, (i + 1) * width))
        .toArray(double[][]::new);
  }
}
