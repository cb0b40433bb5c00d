package org.ugm.problems.sums;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;

/**
 * Where a sum is taken: at the scores X(x + t·direction) + intercepts.
 *
 * @param intercepts one for each score, or none
 */
public record Place(Point x, @Nullable Point direction, double t, double[] intercepts) {
  public static final double[] NONE = {};

  public static Place at(Point x, double[] intercepts) {
    return new Place(x, null, 0, intercepts);
  }
}
