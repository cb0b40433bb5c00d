package org.ugm.experiments.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.core.io.Text;

/** Holds an objective's derivatives and constants against its values. */
public final class ObjectiveCheck {
  private static final double[] SPREADS = {0, 0.01, 0.1, 1, 3, 10};
  private static final double TOLERANCE = 1e-5;
  private static final int POWER_STEPS = 60;
  // Over a shorter step, relative to x, a difference of gradients has too few digits to accuse.
  private static final double STOPPED = 1e-8;

  private final Objective objective;
  private final SplittableRandom random;
  private final long seed;
  private final Feasible feasible;
  private final int size;
  private final Findings findings = new Findings();
  private final Map<String, Worst> errors = new LinkedHashMap<>();
  private double steepest;
  private double flattest = Double.POSITIVE_INFINITY;

  private record Worst(double error, double given, double measured, double spread) {}

  private record Sample(Point point, double value, double[] gradient) {}

  public ObjectiveCheck(Objective objective, long seed) {
    this.objective = objective;
    this.seed = seed;
    feasible = new Feasible(objective);
    random = new SplittableRandom(seed);
    size = objective.dimension();
  }

  /** Makes every check. */
  public Findings run() {
    try (Oracle oracle = objective.open(Options.defaults())) {
      for (double spread : SPREADS) {
        Sample base =
            sample(
                oracle,
                feasible.inside(
                    plus(
                        objective.start(),
                        spread * Math.min(3, Math.sqrt(size)),
                        unit(randomVector()))));
        for (double[] direction : directions(base)) {
          checkDerivatives(
              oracle, base, feasible.cut(base.point().coordinates(), direction), spread);
          bend(
              base,
              sample(
                  oracle, plus(base.point().coordinates(), random.nextDouble(0.01, 2), direction)));
        }
        seekExtreme(oracle, base, 0);
        seekExtreme(oracle, base, steepest);
      }
    }
    errors.forEach(
        (name, worst) ->
            findings.add(
                worst.error() <= TOLERANCE,
                worst.error() <= TOLERANCE
                    ? name
                        + " matches finite differences: worst relative error "
                        + Text.number(worst.error(), 2)
                    : name
                        + " is wrong: along one direction it gives "
                        + Text.number(worst.given(), 8)
                        + " and finite differences give "
                        + Text.number(worst.measured(), 8)
                        + ", at a point drawn with spread "
                        + worst.spread()
                        + " around the start"));
    report(
        "L",
        objective.smoothness(),
        steepest,
        steepest <= objective.smoothness().orElse(0) * (1 + 1e-6),
        "greatest",
        "too small");
    report(
        "mu",
        objective.mu(),
        flattest,
        flattest >= objective.mu().orElse(0) * (1 - 1e-6) - 1e-11 * steepest,
        "least",
        "too large");
    objective
        .penalty()
        .ifPresent(
            penalty -> {
              PenaltyCheck.addTo(findings, penalty, size, seed);
              DualityCheck.addTo(findings, objective, penalty);
            });
    return findings;
  }

  private void report(
      String name,
      OptionalDouble declared,
      double seen,
      boolean holds,
      String extreme,
      String fault) {
    String evidence =
        "the " + extreme + " curvature between sampled points is " + Text.number(seen, 8);
    if (declared.isEmpty()) {
      findings.skip(name + " is not declared; " + evidence);
    } else {
      findings.add(
          holds,
          name
              + " = "
              + Text.number(declared.getAsDouble(), 8)
              + (holds ? " holds: " : " is " + fault + ": ")
              + evidence);
    }
  }

  /**
   * The gradient's own direction, random ones, and some axes, on which one bad entry stands out.
   */
  private List<double[]> directions(Sample base) {
    List<double[]> directions =
        new ArrayList<>(List.of(unit(base.gradient()), unit(randomVector()), unit(randomVector())));
    for (int axis :
        IntStream.concat(IntStream.of(0, size - 1), random.ints(6, 0, size)).distinct().toArray()) {
      directions.add(IntStream.range(0, size).mapToDouble(i -> i == axis ? 1 : 0).toArray());
    }
    return directions;
  }

