package org.ugm.problems.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ugm.api.InputException;

/** A model's weights as a file holds them when most are zero. */
final class SparseWeights {
  // Half a megabyte of zeros is worth a file that older releases cannot read.
  private static final int MANY_ZEROS = 100_000;
  // The longest array that every JVM allows.
  private static final int LONGEST = Integer.MAX_VALUE - 8;

  private SparseWeights() {}

  /** Whether most weights are zero, and either by design or enough of them to matter. */
  static boolean suit(Coefficients coefficients, boolean byDesign) {
    int nonZeros = coefficients.nonZeros();
    int zeros = coefficients.weights().length - nonZeros;
    return zeros > nonZeros && (byDesign || zeros >= MANY_ZEROS);
  }

  /** The places of the weights that are not zero, ascending. */
  static int[] indices(double[] weights) {
    return IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
  }

  /** The ascending places of the features that have a weight in any score. */
  static int[] features(Coefficients coefficients) {
    return Arrays.stream(indices(coefficients.weights()))
        .map(index -> index / coefficients.width())
        .distinct()
        .toArray();
  }

  /** Reads {@code indices} and {@code values} into an array whose other entries are the filler. */
  static double[] expand(JsonObject sparse, String name, long length, double filler) {
    double[] indices = sparse.get("indices", double[].class);
    double[] values = sparse.get("values", double[].class);
    if (indices.length != values.length) {
      throw new InputException("the " + name + " have not one value for each index");
    }
    if (length > LONGEST || length * Double.BYTES > Runtime.getRuntime().maxMemory()) {
      throw new InputException("its " + length + " " + name + " do not fit in memory");
    }
    double[] all = new double[(int) length];
    Arrays.fill(all, filler);
    for (int p = 0; p < indices.length; p++) {
      double least = p == 0 ? 0 : indices[p - 1] + 1;
      if (!(indices[p] >= least
          && indices[p] < all.length
          && indices[p] == Math.rint(indices[p]))) {
        throw new InputException(
            "the indices of the " + name + " must be whole, ascending and below " + length);
      }
      all[(int) indices[p]] = values[p];
    }
    return all;
  }
}
