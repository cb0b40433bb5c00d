package org.ugm.problems.objective;

import java.util.Arrays;
import java.util.List;
import org.ugm.api.InputException;
import org.ugm.core.linalg.Cholesky;
import org.ugm.problems.sums.InterceptSlopes;
import org.ugm.problems.sums.Moments;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.Sum;

/**
 * Proves how far some intercepts can be from the best, for any convex loss. If the derivatives are
 * all positive at one set of intercepts and all negative at another, the best lie between the two.
 * With several scores, that rests on raising one never raising another's derivative.
 */
final class InterceptBracket {
  // The first bracket is this many times as wide as Newton's method says that it need be.
  private static final double FIRST_WIDTH = 16;
  // But no more than so many times the resolution, as Newton's method says
  // nothing on a flat stretch.
  private static final double WIDEST_FIRST = 1e10;
  private static final double WIDENING = 32;
  private static final int MOST_WIDENINGS = 12;
  // Far above the error of a Hessian by differences, relative to its trace.
  private static final double HESSIAN_NOISE = 1e-3;

  private final MeanLoss loss;

  InterceptBracket(MeanLoss loss) {
    this.loss = loss;
  }

  /**
   * A bound on the distance of any intercept from its best; infinite if none is found.
   *
   * @param error a bound on the error in a derivative, as a sum
   * @param resolution the least move that is sure to change the scores
   */
  double radius(Place place, Moments moments, double error, double resolution) {
    requireMonotone(moments);
    double[] direction = direction(moments);
    double longest = Arrays.stream(direction).max().orElseThrow();
    double greatest = Arrays.stream(moments.gradient()).map(Math::abs).max().orElseThrow();
    double length = FIRST_WIDTH * Math.max(greatest + error, resolution / longest);
    length = Math.min(length, WIDEST_FIRST * Math.max(resolution, Math.ulp(1.0)) / longest);
    for (int widenings = 0; widenings < MOST_WIDENINGS; widenings++, length *= WIDENING) {
      if (isBracket(place, length, direction, error)) {
        return length * longest + resolution;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void requireMonotone(Moments moments) {
    // Where there is next to no curvature left, the Hessian is all noise.
    double noise =
        HESSIAN_NOISE * Math.max(moments.trace(), HESSIAN_NOISE * loss.shape.totalWeight());
    for (int k = 0; k < loss.loss.width(); k++) {
      for (int l = 0; l < k; l++) {
        if (moments.hessian(k, l) > noise) {
          throw new InputException(
              "in the loss "
                  + loss.loss.plugin().name()
                  + ", raising one score raises the derivative in another, so its intercepts cannot"
                  + " be certified; fit it without them");
        }
      }
    }
  }

  /** The move that raises each free intercept's derivative by one. */
  private double[] direction(Moments moments) {
    int free = free();
    double[][] lower = new double[free][free];
    for (int k = 0; k < free; k++) {
      for (int l = 0; l <= k; l++) {
        lower[k][l] = moments.hessian(k, l) + (k == l ? loss.intercepts.ridge(moments) : 0);
      }
    }
    double[] direction = new double[free];
    Arrays.fill(direction, 1);
    if (Cholesky.factor(lower)) {
      Cholesky.solve(lower, direction);
    }
    return Arrays.stream(direction).map(Math::abs).toArray();
  }

  private boolean isBracket(Place place, double length, double[] direction, double error) {
    List<double[]> slopes =
        loss.rows.reduceAll(
            place.x(),
            List.of(slopesAt(place, length, direction), slopesAt(place, -length, direction)));
    return Arrays.stream(slopes.get(0), 0, free()).allMatch(slope -> slope >= 2 * error)
        && Arrays.stream(slopes.get(1), 0, free()).allMatch(slope -> slope <= -2 * error);
  }

  private static Sum slopesAt(Place place, double length, double[] direction) {
    double[] moved = place.intercepts().clone();
    for (int k = 0; k < direction.length; k++) {
      moved[k] += length * direction[k];
    }
    return new Sum(new InterceptSlopes(moved.length), moved, Place.NONE);
  }

  /** Where a common shift is ignored, the last intercept is held still. */
  private int free() {
    return loss.loss.width() - (loss.loss.ignoresCommonShift() ? 1 : 0);
  }
}
