package org.ugm.problems.penalty;

import org.ugm.api.SeparablePenalty;
import org.ugm.core.linalg.Selection;

/** A separable penalty on some of its coordinates. */
public final class Restriction {
  private Restriction() {}

  /** Coordinates beyond the penalty's own, the intercepts, are free. */
  public static SeparablePenalty of(SeparablePenalty penalty, Selection selection) {
    int size = selection.size();
    double[] l1 = new double[size];
    double[] ridge = new double[size];
    double[] lower = new double[size];
    double[] upper = new double[size];
    for (int slot = 0; slot < size; slot++) {
      int i = selection.coordinate(slot);
      boolean own = i < penalty.dimension();
      l1[slot] = own ? penalty.l1(i) : 0;
      ridge[slot] = own ? penalty.ridge(i) : 0;
      lower[slot] = own ? penalty.lower(i) : Double.NEGATIVE_INFINITY;
      upper[slot] = own ? penalty.upper(i) : Double.POSITIVE_INFINITY;
    }
    return SeparablePenalty.zero(size).withL1(l1).withRidge(ridge).withBounds(lower, upper);
  }
}
