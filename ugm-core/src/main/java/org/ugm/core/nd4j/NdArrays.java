package org.ugm.core.nd4j;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.ugm.api.FunctionObjective;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Result;
import org.ugm.api.SmoothFunction;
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

  static {
    OptionalModule.requireNd4j();
  }

  private NdArrays() {}

  /** An objective over double arrays shaped like {@code start}, which is copied. */
  public static FunctionObjective objective(INDArray start, ArrayFunction function) {
    long[] shape = start.shape().clone();
    double[] first = values(start);
    // Made once for each thread, because runs may share the objective.
    ThreadLocal<INDArray[]> buffers =
        ThreadLocal.withInitial(() -> new INDArray[] {zeros(shape), zeros(shape)});
    SmoothFunction plain =
        (x, gradient) -> {
          INDArray point = buffers.get()[0];
          INDArray slopes = buffers.get()[1];
          point.data().asNioDouble().put(0, x);
          slopes.data().asNioDouble().put(0, gradient);
          double value = function.evaluate(point, slopes);
          slopes.data().asNioDouble().get(0, gradient);
          return value;
        };
    return Objective.of(first.length, plain).withStart(first);
  }

  /** The point of a result, in the shape of {@code like}. */
  public static INDArray point(Result result, INDArray like) {
    return Nd4j.createFromArray(result.point()).reshape('c', like.shape());
  }

  /** The elements in row-major order: a vector of labels, say. */
  public static double[] values(INDArray array) {
    return array.castTo(DataType.DOUBLE).dup('c').data().asDouble();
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

  private static INDArray zeros(long[] shape) {
    return Nd4j.create(DataType.DOUBLE, shape, 'c');
  }
}
