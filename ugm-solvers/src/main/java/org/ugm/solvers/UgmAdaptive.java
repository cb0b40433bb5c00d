package org.ugm.solvers;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ugm.api.Line;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.api.Step;
import org.ugm.api.Trial;

/** Nesterov's q and θ, with L found by backtracking and μ estimated if it is not given. */
public final class UgmAdaptive implements Solver {
  @Override
  public String name() {
    return "ugm-adaptive";
  }

  @Override
  public String description() {
    return "fgm with L found by backtracking, and mu estimated if not given";
  }

  @Override
  public Schedule schedule(Setup setup) {
    return new Backtracking(setup.knownMu());
  }

  private static final class Backtracking implements Schedule {
    // L is lowered a little at each step, so that it can follow a curvature that falls.
    private static final double SHRINK = 0.9;
    // A decrease must be this many times the noise for the values alone to confirm it.
    private static final double SIGNAL = 10;
    // Over a shorter step, relative to x, a difference of gradients is mostly rounding error.
    private static final double TELLING_STEP = 1e-12;
    private static final int MOST_TRIALS = 200;
    // A curvature measured this many times further out than the step that it allows is in doubt.
    private static final double OVERREACH = 1e3;

    private final OptionalDouble knownMu;
    private double smoothness;
    private double leastCurvature = Double.POSITIVE_INFINITY;
    private double previousValueAtY = Double.POSITIVE_INFINITY;
    private double[] previousX = new double[0];
    private double[] previousGradient = new double[0];

    Backtracking(OptionalDouble knownMu) {
      this.knownMu = knownMu;
    }

    @Override
    public void cautiousStep(Step step) {
      double norm = step.gradientNorm();
      double noise = step.valueNoise();
      smoothness = step.index() == 0 ? firstGuess(step) : SHRINK * smoothness;
      smoothness = Math.max(smoothness, knownMu.orElse(0));
      Line line = step.descent();
      Trial trial = line.at(1 / smoothness);
      for (int tries = 0; tries < MOST_TRIALS; tries++) {
        double promised = norm / smoothness * norm / 2;
        // Where values drown in rounding, the slope still tells whether the step overshot.
        if (trial.value() <= step.value() - promised + noise
            && (promised > SIGNAL * noise || trial.slope() <= 0)) {
          break;
        }
        smoothness *= 2;
        trial = line.at(1 / smoothness);
      }
      if (trial.value() > previousValueAtY + noise) {
        step.restart();
      }
      previousValueAtY = trial.value();
      if (knownMu.isEmpty()) {
        measureCurvature(step);
      }
    }

    @Override
    public double mu(Step step) {
      return Math.min(knownMu.orElse(leastCurvature), smoothness);
    }

    @Override
    public double q(Step step) {
      return 1 - 1 / theta(step);
    }

    @Override
    public double theta(Step step) {
      return Math.sqrt(smoothness / mu(step));
    }

    /** The curvature over a step of length one, or of less where it explodes as exp does. */
    private static double firstGuess(Step step) {
      double norm = step.gradientNorm();
      double[] downhill = Arrays.stream(step.gradient()).map(slope -> -slope / norm).toArray();
      Line line = step.along(downhill);
      double curvature = line.at(1).slope() + norm;
      for (double length = 0.5;
          Double.isFinite(curvature) && length * curvature > OVERREACH * norm;
          length /= 2) {
        double nearer = (line.at(length).slope() + norm) / length;
        if (!(nearer < curvature / 2)) {
          break;
        }
        curvature = nearer;
      }
      return curvature > 0 && Double.isFinite(curvature) ? curvature : norm;
    }

    /** Steps come to lie along the flattest directions, so their least curvature approaches μ. */
    private void measureCurvature(Step step) {
      double[] x = step.x();
      double[] gradient = step.gradient();
      if (step.index() == 0) {
        previousX = x.clone();
        previousGradient = gradient.clone();
      }
      double slopeChange = 0;
      double length = 0;
      double size = 0;
      for (int i = 0; i < x.length; i++) {
        double s = x[i] - previousX[i];
        slopeChange += s * (gradient[i] - previousGradient[i]);
        length += s * s;
        size += x[i] * x[i];
        previousX[i] = x[i];
        previousGradient[i] = gradient[i];
      }
      if (slopeChange > 0 && length > TELLING_STEP * TELLING_STEP * size) {
        leastCurvature = Math.min(leastCurvature, slopeChange / length);
      }
    }
  }
}
