package org.ugm.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.OptionalLong;

/**
 * Tells a fit that plain loops finish before vector code would have repaid its compilation, which
 * takes about a second of two cores. It goes by sizes alone, so that runs repeat.
 */
final class ShortFit {
  private static final long SMALL_FILE_BYTES = 4_000_000;
  // With one score, twenty passes in plain loops lose less than that second up to these sizes:
  // on the rows' exponentials, on the products, and on a few dense Hessians.
  private static final double MOST_ROWS = 2e6;
  private static final double MOST_ENTRIES = 1e8;
  private static final double MOST_HESSIAN_TERMS = 3e9;
  // The default solver forms no dense Hessian for more.
  private static final int MOST_HESSIAN_COLUMNS = 2500;
  // As in "7:1 ".
  private static final double LEAST_BYTES_PER_ENTRY = 4;

  private ShortFit() {}

  /** Whether any one model is a short fit to this file. */
  static boolean isSmall(Path file) {
    return plainBytes(file).orElse(Long.MAX_VALUE) < SMALL_FILE_BYTES;
  }

  /** Whether a ridge model with one score is a short fit to the table that this file holds. */
  static boolean suitsOneScore(Path file, double rows, double columns) {
    double entries =
        Math.min(rows * columns, plainBytes(file).orElse(Long.MAX_VALUE) / LEAST_BYTES_PER_ENTRY);
    return rows <= MOST_ROWS
        && entries <= MOST_ENTRIES
        && (columns > MOST_HESSIAN_COLUMNS || rows * columns * columns <= MOST_HESSIAN_TERMS);
  }

  private static OptionalLong plainBytes(Path path) {
    File file = path.toFile();
    return file.isFile() && !file.getName().matches(".*\\.(gz|bz2|xz)")
        ? OptionalLong.of(file.length())
        : OptionalLong.empty();
  }
}
