package org.ugm.benchmarks.soak;

import java.util.Arrays;

/**
 * What all linear models draw alike.
 *
 * @param signals for each row, the scores of a planted model; about standard normal
 * @param weights the sample weights, positive in the first {@code scores} rows
 */
record Design(double[][] rows, double[][] signals, double[] weights, boolean intercept) {
  record Size(int rows, int columns) {}

  // Well under the share of non-zero entries from which a matrix is stored dense.
  private static final double SPARSE_DENSITY = 0.2;
  private static final double TIMESTAMP = 1.7e9;

  static Design draw(Dice dice, int scores) {
    boolean sparse = dice.variant("sparse", 0.35);
    return draw(dice, scores, sparse, size(dice, scores, sparse));
  }

  static Design draw(Dice dice, int scores, boolean sparse, Size size) {
    dice.note("size", size.rows() + "x" + size.columns());
    double[][] rows = new double[size.rows()][];
    boolean binary = dice.variant("binary", 0.15);
    double density = sparse ? SPARSE_DENSITY : binary ? 0.6 : 1;
    Arrays.setAll(
        rows,
        i ->
            Dice.vector(
                size.columns(), () -> !dice.chance(density) ? 0 : binary ? 1 : dice.gaussian()));
    double[][] signals = signals(dice, rows, scores, density);
    rescale(dice, rows);
    degenerate(dice, rows);
    return new Design(
        rows, signals, weights(dice, rows.length, scores), dice.variant("intercept", 0.6));
  }

  static double ridge(Dice dice) {
    return dice.note("lambda", dice.ordinary() ? dice.powerOfTen(-2, 0) : dice.powerOfTen(-14, 4));
  }

  int columns() {
    return rows[0].length;
  }

  /** The rare sizes are the least that reach a path of their own in the products. */
  private static Size size(Dice dice, int scores, boolean sparse) {
    boolean narrowModel = scores <= 2;
    if (narrowModel && !sparse && dice.variant("fused-products", 0.0006)) {
      return new Size(dice.between(1000, 1030), dice.between(263, 270));
    }
    if (narrowModel && dice.variant("wide", 0.003)) {
      return new Size(dice.between(20, 140), dice.between(257, 280));
    }
    if (dice.variant("work-for-two-threads", 0.005)) {
      int rows = (sparse ? 6500 : 3600) / (narrowModel ? 1 : scores);
      return new Size(rows + dice.between(0, 100), dice.between(18, 22));
    }
    if (dice.variant("several-blocks", 0.015)) {
      return new Size(dice.between(513, 1100), dice.between(2, 8));
    }
    return new Size(dice.between(scores + 1, 40), dice.between(1, narrowModel ? 12 : 6));
  }

  private static double[][] signals(Dice dice, double[][] rows, int scores, double density) {
    int columns = rows[0].length;
    double[][] signals = new double[rows.length][scores];
    for (int k = 0; k < scores; k++) {
      double[] planted = Dice.vector(columns, () -> dice.gaussian() / Math.sqrt(density * columns));
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < columns; j++) {
          signals[i][k] += rows[i][j] * planted[j];
        }
      }
    }
    return signals;
  }

  private static void rescale(Dice dice, double[][] rows) {
    double[] scales = new double[rows[0].length];
    if (dice.hardship("mixed-scales", 0.2)) {
      Arrays.setAll(scales, j -> dice.powerOfTen(-6, 6));
    } else {
      boolean scaled = dice.hardship("scaled", 0.3);
      Arrays.fill(scales, scaled ? dice.note("scale", dice.powerOfTen(-6, 6)) : 1);
    }
    for (double[] row : rows) {
      Arrays.setAll(row, j -> row[j] * scales[j]);
    }
  }

  private static void degenerate(Dice dice, double[][] rows) {
    int last = rows[0].length - 1;
    if (dice.hardship("large-mean", 0.15)) {
      int column = dice.between(0, last);
      double mean = dice.note("mean", dice.chance(0.5) ? TIMESTAMP : dice.powerOfTen(2, 8));
      for (double[] row : rows) {
        row[column] += mean;
      }
    }
    if (dice.hardship("constant-column", 0.12)) {
      int column = dice.between(0, last);
      double constant = dice.chance(0.3) ? 0 : dice.powerOfTen(-3, 6);
      for (double[] row : rows) {
        row[column] = constant;
      }
    }
    if (last > 0 && dice.hardship("duplicate-column", 0.12)) {
      int column = dice.between(0, last - 1);
      for (double[] row : rows) {
        row[last] = row[column];
      }
    }
  }

  private static double[] weights(Dice dice, int rows, int keptRows) {
    double[] weights = Dice.vector(rows, () -> 1);
    if (dice.hardship("uneven-weights", 0.15)) {
      Arrays.setAll(weights, i -> dice.powerOfTen(-6, 6) * (1 + dice.uniform()));
    } else if (dice.variant("weights", 0.25)) {
      Arrays.setAll(weights, i -> 0.5 + 2 * dice.uniform());
    }
    if (dice.variant("zero-weights", 0.12)) {
      Arrays.setAll(weights, i -> i >= keptRows && dice.chance(0.4) ? 0 : weights[i]);
    }
    return weights;
  }
}
