package org.ugm.core.linalg;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sparse block as it is kept.
 *
 * @param block the block; with {@code decimals}, only its pattern
 * @param decimals its values in compact form, if they are kept so
 */
record StoredBlock(SparseBlock block, @Nullable Decimals decimals) implements Serializable {
  /** Gives blocks their values back, one at a time, in a buffer that it reuses. */
  static final class Opener {
    private double[] buffer = {};

    SparseBlock open(StoredBlock stored) {
      if (stored.decimals == null) {
        return stored.block;
      }
      buffer = stored.decimals.expand(buffer);
      return new SparseBlock(stored.block.starts(), stored.block.indices(), buffer);
    }
  }

  double value(int entry) {
    return decimals == null ? block.value(entry) : decimals.get(entry);
  }

  void copyRow(int row, Row out) {
    out.clear();
    for (int p = block.starts()[row]; p < block.starts()[row + 1]; p++) {
      out.add(block.indices()[p], value(p));
    }
  }

  double get(int row, int column) {
    int found =
        Arrays.binarySearch(block.indices(), block.starts()[row], block.starts()[row + 1], column);
    return found < 0 ? 0 : value(found);
  }
}
