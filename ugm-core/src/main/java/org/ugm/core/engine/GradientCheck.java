package org.ugm.core.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Status;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Vectors;

/**
 * Decides whether a gradient is wrong. Values and slopes also disagree over a long step, through
 * the higher derivatives, and over a short one, through rounding. Only a wrong gradient is off by
 * the same slope over steps of very different lengths, so that alone convicts it.
 */
final class GradientCheck {
  // Lengths are relative to 1 + |x|. A glance is short enough for a parabola to fit the function.
  private static final double GLANCE = 1e-6;
  // The ladder starts here: rounding can make a function flat in small steps, but not in such ones.
  private static final double TOP_RUNG = 1.0 / 64;
  private static final double RUNG = 8;
  // With a penalty the slope need not vanish, and coarse values along a steep line repeat their
  // error on rungs that divide each other. So these do not.
  private static final double UNEVEN_RUNG = Math.E * Math.E;
  private static final int MOST_RUNGS = 24;
  private static final int RUNGS_TO_CONVICT = 3;
  // How closely the errors on those rungs must agree; noise does so about once in a thousand.
  private static final double AGREEMENT = 0.02;
  // An error this much smaller than the suspected one shows that it was not the gradient's.
  private static final double ACQUITTAL = 0.1;
  // Over a glance, the third derivative explains a mismatch of this share of the second's effect.
  private static final double THIRD_ORDER = 1e-4;
  // The rounding of three values and of the points at which they are taken, with room to spare.
  private static final double ROUNDING = 16 * Noise.FEW_ULPS;
  private static final double RETREAT = 1e-3;
  private static final int MOST_RETREATS = 5;
  // An error in a coordinate that moves this much less than another is lost beside that one.
  private static final double DWARFED = 1.0 / 256;
  private static final int MOST_SCALES = 4;

  private final Iteration step;
  private final Certifier certifier;
  private boolean excused;

  /** The values and slopes at −length, 0 and length along a direction. */
  private record Rung(
      double length, double measured, double predicted, boolean bracketed, double curvature) {
    static Rung of(Reading behind, Reading centre, Reading ahead, double length, double[] along) {
      double first = behind.slope(along);
      double middle = centre.slope(along);
      double last = ahead.slope(along);
      double measured = (ahead.value() - behind.value()) / (2 * length);
      return new Rung(
          length,
          measured,
          (first + 4 * middle + last) / 6,
          measured >= Math.min(first, Math.min(middle, last))
              && measured <= Math.max(first, Math.max(middle, last)),
          ((ahead.value() - centre.value()) + (behind.value() - centre.value())) / length / length);
    }

    double error() {
      return measured - predicted;
    }

    /** Equal values show only that the step is finer than they are. */
    boolean isFlat() {
      return measured == 0 && curvature == 0;
    }

    /** Whether the values alone give about the curvature that they gave on a longer rung. */
    boolean keepsCurvatureOf(Rung longer) {
      return Math.abs(curvature - longer.curvature) <= Math.abs(longer.curvature) / 2;
    }
  }

  /** A gradient that does not claim to be exact cannot be wrong. */
  GradientCheck(Iteration step, Certifier certifier, boolean exact) {
    this.step = step;
    this.certifier = certifier;
    excused = !exact;
  }

  /**
   * Glances in a random direction. A gradient with a forgotten term can be right along every step
   * of a run, since those all follow it.
   */
  @Nullable Fault anywhere(Reading from) {
    double[] x = from.point();
    double[] direction = Directions.random(new SplittableRandom(1), x.length, i -> size(x, i));
    boolean oneSided = turnInward(x, direction);
    Reading near = glance(from, direction, GLANCE, oneSided);
    Fault fault = examine(from, direction, near, oneSided);
    if (fault == null && step.setup().penalty().isPresent()) {
      fault = amongShorterMoves(from, direction.clone(), oneSided);
    }
    if (fault != null || near == null) {
      return fault;
    }
    // An entry that is always zero may have been forgotten, however slowly its variable acts.
    Arrays.setAll(
        direction, i -> from.gradient()[i] == 0 && near.gradient()[i] == 0 ? direction[i] : 0);
    return Vectors.norm(direction) > 0
        ? examine(from, direction, glance(from, direction, TOP_RUNG, oneSided), oneSided)
        : null;
  }

  /**
   * A penalty holds coordinates at zero or in a narrow box, where they move far less than others.
   */
  private @Nullable Fault amongShorterMoves(Reading from, double[] direction, boolean oneSided) {
    Fault fault = null;
    for (int scales = 1; scales < MOST_SCALES && fault == null; scales++) {
      double longest = Directions.reach(direction, i -> 1);
      Arrays.setAll(direction, i -> Math.abs(direction[i]) < DWARFED * longest ? direction[i] : 0);
      fault = examine(from, direction, glance(from, direction, GLANCE, oneSided), oneSided);
    }
    return fault;
  }

  /** Glances down the gradient, where a run that makes no progress has been looking. */
  @Nullable Fault downhill(Reading from) {
    if (from.gradientNorm() == 0) {
      return null;
    }
    double[] direction = Directions.downhill(from);
    boolean oneSided = turnInward(from.point(), direction);
    return examine(from, direction, glance(from, direction, GLANCE, oneSided), oneSided);
  }

  /** Examines a step over which the value has changed by {@code excess} more than it could. */
  @Nullable Fault between(Reading from, Reading to, double excess) {
    if (excused) {
      return null;
    }
    double[] direction = new double[from.point().length];
    Vectors.subtract(to.point(), from.point(), direction);
    Reading middle = step.read(from.point(), 0.5, direction);
    return middle.isFinite() ? descend(middle, direction, 1 / RUNG, excess) : null;
  }

