package org.ugm.experiments.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Arguments;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.api.LossFunction;
import org.ugm.core.io.Text;

/** Holds all that a loss offers against its own values, on seeded rows of many sizes. */
public final class LossCheck {
  private static final int ROWS = 4096;
  // For a target that the loss accepts: enough to hit a range of a hundredth of those drawn.
  private static final int MOST_DRAWS = 10_000;
  private static final int CLASSES = 4;
  // Scores and targets have sizes up to this, and down to a thousandth of it.
  private static final double LARGEST = 30;
  // Steps for differences, relative to 1 + |s|. A row passes on either, since a knot can spoil one.
  private static final double[] STEPS = {1e-5, 1e-7};
  // Well above the error of such differences, and well below any slip in a formula.
  private static final double TOLERANCE = 1e-4;
  // For identities that need no differences.
  private static final double ROUNDING = 1e-9;

  /** A statement about a row, which gives null where it holds and otherwise what was seen. */
  private interface Claim {
    @Nullable String test(int row);
  }

  private final LossFunction function;
  private final SplittableRandom random;
  private final Findings findings = new Findings();
  private final double[] targets;
  private final double[][] scores;
  private final int width;

  public LossCheck(Loss loss, Map<String, ?> parameters, long seed) {
    Arguments arguments = Arguments.of(loss, parameters);
    loss.check(arguments);
    function = loss.function(arguments);
    if (function == null) {
      throw new InputException("the loss " + loss.name() + " returned null from function()");
    }
    random = new SplittableRandom(seed);
    width = loss.target() == Loss.Target.CLASSES ? CLASSES : 1;
    targets = DoubleStream.generate(() -> target(loss)).limit(ROWS).toArray();
    scores = numbers();
  }

  /** Makes every check. */
  public Findings run() {
    try {
      PlainBlock at = evaluate(scores);
      boolean kept =
          Arrays.equals(at.targets(), targets)
              && IntStream.range(0, width).allMatch(k -> Arrays.equals(at.scores(k), scores[k]));
      findings.add(kept, "the scores and targets are " + (kept ? "left unchanged" : "overwritten"));
      check(
          "values and derivatives are finite",
          row ->
              Double.isFinite(at.values()[row] + slope(at, ones(), row))
                  ? null
                  : "one is not finite, or was not written");
      if (findings.passed()) {
        checkDerivatives(at);
        checkSecondDerivatives(at);
        checkSeveralScores(at);
        checkConjugate(at);
      }
    } catch (RuntimeException | LinkageError e) {
      findings.add(false, "the loss threw " + Text.thrown(e));
    }
    return findings;
  }

  private void checkDerivatives(PlainBlock at) {
    double[][] direction = directions();
    check(
        "the derivatives match finite differences",
        matches(row -> slope(at, direction, row), direction, (block, row) -> block.values()[row]));
    PlainBlock far = evaluate(numbers());
    double[][] chord = new double[width][ROWS];
    for (int k = 0; k < width; k++) {
      for (int row = 0; row < ROWS; row++) {
        chord[k][row] = far.scores(k)[row] - scores[k][row];
      }
    }
    check(
        "the loss lies above its tangents, as a convex one does",
        row -> {
          double tangent = at.values()[row] + slope(at, chord, row);
          return far.values()[row] >= tangent - ROUNDING * (1 + Math.abs(tangent))
              ? null
              : "at the score " + number(far.scores(0)[row]) + " it lies below its tangent";
        });
    OptionalDouble bound = function.curvatureBound();
    if (bound.isEmpty()) {
      findings.skip("no curvature bound is declared, so only auto and ugm-adaptive can fit it");
      return;
    }
    PlainBlock near = evaluate(moved(direction, STEPS[0]));
    check(
        "the curvature bound " + number(bound.getAsDouble()) + " holds",
        row -> {
          double curvature =
              (slope(near, direction, row) - slope(at, direction, row)) / (STEPS[0] * size(row));
          return curvature <= bound.getAsDouble() * (1 + TOLERANCE)
              ? null
              : "the curvature is " + number(curvature);
        });
    // A kink is too narrow for differences to meet, but a chord can cross it.
    check(
        "the bound also holds along chords",
        row -> {
          double squares = Arrays.stream(chord).mapToDouble(each -> each[row] * each[row]).sum();
          double curvature = (slope(far, chord, row) - slope(at, chord, row)) / squares;
          return curvature <= bound.getAsDouble() * (1 + TOLERANCE)
              ? null
              : "the mean curvature up to the score "
                  + number(far.scores(0)[row])
                  + " is "
                  + number(curvature);
        });
  }

