package org.ugm.data.read;

import java.util.Arrays;

/** A growing array. */
public final class Doubles {
  private double[] values = new double[16];
  private int size;

  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  void clear() {
    size = 0;
  }

  void addAll(Doubles other) {
    for (int i = 0; i < other.size; i++) {
      add(other.values[i]);
    }
  }

  public double get(int index) {
    return values[index];
  }

  public void set(int index, double value) {
    values[index] = value;
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
