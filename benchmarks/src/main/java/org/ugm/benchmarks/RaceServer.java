package org.ugm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.SolverType;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ugm.api.Options;
import org.ugm.problems.Dataset;
import org.ugm.problems.Trainer;

/**
 * Holds one LIBSVM file in memory and fits it on request. A request is a line "ugm|liblinear
 * TOLERANCE timed|once"; the answer is a line with the seconds and then the weights.
 */
public final class RaceServer {
  private final int[][] indices;
  private final double[][] values;
  private final double[] labels;
  private final int features;
  private final double c;
  private final de.bwaldvogel.liblinear.Problem peerData = new de.bwaldvogel.liblinear.Problem();

  private RaceServer(Path file, double c) throws IOException {
    this.c = c;
    List<String> lines = Files.readAllLines(file);
    indices = new int[lines.size()][];
    values = new double[lines.size()][];
    labels = new double[lines.size()];
    peerData.x = new Feature[lines.size()][];
    for (int i = 0; i < labels.length; i++) {
      String[] words = lines.get(i).strip().split("[ :]", -1);
      labels[i] = Double.parseDouble(words[0]);
      indices[i] =
          IntStream.range(0, words.length / 2)
              .map(p -> Integer.parseInt(words[2 * p + 1]) - 1)
              .toArray();
      values[i] =
          IntStream.range(0, words.length / 2)
              .mapToDouble(p -> Double.parseDouble(words[2 * p + 2]))
              .toArray();
    }
    for (int i = 0; i < labels.length; i++) {
      int row = i;
      peerData.x[i] =
          IntStream.range(0, indices[i].length)
              .mapToObj(p -> new FeatureNode(indices[row][p] + 1, values[row][p]))
              .toArray(Feature[]::new);
    }
    features = 1 + Arrays.stream(indices).flatMapToInt(Arrays::stream).max().orElseThrow();
    peerData.l = labels.length;
    peerData.n = features;
    peerData.y = labels;
    peerData.bias = -1;
  }

  /** Takes the file, C, and whether the arrays are dense. */
  public static void main(String[] arguments) throws IOException {
    Linear.disableDebugOutput();
    RaceServer server = new RaceServer(Path.of(arguments[0]), Double.parseDouble(arguments[1]));
    Supplier<Dataset> data =
        Boolean.parseBoolean(arguments[2])
            ? server.dense()
            : () -> Dataset.ofSparse(server.features, server.indices, server.values, server.labels);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String request = requests.readLine(); request != null; request = requests.readLine()) {
      String[] words = request.split(" ", -1);
      double tolerance = Double.parseDouble(words[1]);
      Supplier<double[][]> fit =
          words[0].equals("ugm")
              ? () -> server.ugm(data.get(), tolerance)
              : () -> server.liblinear(tolerance);
      double seconds = words[2].equals("timed") ? Problems.medianSeconds(4, fit) : 0;
      System.out.println(
          seconds
              + Arrays.stream(fit.get())
                  .flatMapToDouble(Arrays::stream)
                  .mapToObj(weight -> " " + weight)
                  .collect(Collectors.joining()));
    }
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

  private double[][] ugm(Dataset data, double tolerance) {
    return Trainer.defaults()
        .withC(c)
        .withIntercept(false)
        .withOptions(Options.defaults().withTolerance(tolerance))
        .fit(data)
        .model()
        .weights();
  }

  private double[][] liblinear(double tolerance) {
    de.bwaldvogel.liblinear.Model model =
        Linear.train(
            peerData, new de.bwaldvogel.liblinear.Parameter(SolverType.L2R_LR, c, tolerance));
    double sign = model.getLabels()[0] > model.getLabels()[1] ? 1 : -1;
    return new double[][] {
      Arrays.stream(model.getFeatureWeights()).map(weight -> sign * weight).toArray()
    };
  }
}