  private void checkSecondDerivatives(PlainBlock at) {
    double[][] left = directions();
    double[][] right = directions();
    double[] form = new double[ROWS];
    boolean offered = true;
    for (int k = 0; k < width; k++) {
      for (int l = 0; l < width && offered; l++) {
        double[] entries = at.blank();
        offered = function.secondDerivatives(at, k, l, entries);
        for (int row = 0; row < ROWS; row++) {
          form[row] += left[k][row] * entries[row] * right[l][row];
        }
      }
    }
    RowFigure slope = (block, row) -> slope(block, left, row);
    if (offered) {
      check(
          "the second derivatives match finite differences",
          matches(row -> form[row], right, slope));
    } else {
      findings.skip("no second derivatives are offered, so they are found by differences");
    }
    double[][] product = Stream.generate(at::blank).limit(width).toArray(double[][]::new);
    if (function.hessianTimes(at, right, product)) {
      check(
          "the Hessian products match finite differences",
          matches(
              row ->
                  IntStream.range(0, width).mapToDouble(k -> left[k][row] * product[k][row]).sum(),
              right,
              slope));
    }
  }

  private void checkSeveralScores(PlainBlock at) {
    if (width == 1) {
      return;
    }
    double[][] first = new double[width][ROWS];
    Arrays.fill(first[0], 1);
    PlainBlock raised = evaluate(moved(first, 0.1));
    check(
        "raising one score raises no other derivative",
        row ->
            IntStream.range(1, width)
                    .allMatch(k -> raised.derivatives(k)[row] <= at.derivatives(k)[row] + ROUNDING)
                ? null
                : "raising the first score does");
    PlainBlock shifted = evaluate(moved(ones(), 0.1));
    check(
        "raising all scores lowers no derivative",
        row ->
            IntStream.range(0, width)
                    .allMatch(k -> shifted.derivatives(k)[row] >= at.derivatives(k)[row] - ROUNDING)
                ? null
                : "it does");
    boolean ignored =
        IntStream.range(0, ROWS)
            .allMatch(row -> agree(shifted.values()[row], at.values()[row], ROUNDING));
    findings.add(
        ignored == function.ignoresCommonShift(),
        "a common shift of the scores "
            + (ignored ? "changes nothing" : "changes the loss")
            + ", and ignoresCommonShift() is "
            + function.ignoresCommonShift()
            + (ignored == function.ignoresCommonShift() ? "" : "; make it return " + ignored));
  }

  private void checkConjugate(PlainBlock at) {
    double[] conjugates = at.blank();
    if (!function.conjugate(at, conjugates)) {
      findings.skip("no conjugate is offered");
      return;
    }
    check(
        "the conjugate meets Fenchel's equality",
        row -> {
          double expected = slope(at, scores, row) - at.values()[row];
          return agree(conjugates[row], expected, ROUNDING)
              ? null
              : "it is " + number(conjugates[row]) + " and should be " + number(expected);
        });
  }

  private interface RowFigure {
    double of(PlainBlock block, int row);
  }