  private void checkDerivatives(Oracle oracle, Sample base, double[] direction, double spread) {
    double[] x = base.point().coordinates();
    Map<String, Double> slopes =
        new LinkedHashMap<>(Map.of("the gradient", dot(base.gradient(), direction)));
    Point along = point(oracle, direction);
    oracle.slope(base.point(), along).ifPresent(slope -> slopes.put("the slope", slope));
    oracle
        .probe(point(oracle, plus(x, -0.5, direction)), along, 0.5)
        .ifPresent(trial -> slopes.put("the line-search slope", trial.slope()));
    Map<String, Worst> best = new LinkedHashMap<>();
    // No one step suits every scale, so the step that agrees best is taken.
    for (double step = 1e-2; step > 1e-8; step /= 30) {
      Sample ahead = sample(oracle, plus(x, step, direction));
      Sample behind = sample(oracle, plus(x, -step, direction));
      double measured = (ahead.value() - behind.value()) / (2 * step);
      double scale =
          Math.abs(measured)
              + Math.sqrt(dot(base.gradient(), base.gradient()) / size)
              + 1e-8 * (Math.abs(base.value()) + Math.abs(ahead.value()));
      slopes.forEach(
          (name, given) ->
              best.merge(
                  name,
                  new Worst(
                      given == measured ? 0 : Math.abs(given - measured) / scale,
                      given,
                      measured,
                      spread),
                  (a, b) -> b.error() < a.error() ? b : a));
    }
    best.forEach(
        (name, found) ->
            errors.merge(name, found, (a, b) -> Double.compare(b.error(), a.error()) > 0 ? b : a));
  }

  /** Power iteration on gradient differences: random pairs alone miss the extreme directions. */
  private void seekExtreme(Oracle oracle, Sample base, double shift) {
    double[] direction = unit(randomVector());
    double length =
        1e-3 * (1 + Math.sqrt(dot(base.point().coordinates(), base.point().coordinates())));
    for (int i = 0; i < POWER_STEPS; i++) {
      Sample near = sample(oracle, plus(base.point().coordinates(), length, direction));
      bend(base, near);
      direction =
          unit(plus(plus(near.gradient(), -1, base.gradient()), -shift * length, direction));
    }
  }

  private void bend(Sample from, Sample to) {
    double[] step = plus(to.point().coordinates(), -1, from.point().coordinates());
    double[] change = plus(to.gradient(), -1, from.gradient());
    // A bound may have stopped the step, all but its rounding.
    if (dot(step, step)
        <= STOPPED * STOPPED * dot(to.point().coordinates(), to.point().coordinates())) {
      return;
    }
    steepest = Math.max(steepest, Math.sqrt(dot(change, change) / dot(step, step)));
    flattest = Math.min(flattest, dot(change, step) / dot(step, step));
  }

  private Sample sample(Oracle oracle, double[] x) {
    Point point = point(oracle, feasible.nearest(x));
    Point gradient = oracle.newPoint(size);
    return new Sample(point, oracle.evaluate(point, gradient), gradient.coordinates());
  }

  private Point point(Oracle oracle, double[] x) {
    Point point = oracle.newPoint(size);
    System.arraycopy(x, 0, point.overwrite(), 0, size);
    return point;
  }

  private double[] randomVector() {
    return random.doubles(size, -1, 1).toArray();
  }

  private double[] unit(double[] vector) {
    double norm = Math.sqrt(dot(vector, vector));
    return norm > 0 && Double.isFinite(norm)
        ? plus(new double[size], 1 / norm, vector)
        : unit(randomVector());
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + factor * b[i]);
    return sum;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
