package org.ugm.experiments.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ugm.api.InputException;
import org.ugm.api.Solver;

/** The proved rate on a grid over q and θ, for the usual two steps and one κ. */
public final class RatePlane {
  public static final int COLUMNS = 91;
  public static final int ROWS = 73;

  // Rates a little over 1 are found too, so that the edge of the proved region can be interpolated.
  private static final double CEILING = 1.5;
  // A picture shows no finer a share of 1 − rate.
  private static final double PRECISION = 0.004;
  // The θ axis is linear within about this of zero, and logarithmic beyond.
  private static final double LINEAR_THETA = 0.5;
  private static final double LEAST_THETA = -0.9;
  // The plane reaches so many times beyond fgm's θ, and beyond gd's q towards 1.
  private static final double BEYOND = 8;

  /** A method with constant q and θ; its rate is NaN if none under 1 is proved. */
  public record Method(String name, double q, double theta, double rate, boolean onPlane) {}

  private final double kappa;
  private final double[] rates;

  /** Takes some seconds of every core. */
  public RatePlane(double kappa) {
    Rehearsal.requireKappa(kappa);
    this.kappa = kappa;
    rates =
        IntStream.range(0, COLUMNS * ROWS)
            .parallel()
            .mapToDouble(at -> search(q(at % COLUMNS), theta(at / COLUMNS)))
            .toArray();
  }

  private double search(double q, double theta) {
    Choice choice = Choice.of(kappa, q, theta);
    return new RateSearch(kappa, choice)
        .search(CEILING, PRECISION)
        .map(found -> found.rate().doubleValue())
        .orElse(Math.max(CEILING, choice.quadraticRate(kappa)));
  }

  /** Those of the solvers that make one choice throughout, with their default parameters. */
  public List<Method> methods(List<Solver> solvers) {
    return solvers.stream().flatMap(solver -> method(solver).stream()).toList();
  }

  private Optional<Method> method(Solver solver) {
    Choice choice;
    try {
      choice = new Rehearsal(solver, Map.of(), kappa).constantChoice();
    } catch (InputException notConstant) {
      return Optional.empty();
    }
    double rate =
        new RateSearch(kappa, choice)
            .best()
            .map(found -> found.rate().doubleValue())
            .orElse(Double.NaN);
    boolean onPlane =
        choice.equals(Choice.of(kappa, choice.q(), choice.theta()))
            && isShown(across(choice.q()))
            && isShown(up(choice.theta()));
    return Optional.of(new Method(solver.name(), choice.q(), choice.theta(), rate, onPlane));
  }

  private static boolean isShown(double share) {
    return share >= 0 && share <= 1;
  }

  public double kappa() {
    return kappa;
  }

  /** The proved rate. One of 1 or more proves nothing, and serves only to place the edge. */
  public double rate(int column, int row) {
    return rates[row * COLUMNS + column];
  }

  public double q(int column) {
    return 1 - Math.pow(BEYOND * kappa, -column / (COLUMNS - 1.0));
  }

  public double theta(int row) {
    return LINEAR_THETA * Math.sinh(stretched(LEAST_THETA) + thetaSpan() * row / (ROWS - 1));
  }

  /** Where a q lies on its axis, from 0 to 1. */
  public double across(double q) {
    return -Math.log1p(-q) / Math.log(BEYOND * kappa);
  }

  /** Where a θ lies on its axis, from 0 to 1. */
  public double up(double theta) {
    return (stretched(theta) - stretched(LEAST_THETA)) / thetaSpan();
  }

  private double thetaSpan() {
    return stretched(BEYOND * Math.sqrt(kappa)) - stretched(LEAST_THETA);
  }

  private static double stretched(double theta) {
    double ratio = theta / LINEAR_THETA;
    return Math.copySign(Math.log(Math.abs(ratio) + Math.hypot(ratio, 1)), ratio);
  }
}
