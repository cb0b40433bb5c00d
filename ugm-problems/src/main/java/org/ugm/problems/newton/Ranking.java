package org.ugm.problems.newton;

import java.util.Arrays;

/** Indices in the order of their merits, the greatest first, and of equal ones the least index. */
final class Ranking {
  // The merit's leading bits above the index, so that sorting numbers sorts both.
  private long[] keys = new long[16];
  private int size;

  void add(int index, double merit) {
    keys = size < keys.length ? keys : Arrays.copyOf(keys, 2 * size);
    long bits = Double.doubleToLongBits(-merit);
    long ordered = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    keys[size++] = (ordered >> Integer.SIZE << Integer.SIZE) | index;
  }

  /** Call before {@link #index}. */
  Ranking sorted() {
    Arrays.sort(keys, 0, size);
    return this;
  }

  int size() {
    return size;
  }

  int index(int rank) {
    return (int) keys[rank];
  }
}
