package org.ugm.core.linalg;

import java.util.function.Supplier;
import org.ugm.api.InputException;
import org.ugm.core.io.Text;

/** Refuses sizes that cannot fit, before anything is allocated for them. */
public final class Limits {
  /** The greatest index of a row or column in a file. */
  public static final int MAX_INDEX = 250_000_000;

  private static final long MAX_ARRAY = Integer.MAX_VALUE - 16;

  // About what the default solver keeps, its pairs included.
  private static final int VECTORS_PER_RUN = 24;

  private Limits() {}

  /** Requires room to fit a linear model. */
  public static void requireModel(int features, int width) {
    requireArrays(
        (long) features * width,
        VECTORS_PER_RUN,
        "a model of " + features + " features and " + Text.count(width, "score"));
  }

  /** Requires room for {@code copies} arrays of this many doubles. */
  public static void requireArrays(long length, double copies, String what) {
    if (length > MAX_ARRAY) {
      throw new InputException(
          what + " needs " + length + " numbers in one array; the limit is " + MAX_ARRAY);
    }
    requireBytes(copies * length * Double.BYTES, what);
  }

  public static void requireBytes(double bytes, String what) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new InputException(shortage(bytes, what, ""));
    }
  }

  /**
   * Does work that allocates about so many bytes. Only the attempt can tell whether they fit beside
   * what the heap already holds.
   */
  static <T> T allocating(double bytes, String what, Supplier<T> work) {
    requireBytes(bytes, what);
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw new InputException(shortage(bytes, what, " beside what is in use"), e);
    }
  }

  private static String shortage(double bytes, String what, String qualifier) {
    return what
        + " would need about "
        + (long) (bytes / 1e6)
        + " MB of memory"
        + qualifier
        + "; the limit is the heap of "
        + Runtime.getRuntime().maxMemory() / 1_000_000
        + " MB (raise it with -Xmx, in UGM_JAVA_OPTS for the ugm command)";
  }
}
