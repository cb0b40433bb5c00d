package org.ugm.experiments.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ugm.api.Arguments;
import org.ugm.api.InputException;
import org.ugm.api.Penalty;
import org.ugm.api.PenaltyFunction;
import org.ugm.core.io.Text;

/** Holds a penalty's proximal map and conjugate against its values. */
public final class PenaltyCheck {
  // Features, and the weights of each.
  private static final int[][] SHAPES = {{1, 1}, {7, 1}, {12, 1}, {4, 3}, {60, 2}};
  private static final double[] SPREADS = {0.01, 1, 100};
  private static final double[] STEPS = {0.01, 0.3, 10};
  private static final int DRAWS = 3;
  // Relative to the terms compared. Far above their rounding, and far below any slip in a formula.
  private static final double TOLERANCE = 1e-9;
  // How far a rival lies from a mapped point, as a share of the way to another.
  private static final double[] NEARNESS = {1, 1e-2, 1e-4};
  // Rounding can put a subgradient just outside the conjugate's domain, so it is drawn in by these.
  private static final double[] SHRINKAGE = {0, 1e-12, 1e-9, 1e-6};
  private static final double FACTOR = 3;
  // A subgradient is often on the edge of that domain, and this multiple of it just outside.
  private static final double JUST_BEYOND = 1 + 1e-5;

  /** What a penalty must satisfy. */
  private enum Law {
    UNCHANGED("no method changes its input, and the map repeats"),
    DOMAIN("the map lands in the domain, and a vanishing step leaves a point of it alone"),
    OPTIMAL("the map minimises step*h(u) + |u - x|^2/2"),
    FIRM("the map is firmly non-expansive"),
    SCALED("times() scales the value and the map"),
    CONJUGATE("the conjugate meets the Fenchel-Young inequality, with equality at the map");

    final String statement;

    Law(String statement) {
      this.statement = statement;
    }
  }

  /** A point and its image u, with h(u) and the subgradient there that the map implies. */
  private record Image(double[] x, double step, double[] u, double value, double[] slopes) {}

  private final SplittableRandom random;
  private final Findings findings;
  private final Map<Law, String> breaches = new EnumMap<>(Law.class);
  private boolean hasConjugate;

  private PenaltyCheck(long seed, Findings findings) {
    random = new SplittableRandom(seed);
    this.findings = findings;
  }

  /** Checks a plugin on points of several shapes. */
  public static Findings of(Penalty penalty, Map<String, ?> parameters, long seed) {
    Arguments arguments = Arguments.of(penalty, parameters);
    penalty.check(arguments);
    PenaltyCheck check = new PenaltyCheck(seed, new Findings());
    List<InputException> refusals = new ArrayList<>();
    try {
      for (int[] shape : SHAPES) {
        try {
          check.examine(penalty.function(arguments, shape[0], shape[1]), shape[0] * shape[1]);
        } catch (InputException e) {
          refusals.add(e);
        }
      }
    } catch (RuntimeException | LinkageError e) {
      check.findings.add(false, "the penalty threw " + Text.thrown(e));
      return check.findings;
    }
    if (refusals.size() == SHAPES.length) {
      throw refusals.get(0);
    }
    if (!refusals.isEmpty()) {
      check.findings.skip(
          Text.count(refusals.size(), "shape")
              + " that the penalty refused, as in: "
              + refusals.get(0).getMessage());
    }
    check.report("");
    return check.findings;
  }

  /** Checks an objective's own penalty. */
  static void addTo(Findings findings, PenaltyFunction penalty, int dimension, long seed) {
    PenaltyCheck check = new PenaltyCheck(seed, findings);
    check.examine(penalty, dimension);
    check.report("the penalty: ");
  }

  private void report(String prefix) {
    for (Law law : Law.values()) {
      String breach = breaches.get(law);
      if (breach != null) {
        findings.add(false, prefix + "it is false that " + law.statement + ": " + breach);
      } else if (law == Law.CONJUGATE && !hasConjugate) {
        findings.skip(prefix + "there is no conjugate, so a linear model has no duality gap");
      } else {
        findings.add(true, prefix + law.statement);
      }
    }
  }

  private void examine(PenaltyFunction penalty, int dimension) {
    // Steps are in units of the penalty's weight, or the map would
    // do nothing or flatten everything.
    double size = map(penalty, draw(dimension, 1), Double.MIN_NORMAL).value() / dimension;
    double unit = size > 0 && Double.isFinite(size) ? 1 / size : 1;
    List<Image> images = new ArrayList<>();
    for (double spread : SPREADS) {
      for (double step : STEPS) {
        for (int draw = 0; draw < DRAWS; draw++) {
          Image image = map(penalty, draw(dimension, spread), unit * step);
          if (Double.isFinite(image.value())) {
            images.add(image);
            checkMap(penalty, image, spread);
          }
        }
      }
    }
    for (Image image : images) {
      Image other = images.get(random.nextInt(images.size()));
      checkOptimal(penalty, image, other.u());
      checkOptimal(penalty, image, image.x());
      checkOptimal(penalty, image, new double[dimension]);
      checkOptimal(penalty, image, mix(1, image.u(), 1, draw(dimension, 1)));
      checkConjugate(penalty, image, other);
    }
  }

