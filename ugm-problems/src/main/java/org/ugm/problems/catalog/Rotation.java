package org.ugm.problems.catalog;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A random sparse orthogonal matrix Q: layers, each of which pairs the axes and turns each pair.
 */
final class Rotation {
  // Each layer doubles the axes that an eigenvector spreads over, and quadruples a product's cost.
  private static final int LAYERS = 3;
  // Angles lie between this and its double, around 45°, where a pair mixes most.
  private static final double LEAST_ANGLE = Math.PI / 6;

  /** The most entries in a row of QΛQᵀ. */
  static final int ROW_ENTRIES = 1 << (2 * LAYERS - 1);

  /** Axis i keeps cos[i] of its coordinate and gives sin[i] of it to its partner. */
  private static final class Layer {
    private final int[] partner;
    private final double[] cos;
    private final double[] sin;

    Layer(int size, Random random) {
      int[] order = new int[size];
      for (int i = 0; i < size; i++) {
        int j = random.nextInt(i + 1);
        order[i] = order[j];
        order[j] = i;
      }
      // An axis left over is its own partner, and is not turned.
      partner = new int[size];
      cos = new double[size];
      sin = new double[size];
      Arrays.setAll(partner, i -> i);
      Arrays.fill(cos, 1);
      for (int i = 0; i + 1 < size; i += 2) {
        double angle = LEAST_ANGLE * (1 + random.nextDouble());
        join(order[i], order[i + 1], angle);
        join(order[i + 1], order[i], -angle);
      }
    }

    private void join(int axis, int other, double angle) {
      partner[axis] = other;
      cos[axis] = StrictMath.cos(angle);
      sin[axis] = StrictMath.sin(angle);
    }

    double[] turn(double[] vector, int sense) {
      double[] turned = new double[vector.length];
      Arrays.setAll(turned, i -> cos[i] * vector[i] - sense * sin[i] * vector[partner[i]]);
      return turned;
    }

    SortedMap<Integer, Double> turn(SortedMap<Integer, Double> vector, int sense) {
      SortedMap<Integer, Double> turned = new TreeMap<>();
      vector.forEach(
          (i, value) -> {
            turned.merge(i, cos[i] * value, Double::sum);
            turned.merge(partner[i], sense * sin[i] * value, Double::sum);
          });
      return turned;
    }
  }

  private final Layer[] layers = new Layer[LAYERS];

  Rotation(int size, Random random) {
    Arrays.setAll(layers, i -> new Layer(size, random));
  }

  /** Q·vector. */
  double[] apply(double[] vector) {
    double[] turned = vector;
    for (Layer layer : layers) {
      turned = layer.turn(turned, 1);
    }
    return turned;
  }

  /** Qᵀ·vector. */
  double[] undo(double[] vector) {
    double[] turned = vector;
    for (int i = LAYERS - 1; i >= 0; i--) {
      turned = layers[i].turn(turned, -1);
    }
    return turned;
  }

  /** A row of Q·diag(eigenvalues)·Qᵀ, by column. */
  SortedMap<Integer, Double> row(int index, double[] eigenvalues) {
    SortedMap<Integer, Double> row = new TreeMap<>(Map.of(index, 1.0));
    for (int i = LAYERS - 1; i >= 0; i--) {
      row = layers[i].turn(row, -1);
    }
    row.replaceAll((i, value) -> eigenvalues[i] * value);
    for (Layer layer : layers) {
      row = layer.turn(row, 1);
    }
    return row;
  }
}