  /** That the given numbers are the rates at which a figure changes along the direction. */
  private Claim matches(IntToDoubleFunction given, double[][] direction, RowFigure figure) {
    List<PlainBlock> ahead =
        Arrays.stream(STEPS).mapToObj(step -> evaluate(moved(direction, step))).toList();
    List<PlainBlock> behind =
        Arrays.stream(STEPS).mapToObj(step -> evaluate(moved(direction, -step))).toList();
    return row -> {
      double measured = 0;
      for (int i = 0; i < STEPS.length; i++) {
        double there = figure.of(ahead.get(i), row);
        measured = (there - figure.of(behind.get(i), row)) / (2 * STEPS[i] * size(row));
        double allowed =
            TOLERANCE * Math.abs(measured) + 16 * Math.ulp(1 + Math.abs(there)) / STEPS[i];
        if (Math.abs(given.applyAsDouble(row) - measured) <= allowed) {
          return null;
        }
      }
      return "it gives "
          + number(given.applyAsDouble(row))
          + " and differences give "
          + number(measured);
    };
  }

  private void check(String statement, Claim claim) {
    for (int row = 0; row < ROWS; row++) {
      String seen = claim.test(row);
      if (seen != null) {
        int failed = row;
        findings.add(
            false,
            "it is false that "
                + statement
                + ": with the target "
                + number(targets[row])
                + " and the score"
                + (width == 1 ? " " : "s ")
                + Arrays.stream(scores)
                    .map(each -> number(each[failed]))
                    .collect(Collectors.joining(", "))
                + ", "
                + seen);
        return;
      }
    }
    findings.add(true, statement);
  }

  private PlainBlock evaluate(double[][] at) {
    PlainBlock block = new PlainBlock(targets, at);
    function.evaluate(block);
    return block;
  }

  private double[][] moved(double[][] direction, double step) {
    double[][] moved = new double[width][ROWS];
    for (int k = 0; k < width; k++) {
      for (int row = 0; row < ROWS; row++) {
        moved[k][row] = scores[k][row] + step * size(row) * direction[k][row];
      }
    }
    return moved;
  }

  private double slope(PlainBlock at, double[][] direction, int row) {
    return IntStream.range(0, width)
        .mapToDouble(k -> at.derivatives(k)[row] * direction[k][row])
        .sum();
  }

  private double size(int row) {
    return 1 + Math.abs(scores[0][row]);
  }

  private double target(Loss loss) {
    return switch (loss.target()) {
      case TWO_CLASSES -> random.nextBoolean() ? 1 : -1;
      case CLASSES -> random.nextInt(CLASSES);
      case NUMBER ->
          DoubleStream.generate(() -> loss.link() == Loss.Link.LOG ? Math.abs(draw()) : draw())
              .limit(MOST_DRAWS)
              .flatMap(drawn -> DoubleStream.of(drawn, Math.rint(drawn)))
              .filter(drawn -> function.objectionTo(drawn).isEmpty())
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "the loss " + loss.name() + " objects to every target that was tried"));
    };
  }

  private double draw() {
    return LARGEST * random.nextDouble(-1, 1) * Math.pow(10, -random.nextInt(4));
  }

  private double[][] numbers() {
    return Stream.generate(() -> DoubleStream.generate(this::draw).limit(ROWS).toArray())
        .limit(width)
        .toArray(double[][]::new);
  }

  /** A unit direction for each row; with one score, always upwards. */
  private double[][] directions() {
    double[][] directions = width == 1 ? ones() : numbers();
    for (int row = 0; row < ROWS; row++) {
      double squares = 0;
      for (double[] each : directions) {
        squares += each[row] * each[row];
      }
      for (double[] each : directions) {
        each[row] /= Math.sqrt(squares);
      }
    }
    return directions;
  }

  private double[][] ones() {
    return Stream.generate(() -> DoubleStream.generate(() -> 1).limit(ROWS).toArray())
        .limit(width)
        .toArray(double[][]::new);
  }

  private static boolean agree(double a, double b, double tolerance) {
    return Math.abs(a - b) <= tolerance * (1 + Math.abs(b));
  }

  private static String number(double value) {
    return Text.number(value, 6);
  }
}
