package org.ugm.core.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Rounding error at one point, measured. Between points this close together a smooth function is a
 * straight line, so its second differences are noise, whether or not its gradient is right.
 *
 * @param centre the point, evaluated afresh
 * @param valueNoise a change in value there that may be rounding error
 * @param gradientNoise the same for each entry of the gradient
 * @param stiffness how fast each entry of the gradient changes: roughly the Hessian's diagonal
 * @param scales the size of each coordinate; for a zero, that of the largest
 * @param offset the length of the steps taken, relative to those sizes
 */
record Jitter(
    Reading centre,
    double valueNoise,
    double[] gradientNoise,
    double[] stiffness,
    double[] scales,
    double offset) {

  // Long enough to change the rounding of most terms, and with a square that is far below an ulp.
  private static final double USUAL_OFFSET = 0x1p-36;
  // For a point so near the edge of the domain that the usual offset crosses it.
  private static final double LEAST_OFFSET = 0x1p-48;
  // For a function that does not feel the usual offset, as when it rounds x to single precision.
  private static final double COARSE_OFFSET = 0x1p-20;
  // A smaller coordinate counts as zero, since a step relative to it would underflow.
  private static final double LEAST_SIZE = 1e-280;
  // Rounding errors are whole ulps, so a single second difference is too often zero.
  private static final int PAIRS = 2;

  /** Null if the function is not finite on every side of the point. */
  static @Nullable Jitter around(Iteration step, Reading centre) {
    Jitter usual = measure(step, centre, USUAL_OFFSET);
    if (usual == null) {
      return measure(step, centre, LEAST_OFFSET);
    }
    boolean unfelt = Arrays.stream(usual.stiffness).allMatch(stiffness -> stiffness == 0);
    Jitter coarse = unfelt ? measure(step, centre, COARSE_OFFSET) : null;
    return coarse != null ? coarse : usual;
  }

  private static @Nullable Jitter measure(Iteration step, Reading centre, double offset) {
    double[] x = centre.point();
    double[] g = centre.gradient();
    double largest = Arrays.stream(x).map(Math::abs).max().orElse(0);
    double fallback = largest > LEAST_SIZE ? largest : 1;
    double[] scales =
        Arrays.stream(x).map(u -> Math.abs(u) > LEAST_SIZE ? Math.abs(u) : fallback).toArray();
    double valueNoise = 0;
    double[] gradientNoise = new double[x.length];
    double[] stiffness = new double[x.length];
    SplittableRandom random = new SplittableRandom(1);
    for (int pair = 0; pair < PAIRS; pair++) {
      double[] shift = Directions.random(random, x.length, i -> offset * scales[i]);
      boolean oneSided = step.turnInward(x, shift);
      // Steps that x can take exactly in both directions.
      Arrays.setAll(
          shift,
          i -> Math.copySign((Math.abs(x[i]) + Math.abs(shift[i])) - Math.abs(x[i]), shift[i]));
      Reading middle = oneSided ? step.read(x, 1, shift) : centre;
      Reading ahead = step.read(x, oneSided ? 2 : 1, shift);
      Reading behind = oneSided ? centre : step.read(x, -1, shift);
      if (!ahead.isFinite() || !middle.isFinite() || !behind.isFinite()) {
        return null;
      }
      double bulge = (ahead.value() - middle.value()) + (behind.value() - middle.value());
      double expected = (ahead.slope(shift) - behind.slope(shift)) / 2;
      double ulpShare = Noise.FEW_ULPS / offset;
      valueNoise =
          Math.max(
              valueNoise,
              2 * Math.abs(bulge - expected) + ulpShare * ulpShare * Math.abs(expected));
      for (int i = 0; i < x.length; i++) {
        double up = ahead.gradient()[i] - middle.gradient()[i];
        double down = behind.gradient()[i] - middle.gradient()[i];
        double response = Math.abs(up - down) / 2;
        gradientNoise[i] = Math.max(gradientNoise[i], 2 * Math.abs(up + down));
        stiffness[i] = Math.max(stiffness[i], response / (offset * scales[i]));
      }
    }
    double sensitivity = Math.abs(centre.value());
    for (int i = 0; i < x.length; i++) {
      sensitivity += Math.abs(g[i] * x[i]);
      gradientNoise[i] += Noise.FEW_ULPS * Math.abs(g[i]);
    }
    return new Jitter(
        centre,
        valueNoise + Noise.FEW_ULPS * sensitivity,
        gradientNoise,
        stiffness,
        scales,
        offset);
  }

  /** The least size of a gradient's entry that is due neither to its rounding nor to that of x. */
  double resolution(int i) {
    return gradientNoise[i] + Noise.FEW_ULPS * stiffness[i] * Math.abs(centre.point()[i]);
  }

  /** How much the value at a minimum would rise if x moved by a few ulps. */
  double cellRise() {
    double rise = 0;
    for (int i = 0; i < stiffness.length; i++) {
      rise += cellRise(i);
    }
    return rise;
  }

  /** One coordinate's share of that. */
  double cellRise(int i) {
    double move = Noise.FEW_ULPS * centre.point()[i];
    return stiffness[i] * move * move / 2;
  }
}
