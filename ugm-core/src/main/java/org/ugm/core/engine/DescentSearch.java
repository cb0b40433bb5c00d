package org.ugm.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Status;
import org.ugm.core.linalg.Vectors;

/**
 * Looks for a value lower than that at one point, knowing nothing of the run that led there. Going
 * down the gradient would not do: on the floor of a narrow valley it only crosses the floor. So it
 * builds Newton's step by conjugate directions, with curvatures from differences of gradients.
 */
final class DescentSearch {
  /** What the search has found. */
  sealed interface Finding {}

  /** No decrease is left that rounding would not hide. */
  record Bottom() implements Finding {}

  record Lower(Reading place) implements Finding {}

  /** The gradient promises a decrease that cannot be had. */
  record Impasse(Fault cause) implements Finding {}

  private record Conjugate(double[] direction, double[] image, double curvature) {}

  // Each direction costs a gradient or two, and two vectors of memory.
  private static final int MOST_DIRECTIONS = 50;
  private static final int FEWEST_DIRECTIONS = 5;
  private static final int MOST_NUMBERS_KEPT = 1 << 24;
  // A difference of slopes must be this many times its noise to give a useful curvature.
  private static final double SIGNAL = 1e3;
  // And taken over this share of the way to the line's minimum, or a small bump could pass for it.
  private static final double NEAR_ENOUGH = 16;
  // The first step, in jitters, and the factor by which it changes until the signal is clear.
  private static final double STRIDE = 256;
  private static final int MOST_STRIDES = 16;
  // A value that is not finite this near, relative to x, is what has stopped the run.
  private static final double WALL_DISTANCE = 1e-6;
  private static final double BACKTRACK = 4;
  private static final int MOST_BACKTRACKS = 60;

  private final Iteration step;
  private final Jitter jitter;
  private final Reading centre;
  private final double[] newtonStep;
  private final double[] residual;
  private final List<Conjugate> taken = new ArrayList<>();
  private @Nullable Reading obstacle;

  DescentSearch(Iteration step, Jitter jitter) {
    this.step = step;
    this.jitter = jitter;
    centre = jitter.centre();
    newtonStep = new double[centre.point().length];
    residual = centre.gradient().clone();
  }

  Finding run() {
    int size = newtonStep.length;
    int limit =
        Math.min(
            Math.min(size, MOST_DIRECTIONS), Math.max(FEWEST_DIRECTIONS, MOST_NUMBERS_KEPT / size));
    boolean more = true;
    while (more && taken.size() < limit) {
      double[] direction = nextDirection();
      more = direction != null && extendAlong(direction);
    }
    double promise = -centre.slope(newtonStep);
    Finding finding = promise / 2 > jitter.valueNoise() ? backtrack(promise) : new Bottom();
    return obstacle == null || finding instanceof Lower ? finding : new Impasse(wall(obstacle));
  }

  /** Down the part of the model's gradient that is not noise; null if there is none. */
  private double @Nullable [] nextDirection() {
    double[] direction = new double[residual.length];
    for (int i = 0; i < direction.length; i++) {
      // A gradient that the jitter did not change has no more curvature than rounding could hide.
      double stiffness = Math.max(jitter.stiffness()[i], jitter.resolution(i) / jitter.scales()[i]);
      boolean signal = Math.abs(residual[i]) > jitter.resolution(i) && stiffness > 0;
      direction[i] = signal ? -residual[i] / stiffness : 0;
    }
    for (Conjugate earlier : taken) {
      double overlap = Vectors.dot(direction, earlier.image()) / earlier.curvature();
      Vectors.axpy(-overlap, earlier.direction(), direction);
    }
    double reach = Directions.reach(direction, i -> jitter.scales()[i]);
    if (!(reach > 0 && Double.isFinite(reach))) {
      return null;
    }
    double sign = Vectors.dot(residual, direction) > 0 ? -1 : 1;
    Arrays.setAll(direction, i -> sign * direction[i] / reach);
    return direction;
  }

  /** Adds the model's best move along the direction. Returns whether the model can be built on. */
  private boolean extendAlong(double[] direction) {
    double slope = Vectors.dot(residual, direction);
    double noise = 0;
    for (int i = 0; i < direction.length; i++) {
      noise += Math.abs(direction[i]) * jitter.resolution(i);
    }
    double length = STRIDE * jitter.offset();
    double reached = 0;
    double lowest = centre.value();
    for (int strides = 0; strides < MOST_STRIDES; strides++) {
      Reading there = step.read(centre.point(), length, direction);
      if (!there.isFinite()) {
        obstacle = length <= WALL_DISTANCE ? there : null;
        if (reached > 0 || length < jitter.offset()) {
          break;
        }
        length /= STRIDE;
        continue;
      }
      if (lowest < centre.value() - SIGNAL * jitter.valueNoise() && there.value() > lowest) {
        break;
      }
      reached = length;
      lowest = Math.min(lowest, there.value());
      double[] image = new double[direction.length];
      Vectors.combine(1 / length, there.gradient(), -1 / length, centre.gradient(), image);
      double curvature = Vectors.dot(direction, image);
      boolean clear = curvature * length > SIGNAL * noise;
      if (clear && curvature * length >= -slope / NEAR_ENOUGH) {
        Vectors.axpy(-slope / curvature, direction, newtonStep);
        Vectors.axpy(-slope / curvature, image, residual);
        obstacle = null;
        taken.add(new Conjugate(direction, image, curvature));
        return true;
      }
      length = clear ? -slope / curvature : STRIDE * length;
    }
    // Nothing bends the function upwards here, so the step goes as far as the search has looked.
    Vectors.axpy(reached > 0 ? reached : length, direction, newtonStep);
    return false;
  }

  /** Tries Newton's step and ever shorter ones, while their decrease would still show. */
  private Finding backtrack(double promise) {
    double noise = jitter.valueNoise();
    double reach = Directions.reach(newtonStep, i -> jitter.scales()[i]);
    double t = 1;
    Reading there = step.read(centre.point(), t, newtonStep);
    for (int tries = 0; tries < MOST_BACKTRACKS; tries++) {
      if (there.isFinite() && there.value() < centre.value() - noise) {
        return new Lower(there);
      }
      if (!there.isFinite() && t * reach <= WALL_DISTANCE) {
        obstacle = there;
      }
      if (t * promise <= BACKTRACK * noise) {
        break;
      }
      t /= BACKTRACK;
      there = step.read(centre.point(), t, newtonStep);
    }
    boolean slight =
        promise <= Noise.COARSEST * Math.abs(centre.value()) || reach <= Noise.COARSEST;
    return slight
        ? new Bottom()
        : new Impasse(
            new Fault(
                Status.STALLED,
                "the gradient promises a decrease that the values do not show; the function may"
                    + " be noisy or not smooth"));
  }

  /** The fault of a function that is not finite at this reading, just downhill of the point. */
  static Fault wall(Reading beyond) {
    if (beyond.value() == Double.NEGATIVE_INFINITY) {
      return new Fault(Status.DIVERGED, "the function has no minimum: it falls to -Infinity");
    }
    return new Fault(
        Status.NOT_FINITE,
        "the function still falls at this point, but just beyond it the "
            + (Double.isFinite(beyond.value())
                ? "gradient is not finite"
                : "value is " + beyond.value()));
  }
}
