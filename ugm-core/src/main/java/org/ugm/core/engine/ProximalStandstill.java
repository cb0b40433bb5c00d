package org.ugm.core.engine;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Status;
import org.ugm.core.linalg.Vectors;

/**
 * Examines a point of F = f + h. For a separable h, the search for a lower value is the smooth one,
 * on a {@link Face}. For any other, only a gradient mapping that is all noise shows a minimum.
 */
final class ProximalStandstill implements Standstill {
  // Each face holds more coordinates than the last, and costs a whole search.
  private static final int MOST_FACES = 20;
  private static final double BACKTRACK = 4;
  // Enough to shorten a step to the rounding of its length.
  private static final int MOST_BACKTRACKS = 26;
  // Noise is known from a few samples, and a solver that is misled by it ends a few times above it.
  private static final double NOISE_MARGIN = 16;

  private final ProximalIteration step;
  private final Certifier certifier;
  private final GradientCheck gradientCheck;

  ProximalStandstill(ProximalIteration step, Certifier certifier, GradientCheck gradientCheck) {
    this.step = step;
    this.certifier = certifier;
    this.gradientCheck = gradientCheck;
  }

  @Override
  public @Nullable Fault explainStruggle() {
    if (certifier.isDual()) {
      return null;
    }
    Reading here = step.current().reading();
    Jitter jitter = Jitter.around(step, here);
    if (jitter == null) {
      return SmoothStandstill.wall(step, slopes(here));
    }
    step.noise().observe(jitter);
    return gradientCheck.anywhere(here);
  }

  @Override
  public DescentSearch.Finding examine(boolean exactGradient) {
    Reading here = step.current().reading();
    Jitter jitter = Jitter.around(step, here);
    if (jitter == null) {
      return SmoothStandstill.impasse(step, slopes(here));
    }
    step.noise().observe(jitter);
    DescentSearch.Finding finding =
        step.domain().penalty() instanceof SeparablePenalty terms
            ? searchFaces(terms, jitter, exactGradient)
            : judgeMapping(jitter);
    Fault fault =
        finding instanceof DescentSearch.Lower || certifier.isDual()
            ? null
            : gradientCheck.anywhere(here);
    return fault == null ? finding : new DescentSearch.Impasse(fault);
  }

  /** Where a face's lower point lies across an edge, the next face holds what has crossed. */
  private DescentSearch.Finding searchFaces(
      SeparablePenalty terms, Jitter jitter, boolean exactGradient) {
    Reading here = jitter.centre();
    double[] least = step.subgradient(here).vector();
    int[] free = IntStream.range(0, least.length).filter(i -> !isHeld(terms, jitter, i)).toArray();
    for (int faces = 0; faces < MOST_FACES; faces++) {
      if (free.length == 0) {
        return new DescentSearch.Bottom();
      }
      Face face = new Face(step, terms, here, free);
      Iteration smooth =
          new SmoothIteration(face, step.setup(), OptionalLong.empty(), face.start());
      smooth.begin();
      DescentSearch.Finding finding =
          new SmoothStandstill(smooth, new GradientCheck(smooth, certifier, false))
              .examine(exactGradient);
      if (!(finding instanceof DescentSearch.Lower lower)) {
        return finding;
      }
      double[] aim = face.embed(lower.place().point());
      double[] confined = face.confine(aim);
      Reading found = backtrack(face, aim, jitter);
      if (found != null) {
        return new DescentSearch.Lower(found);
      }
      int[] rest = stillFree(free, here.point(), aim, confined, least);
      if (rest.length == free.length) {
        return new DescentSearch.Bottom();
      }
      free = rest;
    }
    return stalled("a search around the point found no decrease but could not rule one out");
  }

