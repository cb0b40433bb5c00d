package org.ugm.core.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a matrix of a table's columns, each of which is numbers or the codes of one-hot levels. */
public final class TableMatrix {
  /** Writes the numbers of some rows, or their levels with −1 for none. */
  @FunctionalInterface
  public interface Reader {
    void read(int firstRow, int count, double[] out);
  }

  /**
   * One column of the table.
   *
   * @param levels how many features it makes; 0 if it is numbers
   */
  public record Source(int levels, Reader reader) {}

  // Fewer rows are fitted in moments however they are stored, and one layout is less code to
  // compile.
  private static final int FEWEST_MIXED_ROWS = 10_000;

  // Fewer levels than this share of the features cost less as dense columns than as codes.
  private static final double LEAST_LEVEL_SHARE = 0.25;

  // Enough to tell the density to a few hundredths.
  private static final int SAMPLE_ROWS = 1000;

  private final int rows;
  private final List<Source> sources;
  // The first feature of each source, and then their number.
  private final int[] firsts;

  private TableMatrix(int rows, List<Source> sources) {
    this.rows = rows;
    this.sources = sources;
    firsts = new int[sources.size() + 1];
    for (int c = 0; c < sources.size(); c++) {
      firsts[c + 1] = Math.addExact(firsts[c], Math.max(1, sources.get(c).levels()));
    }
  }

  /** The features, in the order of their columns. */
  public static Matrix of(int rows, List<Source> sources) {
    TableMatrix table = new TableMatrix(rows, sources);
    List<Source> numeric = sources.stream().filter(source -> source.levels() == 0).toList();
    int levels = sources.stream().mapToInt(Source::levels).sum();
    boolean pays = levels == 0 || levels >= LEAST_LEVEL_SHARE * (levels + numeric.size());
    if (pays
        && rows >= FEWEST_MIXED_ROWS
        && !DenseMatrix.isWide(numeric.size())
        && table.areDense(numeric)) {
      DenseMatrix numbers =
          Limits.allocating(
              (double) Double.BYTES * rows * numeric.size(),
              "the encoded table",
              () -> table.numbers(numeric));
      return levels == 0 ? numbers : table.mixed(numbers);
    }
    return table.byRows();
  }

  /** Goes by evenly spaced rows. */
  private boolean areDense(List<Source> numeric) {
    double[] cell = new double[1];
    long entries = 0;
    for (Source source : numeric) {
      for (long i = 0; i < SAMPLE_ROWS; i++) {
        source.reader().read((int) (i * rows / SAMPLE_ROWS), 1, cell);
        entries += cell[0] == 0 ? 0 : 1;
      }
    }
    return MatrixBuilder.suitsDense(entries, SAMPLE_ROWS, numeric.size());
  }

  private DenseMatrix numbers(List<Source> numeric) {
    int height = DenseMatrix.blockHeight(numeric.size());
    List<double[][]> blocks = new ArrayList<>();
    for (long first = 0; first < rows; first += height) {
      double[][] block = DenseMatrix.newBlock(height, numeric.size());
      for (int j = 0; j < block.length; j++) {
        numeric.get(j).reader().read((int) first, (int) Math.min(height, rows - first), block[j]);
      }
      blocks.add(block);
    }
    return DenseMatrix.ofBlocks(rows, numeric.size(), blocks);
  }

  private Matrix mixed(DenseMatrix numbers) {
    List<Source> coded = sources.stream().filter(source -> source.levels() > 0).toList();
    double[][] codes = new double[coded.size()][numbers.blockRows(0)];
    StoredBlock[] blocks = new StoredBlock[numbers.blocks()];
    for (int block = 0; block < blocks.length; block++) {
      for (int c = 0; c < codes.length; c++) {
        coded.get(c).reader().read(numbers.blockStart(block), numbers.blockRows(block), codes[c]);
      }
      blocks[block] = new StoredBlock(oneHot(coded, codes, numbers.blockRows(block)), null);
    }
    int[] levelColumns = features(true);
    return new MixedMatrix(
        numbers,
        new SparseMatrix(levelColumns.length, blocks, Math.sqrt(coded.size())),
        features(false),
        levelColumns);
  }

  private static SparseBlock oneHot(List<Source> coded, double[][] codes, int count) {
    int[] starts = new int[count + 1];
    int[] indices = new int[count * codes.length];
    int entries = 0;
    for (int i = 0; i < count; i++) {
      for (int c = 0, first = 0; c < codes.length; first += coded.get(c++).levels()) {
        if (codes[c][i] >= 0) {
          indices[entries++] = first + (int) codes[c][i];
        }
      }
      starts[i + 1] = entries;
    }
    return new SparseBlock(
        starts, entries == indices.length ? indices : Arrays.copyOf(indices, entries), null);
  }

  private int[] features(boolean ofLevels) {
    return IntStream.range(0, sources.size())
        .filter(c -> (sources.get(c).levels() > 0) == ofLevels)
        .flatMap(c -> IntStream.range(firsts[c], firsts[c + 1]))
        .toArray();
  }

  private Matrix byRows() {
    FixedWidthBuilder builder = new FixedWidthBuilder(firsts[sources.size()]);
    int height = DenseMatrix.blockHeight(sources.size());
    double[][] cells = new double[sources.size()][height];
    Row row = new Row();
    for (int i = 0; i < rows; i++) {
      row.clear();
      for (int c = 0; c < cells.length; c++) {
        if (i % height == 0) {
          sources.get(c).reader().read(i, Math.min(height, rows - i), cells[c]);
        }
        double cell = cells[c][i % height];
        if (sources.get(c).levels() == 0) {
          row.add(firsts[c], cell);
        } else if (cell >= 0) {
          row.add(firsts[c] + (int) cell, 1);
        }
      }
      builder.add(row);
    }
    return builder.build();
  }
}
