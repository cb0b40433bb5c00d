package org.ugm.core.linalg;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Some coordinates of a linear model, in a fixed order. The coordinate column·width + score is the
 * weight of that column in that score; a slot is a place in the order.
 */
public final class Selection implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] coordinates;
  private final int[] columns;
  private final int[] scores;
  private final int[][] slotsByScore;

  /** Keeps the array, which must not change. */
  public Selection(int[] coordinates, int width) {
    this.coordinates = coordinates;
    columns = new int[coordinates.length];
    scores = new int[coordinates.length];
    int[] counts = new int[width];
    for (int slot = 0; slot < coordinates.length; slot++) {
      columns[slot] = coordinates[slot] / width;
      scores[slot] = coordinates[slot] % width;
      counts[scores[slot]]++;
    }
    slotsByScore = new int[width][];
    Arrays.setAll(slotsByScore, score -> new int[counts[score]]);
    for (int slot = coordinates.length - 1; slot >= 0; slot--) {
      slotsByScore[scores[slot]][--counts[scores[slot]]] = slot;
    }
  }

  /** The coordinates at which the weights are not zero. */
  public static Selection support(double[] weights, int width) {
    int[] found = new int[64];
    int count = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] = i;
      }
    }
    return new Selection(Arrays.copyOf(found, count), width);
  }

  public int size() {
    return coordinates.length;
  }

  public int width() {
    return slotsByScore.length;
  }

  public int coordinate(int slot) {
    return coordinates[slot];
  }

  public int column(int slot) {
    return columns[slot];
  }

  public int score(int slot) {
    return scores[slot];
  }

  /** The slots of one score, in ascending order. Not to be changed. */
  public int[] slotsOf(int score) {
    return slotsByScore[score];
  }

  /** The selected elements, with zero for a coordinate beyond the array's end. */
  public double[] gather(double[] whole) {
    double[] selected = new double[coordinates.length];
    for (int slot = 0; slot < selected.length; slot++) {
      selected[slot] = coordinates[slot] < whole.length ? whole[coordinates[slot]] : 0;
    }
    return selected;
  }

  /** Puts the selected elements in their places, but for those beyond the array's end. */
  public void scatter(double[] selected, double[] whole) {
    for (int slot = 0; slot < coordinates.length; slot++) {
      if (coordinates[slot] < whole.length) {
        whole[coordinates[slot]] = selected[slot];
      }
    }
  }
}