  /**
   * Holds the coordinates that stopped the step: those on an edge that it crosses, or else the
   * first to reach one. Holding any other where it is could hide a decrease.
   */
  private static int[] stillFree(
      int[] free, double[] x, double[] aim, double[] confined, double[] least) {
    IntToDoubleFunction reach =
        i ->
            aim[i] == confined[i]
                ? Double.POSITIVE_INFINITY
                : Math.abs((confined[i] - x[i]) / (aim[i] - x[i]));
    // One that F itself pulls off its edge may have been pushed across only by the others.
    int[] rest =
        Arrays.stream(free)
            .filter(i -> reach.applyAsDouble(i) > 0 || least[i] * (aim[i] - confined[i]) > 0)
            .toArray();
    if (rest.length < free.length) {
      return rest;
    }
    double first = Arrays.stream(free).mapToDouble(reach).min().orElseThrow();
    return Arrays.stream(free)
        .filter(i -> aim[i] == confined[i] || reach.applyAsDouble(i) > first)
        .toArray();
  }

  /** Whether no move of the others that rounding would hide could release this coordinate. */
  private static boolean isHeld(SeparablePenalty terms, Jitter jitter, int i) {
    double x = jitter.centre().point()[i];
    double slope = jitter.centre().gradient()[i];
    double doubt =
        jitter.resolution(i)
            + Math.sqrt(2 * jitter.stiffness()[i]) * Math.sqrt(jitter.valueNoise());
    return slope + terms.slopeAbove(i, x) > doubt && slope + terms.slopeBelow(i, x) < -doubt;
  }

  /** A point on the way to the aim, within the face, where F is visibly lower; or null. */
  private @Nullable Reading backtrack(Face face, double[] aim, Jitter jitter) {
    double[] x = jitter.centre().point();
    double[] point = aim.clone();
    for (int tries = 0; tries < MOST_BACKTRACKS; tries++) {
      double[] confined = face.confine(point);
      if (Arrays.equals(confined, x)) {
        break;
      }
      Reading there = total(step.read(confined));
      if (there.isFinite() && there.value() < step.total() - noise(jitter)) {
        return there;
      }
      if (Arrays.equals(confined, point)) {
        break;
      }
      Arrays.setAll(point, i -> x[i] + (point[i] - x[i]) / BACKTRACK);
    }
    return null;
  }

  private DescentSearch.Finding judgeMapping(Jitter jitter) {
    Reading here = jitter.centre();
    Subgradient mapping = step.subgradient(here);
    if (mapping.norm() == 0) {
      return new DescentSearch.Bottom();
    }
    double[] resolution = new double[here.point().length];
    Arrays.setAll(resolution, jitter::resolution);
    double noise = Vectors.norm(resolution) + mapping.error();
    if (!(mapping.norm() <= NOISE_MARGIN * noise)) {
      return new DescentSearch.Undecided(
          new Fault(
              Status.STALLED,
              "there is no more progress, though the gradient mapping is above its rounding"
                  + " error"));
    }
    Reading there =
        Stationarity.downhillOf(
            step,
            slopes(here),
            Math.max(1, SmoothStandstill.LONG_STEP * Vectors.norm(here.point())));
    return mapping.norm()
            <= SmoothStandstill.ROUGH
                * (here.gradientNorm() + Secant.between(here, there).gradientChange())
        ? new DescentSearch.Bottom()
        : new DescentSearch.Impasse(Fault.KINK);
  }

  private double noise(Jitter jitter) {
    return jitter.valueNoise() + Noise.FEW_ULPS * Math.abs(step.penalty(step.current()));
  }

  /** A reading of f, with F for its value. */
  private Reading total(Reading smooth) {
    return new Reading(
        smooth.point(),
        smooth.value() + step.domain().penalty().value(smooth.point()),
        smooth.gradient());
  }

  /** A reading of f, with the subgradient of F for its gradient. */
  private Reading slopes(Reading smooth) {
    return new Reading(smooth.point(), smooth.value(), step.subgradient(smooth).vector());
  }

  private static DescentSearch.Impasse stalled(String message) {
    return new DescentSearch.Impasse(new Fault(Status.STALLED, message));
  }
}
