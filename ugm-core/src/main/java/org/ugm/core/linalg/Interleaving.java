package org.ugm.core.linalg;

/** Converts between separate arrays and one array that holds their elements side by side. */
final class Interleaving {
  private Interleaving() {}

  /** arrays[k][i] ← flat[from + i·stride + k]. */
  static void split(double[] flat, int from, int stride, int length, double[][] arrays) {
    for (int k = 0; k < arrays.length; k++) {
      double[] array = arrays[k];
      for (int i = 0; i < length; i++) {
        array[i] = flat[from + i * stride + k];
      }
    }
  }

  /** flat[from + i·stride + k] ← arrays[k][i]. */
  static void merge(double[][] arrays, int length, double[] flat, int from, int stride) {
    for (int k = 0; k < arrays.length; k++) {
      double[] array = arrays[k];
      for (int i = 0; i < length; i++) {
        flat[from + i * stride + k] = array[i];
      }
    }
  }
}