  private Image map(PenaltyFunction penalty, double[] x, double step) {
    double[] given = x.clone();
    double[] u = new double[x.length];
    Arrays.fill(u, Double.NaN);
    penalty.prox(given, step, u);
    require(Law.UNCHANGED, Arrays.equals(given, x), () -> "prox changed its input");
    double value = Arrays.stream(u).allMatch(Double::isFinite) ? value(penalty, u) : Double.NaN;
    Image image = new Image(x, step, u, value, mix(1 / step, mix(1, x, -1, u), 0, x));
    require(
        Law.DOMAIN, Double.isFinite(value), () -> "the value is " + value + " at " + place(image));
    return image;
  }

  private double value(PenaltyFunction penalty, double[] x) {
    double[] given = x.clone();
    double value = penalty.value(given);
    require(Law.UNCHANGED, Arrays.equals(given, x), () -> "value changed its input");
    return value;
  }

  private void checkMap(PenaltyFunction penalty, Image image, double spread) {
    double[] u = image.u();
    double slack = TOLERANCE * (norm(image.x()) + norm(u));
    require(
        Law.UNCHANGED,
        Arrays.equals(map(penalty, image.x(), image.step()).u(), u),
        () -> "two calls differ at " + place(image));
    require(
        Law.DOMAIN,
        norm(mix(1, map(penalty, u, Double.MIN_NORMAL).u(), -1, u)) <= slack,
        () -> "it moves " + place(image));
    Image scaled = map(penalty.times(FACTOR), image.x(), image.step() / FACTOR);
    require(
        Law.SCALED,
        norm(mix(1, scaled.u(), -1, u)) <= slack
            && Math.abs(value(penalty.times(FACTOR), u) - FACTOR * image.value())
                <= TOLERANCE * Math.abs(image.value()),
        () -> "see " + place(image));
    for (double nearness : NEARNESS) {
      double[] move = draw(u.length, nearness * spread);
      double[] response = mix(1, map(penalty, mix(1, image.x(), 1, move), image.step()).u(), -1, u);
      require(
          Law.FIRM,
          dot(response, response) <= dot(response, move) + slack * (norm(move) + norm(response)),
          () ->
              "a move of "
                  + Text.number(norm(move), 4)
                  + " moves the image by "
                  + Text.number(norm(response), 4)
                  + ", near "
                  + place(image));
    }
  }

  /**
   * The map is optimal exactly if what it takes off x is a subgradient: no point lies below that
   * plane.
   */
  private void checkOptimal(PenaltyFunction penalty, Image image, double[] towards) {
    for (double nearness : NEARNESS) {
      double[] rival = mix(1 - nearness, image.u(), nearness, towards);
      double[] move = mix(1, rival, -1, image.u());
      double plane = image.value() + dot(image.slopes(), move);
      double value = value(penalty, rival);
      double size =
          Math.abs(image.value())
              + norm(image.slopes()) * norm(image.u())
              + (norm(image.x()) + norm(image.u())) / image.step() * norm(move);
      require(
          Law.OPTIMAL,
          value >= plane - TOLERANCE * size,
          () ->
              "near "
                  + place(image)
                  + ", a value is "
                  + Text.number(value, 9)
                  + " where that needs at least "
                  + Text.number(plane, 9));
    }
  }

  private void checkConjugate(PenaltyFunction penalty, Image image, Image other) {
    if (conjugate(penalty, image.slopes()).isEmpty()) {
      return;
    }
    hasConjugate = true;
    double expected = dot(image.slopes(), image.u()) - image.value();
    double size =
        Math.abs(image.value()) + norm(image.slopes()) * (norm(image.x()) + norm(image.u()));
    boolean met = false;
    for (double shrinkage : SHRINKAGE) {
      double found =
          conjugate(penalty, mix(1 - shrinkage, image.slopes(), 0, image.u())).orElse(Double.NaN);
      met |= Math.abs(found - expected) <= (TOLERANCE + shrinkage) * size;
    }
    require(
        Law.CONJUGATE,
        met,
        () ->
            "it is "
                + conjugate(penalty, image.slopes()).orElse(Double.NaN)
                + " where "
                + place(image)
                + " implies "
                + expected);
    for (double factor : new double[] {-FACTOR, 1 / FACTOR, JUST_BEYOND, FACTOR}) {
      double[] slopes = mix(factor, image.slopes(), 0, image.u());
      double found = conjugate(penalty, slopes).orElse(Double.NaN);
      for (Image point : List.of(image, other)) {
        double least = dot(slopes, point.u()) - point.value();
        require(
            Law.CONJUGATE,
            found >= least - TOLERANCE * (Math.abs(point.value()) + norm(slopes) * norm(point.u())),
            () ->
                "it is " + found + " where " + place(point) + " shows it to be at least " + least);
      }
    }
  }

  private OptionalDouble conjugate(PenaltyFunction penalty, double[] slopes) {
    double[] given = slopes.clone();
    OptionalDouble value = penalty.conjugate(given);
    require(Law.UNCHANGED, Arrays.equals(given, slopes), () -> "conjugate changed its input");
    return value;
  }

  private void require(Law law, boolean holds, Supplier<String> evidence) {
    if (!holds && !breaches.containsKey(law)) {
      breaches.put(law, evidence.get());
    }
  }

  private static String place(Image image) {
    return "the image of x = "
        + (image.x().length == 1
            ? Arrays.toString(image.x())
            : "[" + image.x()[0] + ", ...] in " + image.x().length + " coordinates")
        + " under the step "
        + Text.number(image.step(), 4);
  }

  private double[] draw(int dimension, double spread) {
    return random.doubles(dimension, -spread, spread).toArray();
  }

  private static double[] mix(double a, double[] u, double b, double[] v) {
    return IntStream.range(0, u.length).mapToDouble(i -> a * u[i] + b * v[i]).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }
}
