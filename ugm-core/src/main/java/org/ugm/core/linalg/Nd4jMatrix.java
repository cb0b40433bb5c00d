package org.ugm.core.linalg;

import java.nio.DoubleBuffer;
import org.ugm.core.linalg.OpenBlas.Operand;

/** A dense matrix in ND4J's memory, with the blocks and the layout that it has on the heap. */
final class Nd4jMatrix {
  private final Nd4jArena arena;
  private final Operand[] blocks;

  Nd4jMatrix(DenseMatrix matrix, Nd4jArena arena) {
    this.arena = arena;
    blocks = new Operand[matrix.blocks()];
    DoubleBuffer[] buffers = arena.zeros(blocks.length, blockLength(matrix));
    for (int block = 0; block < blocks.length; block++) {
      blocks[block] = copy(matrix, block, matrix.arrays(block), buffers[block]);
    }
  }

  /** The room that the first block takes, which no other exceeds. */
  static long blockLength(DenseMatrix matrix) {
    double[][] first = matrix.arrays(0);
    return (long) first.length * first[0].length;
  }

  /** Copies arrays that are laid out like a block of the matrix. */
  static Operand copy(DenseMatrix matrix, int block, double[][] arrays, DoubleBuffer into) {
    boolean byRows = DenseMatrix.isWide(matrix.columns());
    int count = byRows ? matrix.blockRows(block) : matrix.columns();
    int length = byRows ? matrix.columns() : matrix.blockRows(block);
    int stride = Kernels.padded(length);
    for (int i = 0; i < count; i++) {
      into.put(i * stride, arrays[i], 0, length);
    }
    return new Operand(into, length, count, stride, byRows);
  }

  Operand block(int block) {
    return blocks[block];
  }

  void free() {
    arena.close();
  }
}
