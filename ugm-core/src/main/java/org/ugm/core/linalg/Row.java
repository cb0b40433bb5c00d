package org.ugm.core.linalg;

import java.util.Arrays;

/** One row's entries, as a reusable buffer. Indices must be added in ascending order. */
public final class Row {
  private int[] indices = new int[16];
  private double[] values = new double[16];
  private int size;

  public void clear() {
    size = 0;
  }

  public void add(int index, double value) {
    if (size == indices.length) {
      indices = Arrays.copyOf(indices, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    indices[size] = index;
    values[size++] = value;
  }

  public int size() {
    return size;
  }

  public int index(int position) {
    return indices[position];
  }

  public double value(int position) {
    return values[position];
  }

  /** Puts entries that were added in any order right. Returns an index that repeats, or −1. */
  public int sort() {
    long[] keys = new long[size];
    Arrays.setAll(keys, p -> (long) indices[p] << 32 | p);
    Arrays.sort(keys);
    double[] unsorted = Arrays.copyOf(values, size);
    int repeated = -1;
    for (int p = 0; p < size; p++) {
      indices[p] = (int) (keys[p] >> 32);
      values[p] = unsorted[(int) keys[p]];
      if (p > 0 && indices[p] == indices[p - 1]) {
        repeated = indices[p];
      }
    }
    return repeated;
  }
}
