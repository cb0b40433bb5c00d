package org.ugm.problems.newton;

import java.util.Arrays;
import org.ugm.api.SeparablePenalty;
import org.ugm.core.linalg.Selection;

/**
 * For a loss such as softmax, which ignores a shift of all of a feature's weights. The L1 term is
 * then least anywhere between the two middle weights, and only at one of those is a weight zero.
 */
final class CommonShift {
  private CommonShift() {}

  /**
   * Shifts each feature that has no zero until its middle weight is one, where that costs nothing.
   */
  static void makeZeros(SeparablePenalty penalty, Selection selection, double[] weights) {
    int width = selection.width();
    for (int slot : selection.slotsOf(0)) {
      int from = selection.coordinate(slot);
      if (from < weights.length && isPlainLasso(penalty, weights, from, from + width)) {
        double[] sorted = Arrays.copyOfRange(weights, from, from + width);
        Arrays.sort(sorted);
        double low = sorted[(width - 1) / 2];
        double high = sorted[width / 2];
        double middle = Math.abs(low) < Math.abs(high) ? low : high;
        for (int i = from; i < from + width; i++) {
          weights[i] -= middle;
        }
      }
    }
  }

  private static boolean isPlainLasso(
      SeparablePenalty penalty, double[] weights, int from, int to) {
    for (int i = from; i < to; i++) {
      boolean bounded = Double.isFinite(penalty.lower(i)) || Double.isFinite(penalty.upper(i));
      if (weights[i] == 0 || bounded || penalty.ridge(i) > 0 || penalty.l1(i) != penalty.l1(from)) {
        return false;
      }
    }
    return penalty.l1(from) > 0;
  }
}
