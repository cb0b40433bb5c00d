package org.ugm.core.linalg;

/** Converts between separate lines and one array that holds their elements side by side. */
final class Interleaving {
  private Interleaving() {}

  /** lines[k][i] ← flat[from + i·stride + k]. */
  static void split(double[] flat, int from, int stride, int length, double[][] lines) {
    for (int k = 0; k < lines.length; k++) {
      double[] line = lines[k];
      for (int i = 0; i < length; i++) {
        line[i] = flat[from + i * stride + k];
      }
    }
  }

  /** flat[from + i·stride + k] ← lines[k][i]. */
  static void merge(double[][] lines, int length, double[] flat, int from, int stride) {
    for (int k = 0; k < lines.length; k++) {
      double[] line = lines[k];
      for (int i = 0; i < length; i++) {
        flat[from + i * stride + k] = line[i];
      }
    }
  }
}
