package org.ugm.data.table;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** Indices as names, made on demand because there may be hundreds of millions. */
final class IndexNames extends AbstractList<String> implements RandomAccess {
  private final int firstIndex;
  private final int size;

  IndexNames(int firstIndex, int size) {
    this.firstIndex = firstIndex;
    this.size = size;
  }

  @Override
  public String get(int position) {
    return Integer.toString(firstIndex + Objects.checkIndex(position, size));
  }

  @Override
  public int size() {
    return size;
  }
}
