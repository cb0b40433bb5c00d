package org.ugm.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ugm.api.Options;
import org.ugm.problems.Dataset;
import org.ugm.problems.FittedPath;
import org.ugm.problems.Model;
import org.ugm.problems.Trainer;

/**
 * Fits the lasso to the arrays that lasso.py wrote. Prints the median seconds, and writes the
 * models.
 */
public final class PathRace {
  private static final double WARM_UP_SECONDS = 6;

  private final int features;
  private final int[][] indices;
  private final double[][] values;
  private final double[] labels;
  private final double[] offsets;

  private PathRace(ByteBuffer input) {
    int rows = input.getInt();
    features = input.getInt();
    int offsetCount = input.getInt();
    int[] starts = integers(input, rows + 1);
    indices = new int[rows][];
    Arrays.setAll(indices, i -> integers(input, starts[i + 1] - starts[i]));
    values = new double[rows][];
    Arrays.setAll(values, i -> doubles(input, indices[i].length));
    labels = doubles(input, rows);
    offsets = doubles(input, offsetCount);
  }

  /**
   * Takes the arrays' file, whether they are sparse, the loss, whether it has intercepts, the
   * tolerance, whether to time it, the file of λ, and the file for the models.
   */
  public static void main(String[] arguments) throws IOException {
    PathRace race = new PathRace(read(arguments[0]));
    Supplier<Dataset> data = Boolean.parseBoolean(arguments[1]) ? race::sparse : race.dense();
    ByteBuffer lambdas = read(arguments[6]);
    Trainer trainer =
        Trainer.defaults()
            .withLoss(arguments[2])
            .withL1Ratio(1)
            .withIntercept(Boolean.parseBoolean(arguments[3]))
            .withOptions(Options.defaults().withTolerance(Double.parseDouble(arguments[4])))
            .withPathLambdas(doubles(lambdas, lambdas.remaining() / Double.BYTES));
    Supplier<FittedPath> fit = () -> trainer.path(race.withOffsets(data.get()));
    FittedPath path = fit.get();
    if (!path.points().stream()
        .allMatch(point -> point.status().isSuccess() && point.gapBound().isPresent())) {
      throw new IllegalStateException("a point is not certified: " + path.notes());
    }
    System.out.println(
        Boolean.parseBoolean(arguments[5]) ? Problems.medianSeconds(WARM_UP_SECONDS, fit) : 0);
    race.write(path, Path.of(arguments[7]));
  }

  private Dataset sparse() {
    return Dataset.ofSparse(features, indices, values, labels);
  }

  private Supplier<Dataset> dense() {
    double[][] rows = new double[labels.length][features];
    for (int i = 0; i < rows.length; i++) {
      for (int p = 0; p < indices[i].length; p++) {
        rows[i][indices[i][p]] = values[i][p];
      }
    }
    return () -> Dataset.of(rows, labels);
  }

  private Dataset withOffsets(Dataset data) {
    return offsets.length == 0 ? data : data.withOffsets(offsets);
  }

  /** For each λ and each score, the intercept and then the weights. */
  private void write(FittedPath path, Path file) throws IOException {
    int scores = path.points().get(0).intercepts().length;
    ByteBuffer output =
        ByteBuffer.allocate(Double.BYTES * path.points().size() * scores * (features + 1))
            .order(ByteOrder.LITTLE_ENDIAN);
    for (FittedPath.Point point : path.points()) {
      Model model = point.model();
      for (int k = 0; k < scores; k++) {
        output.putDouble(model.intercepts()[k]);
        Arrays.stream(model.weights()[k]).forEach(output::putDouble);
      }
    }
    Files.write(file, output.array());
  }

  private static ByteBuffer read(String file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(Path.of(file))).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int[] integers(ByteBuffer input, int count) {
    return IntStream.generate(input::getInt).limit(count).toArray();
  }

  private static double[] doubles(ByteBuffer input, int count) {
    return DoubleStream.generate(input::getDouble).limit(count).toArray();
  }
}
