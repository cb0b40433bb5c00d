package org.ugm.core.linalg;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ugm.core.linalg.OpenBlas.Operand;

/**
 * Gram matrices by symmetric rank-k updates: Xᵀ·diag(f)·X is SᵀS for S = diag(√f)·X, less the same
 * for the negative factors. S is made a panel of rows at a time, so X needs no native copy.
 */
final class Nd4jGrams implements BlockGrams {
  // An update reads and writes the whole triangle, which takes about this many rows to repay.
  private static final int PANEL_ROWS = 256;

  private final DenseMatrix matrix;
  private final boolean byRows;
  private final Nd4jArena arena;
  private final DoubleBuffer[] sums;
  private final DoubleBuffer panel;
  private final List<Integer> panelBlocks = new ArrayList<>();
  private final double[][] panelFactors;
  private final double[] roots;
  private final double[] scratch;
  private int panelRows;

  Nd4jGrams(DenseMatrix matrix, int count, Nd4jArena arena) {
    this.matrix = matrix;
    this.arena = arena;
    byRows = DenseMatrix.isWide(matrix.columns());
    int mostRows = Kernels.padded(PANEL_ROWS + matrix.blockRows(0));
    sums = arena.zeros(count, (long) matrix.columns() * matrix.columns());
    panel = arena.zeros((long) mostRows * Kernels.padded(matrix.columns()));
    panelFactors = new double[count][mostRows];
    roots = new double[mostRows];
    scratch = new double[Math.max(mostRows, Kernels.padded(matrix.columns()))];
  }

  @Override
  public void addGrams(int block, double[][] factors, double[][][] grams) {
    for (int p = 0; p < sums.length; p++) {
      System.arraycopy(factors[p], 0, panelFactors[p], panelRows, matrix.blockRows(block));
    }
    panelBlocks.add(block);
    panelRows += matrix.blockRows(block);
    if (panelRows >= PANEL_ROWS) {
      addPanel();
    }
  }

  private void addPanel() {
    arena.requireOpen();
    for (int p = 0; p < sums.length; p++) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        if (takeRoots(panelFactors[p], sign)) {
          OpenBlas.addOuterProduct(sign, byRows ? scaleRows() : scaleColumns(), sums[p]);
        }
      }
    }
    panelBlocks.clear();
    panelRows = 0;
  }

  /** Returns whether any factor has this sign. */
  private boolean takeRoots(double[] factors, int sign) {
    boolean any = false;
    for (int i = 0; i < panelRows; i++) {
      roots[i] = Math.sqrt(Math.max(0, sign * factors[i]));
      any |= roots[i] != 0;
    }
    return any;
  }

  /** Sᵀ, from blocks that are stored by rows. */
  private Operand scaleRows() {
    int columns = matrix.columns();
    int stride = Kernels.padded(columns);
    int at = 0;
    for (int block : panelBlocks) {
      for (double[] row : matrix.arrays(block)) {
        double root = roots[at];
        for (int j = 0; j < columns; j++) {
          scratch[j] = root * row[j];
        }
        panel.put(at++ * stride, scratch, 0, columns);
      }
    }
    return new Operand(panel, columns, panelRows, stride, false);
  }

  /** Sᵀ, from blocks that are stored by columns. */
  private Operand scaleColumns() {
    int stride = Kernels.padded(panelRows);
    int at = 0;
    for (int block : panelBlocks) {
      int rows = matrix.blockRows(block);
      double[][] columns = matrix.arrays(block);
      double[] blockRoots = Arrays.copyOfRange(roots, at, at + Kernels.padded(rows));
      for (int j = 0; j < columns.length; j++) {
        Vectors.multiply(columns[j], blockRoots, scratch);
        panel.put(j * stride + at, scratch, 0, rows);
      }
      at += rows;
    }
    return new Operand(panel, panelRows, matrix.columns(), stride, true);
  }

  @Override
  public void flush(double[][][] grams) {
    addPanel();
    int columns = matrix.columns();
    double[] zeros = new double[columns];
    for (int p = 0; p < sums.length; p++) {
      for (int i = 0; i < columns; i++) {
        sums[p].get(i * columns, scratch, 0, i + 1).put(i * columns, zeros, 0, i + 1);
        double[] row = grams[p][i];
        for (int j = 0; j <= i; j++) {
          row[j] += scratch[j];
        }
      }
    }
  }

  @Override
  public void close() {
    arena.close();
  }
}