  /** Makes the direction one that stays in the domain as far as the top rung, if it does not. */
  private boolean turnInward(double[] x, double[] direction) {
    double[] shift = new double[x.length];
    Vectors.scale(TOP_RUNG / Directions.reach(direction, i -> size(x, i)), direction, shift);
    boolean turned = step.turnInward(x, shift);
    if (turned) {
      System.arraycopy(shift, 0, direction, 0, x.length);
    }
    return turned;
  }

  /**
   * The function a short way off; farther if rounding would hide the step, nearer if it must be.
   */
  private @Nullable Reading glance(
      Reading from, double[] direction, double reach, boolean oneSided) {
    double unit = 1 / Directions.reach(direction, i -> size(from.point(), i));
    if (Double.isInfinite(unit)) {
      return null;
    }
    // A direction that has been turned inward has the length of the top rung, or
    // less in a narrow box.
    unit = oneSided ? Math.min(unit, 1 / TOP_RUNG) : unit;
    double length = reach;
    for (int retreats = 0; retreats < MOST_RETREATS && !excused; retreats++, length *= RETREAT) {
      Reading near = step.read(from.point(), length * unit, direction);
      if (near.isFinite()) {
        Secant secant = Secant.between(from, near);
        step.noise().observeSteepness(secant);
        if (length != GLANCE || Math.abs(secant.slopeChange()) > RETREAT * rounding(near)) {
          return near;
        }
        Reading far = step.read(from.point(), TOP_RUNG / RUNG * unit, direction);
        return far.isFinite() ? far : near;
      }
    }
    return null;
  }

  private @Nullable Fault examine(
      Reading from, double[] direction, @Nullable Reading near, boolean oneSided) {
    if (near == null) {
      return null;
    }
    Secant secant = Secant.between(from, near);
    double mismatch = Math.abs(secant.mismatch());
    if (mismatch <= rounding(near) + THIRD_ORDER * Math.abs(secant.slopeChange())) {
      return null;
    }
    step.noise().observeRoughValues();
    double length = secant.length() / Vectors.norm(direction);
    Reading centre = oneSided ? inside(from, direction) : from;
    return descend(centre, direction, length, mismatch / length);
  }

  /** A rung needs room on both sides, so on the edge of the domain the ladder stands further in. */
  private Reading inside(Reading edge, double[] inward) {
    double length = 1;
    for (int rungs = 0; rungs < MOST_RUNGS; rungs++, length /= RUNG) {
      Reading there = step.read(edge.point(), length, inward);
      if (there.isFinite()) {
        return there;
      }
    }
    return edge;
  }

  /**
   * Walks down a ladder of ever shorter steps, until the suspected error in the slope is judged.
   */
  private @Nullable Fault descend(Reading centre, double[] along, double least, double suspected) {
    double[] x = centre.point();
    double length = Math.max(least, TOP_RUNG / Directions.reach(along, i -> size(x, i)));
    Rung longer = null;
    boolean settled = false;
    int agreeing = 0;
    double ratio = step.setup().penalty().isPresent() ? UNEVEN_RUNG : RUNG;
    for (int rungs = 0; rungs < MOST_RUNGS; rungs++, length /= ratio) {
      Reading ahead = step.read(x, length, along);
      Reading behind = ahead.isFinite() ? step.read(x, -length, along) : ahead;
      if (!behind.isFinite()) {
        longer = null;
        continue;
      }
      Rung rung = Rung.of(behind, centre, ahead, length, along);
      double error = Math.abs(rung.error());
      if (error <= ACQUITTAL * suspected
          || error * length
              <= rounding(ahead) + rounding(behind) + step.noise().ofVanishedTerms()) {
        return null;
      }
      if (longer != null && settled && isNoisy(rung, longer)) {
        return null;
      }
      settled = longer != null && rung.keepsCurvatureOf(longer);
      boolean agrees =
          longer != null && Math.abs(rung.error() - longer.error()) <= AGREEMENT * error;
      agreeing = rung.isFlat() ? 0 : agrees ? agreeing + 1 : 1;
      if (agreeing >= RUNGS_TO_CONVICT && !rung.bracketed()) {
        // An oracle that certifies knows that its gradient is inexact, and allows for it.
        excused = certifier.refreshAt(x).vouched();
        return excused ? null : conviction(rung, Vectors.norm(along));
      }
      longer = rung;
    }
    return null;
  }

  /**
   * Whether the values, which had been smooth, now disagree among themselves by enough to count.
   */
  private static boolean isNoisy(Rung rung, Rung longer) {
    return !rung.keepsCurvatureOf(longer)
        && Math.abs(rung.curvature() - longer.curvature()) * rung.length()
            > ACQUITTAL * Math.abs(rung.error());
  }

  private static double rounding(Reading at) {
    double size = Math.abs(at.value());
    for (int i = 0; i < at.point().length; i++) {
      size += Math.abs(at.gradient()[i] * at.point()[i]);
    }
    return ROUNDING * size + Double.MIN_NORMAL;
  }

  private static double size(double[] x, int i) {
    return 1 + Math.abs(x[i]);
  }

  private static Fault conviction(Rung evidence, double unit) {
    return new Fault(
        Status.WRONG_GRADIENT,
        "the gradient is wrong: along one line it gives the slope "
            + Text.number(evidence.predicted() / unit, 4)
            + ", but the values give "
            + Text.number(evidence.measured() / unit, 4)
            + ", and the difference is the same over steps of three lengths");
  }
}
