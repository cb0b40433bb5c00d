package org.ugm.problems.objective;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ugm.api.Loss;
import org.ugm.api.PenaltyFunction;
import org.ugm.core.Plugins;
import org.ugm.data.table.ArrayRows;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.LocalExamples;

/** Random rows for a loss, and that loss's sums written out plainly. */
record Sample(String loss, double[][] rows, double[] labels, double[] weights, int width) {
  /**
   * The first three columns are the levels of one category. A share of the other entries is not
   * zero.
   */
  static Sample draw(String loss, int count, int columns, double share, Random random) {
    int width = loss.equals("softmax") ? 3 : 1;
    double[][] rows = new double[count][columns];
    double[] labels = new double[count];
    for (int i = 0; i < count; i++) {
      rows[i][random.nextInt(3)] = 1;
      for (int j = 3; j < columns; j++) {
        rows[i][j] = random.nextDouble() < share ? 0.5 + random.nextGaussian() : 0;
      }
      double signal = rows[i][0] + rows[i][3] - rows[i][4] + 2 * random.nextGaussian();
      labels[i] =
          switch (loss) {
            case "logistic" -> signal > 0 ? 1 : 0;
            case "softmax" -> signal > 1 ? 2 : signal > -1 ? 1 : 0;
            case "poisson" -> Math.floor(Math.max(0, signal));
            default -> signal;
          };
    }
    return new Sample(loss, rows, labels, random.doubles(count, 0.5, 2).toArray(), width);
  }

  int dimension() {
    return rows[0].length * width;
  }

  LinearLoss linearLoss() {
    return linearLoss(Plugins.installed().loss(loss));
  }

  LinearLoss linearLoss(Loss plugin) {
    return new LinearLoss(
        new LocalExamples(ArrayRows.dense(rows), i -> labels[i], i -> weights[i]),
        new ConfiguredLoss(plugin, Map.of(), Math.max(2, width)),
        true);
  }

  /** The mean loss's derivatives in the weights, and then in the intercepts. */
  double[] gradient(double[] w, double[] intercepts) {
    double[] gradient = new double[w.length + width];
    double total = Arrays.stream(weights).sum();
    for (int i = 0; i < rows.length; i++) {
      double[] scores = intercepts.clone();
      for (int c = 0; c < w.length; c++) {
        scores[c % width] += rows[i][c / width] * w[c];
      }
      double[] residuals =
          IntStream.range(0, width).mapToDouble(residual(scores, labels[i])).toArray();
      for (int c = 0; c < gradient.length; c++) {
        gradient[c] +=
            weights[i] / total * residuals[c % width] * (c < w.length ? rows[i][c / width] : 1);
      }
    }
    return gradient;
  }

  private IntToDoubleFunction residual(double[] scores, double label) {
    return k ->
        switch (loss) {
          case "logistic" -> 1 / (1 + Math.exp(-scores[0])) - label;
          case "softmax" ->
              Math.exp(scores[k]) / Arrays.stream(scores).map(Math::exp).sum()
                  - (k == label ? 1 : 0);
          case "poisson" -> Math.exp(scores[0]) - label;
          case "huber" -> Math.max(-1, Math.min(1, scores[0] - label));
          default -> scores[0] - label;
        };
  }

  /**
   * How far one proximal gradient step of length one would move any coordinate: zero at the
   * minimum.
   */
  double violation(PenaltyFunction penalty, LinearObjective.Solution solution) {
    double[] w = solution.result().point();
    double[] gradient = gradient(w, solution.intercepts());
    double[] mapped = new double[w.length];
    penalty.prox(
        IntStream.range(0, w.length).mapToDouble(c -> w[c] - gradient[c]).toArray(), 1, mapped);
    return IntStream.range(0, gradient.length)
        .mapToDouble(c -> Math.abs(c < w.length ? mapped[c] - w[c] : gradient[c]))
        .max()
        .orElseThrow();
  }
}
