package org.ugm.solvers.auto;

import org.ugm.api.Curvature;
import org.ugm.api.InputException;
import org.ugm.api.Step;

/** Picks the fast step from the problem's shape. It never reads a clock, so runs repeat. */
final class StepChooser {
  private static final int LARGEST_HESSIAN = 2500;
  private static final int LARGEST_IN_CACHE = 1 << 18;
  private static final int MOST_PAIRS = 30;
  private static final int FEWEST_PAIRS = 5;
  // The price of one element of a vector operation, in the multiply-adds of a matrix kernel.
  private static final double VECTOR_COST = 4;

  private StepChooser() {}

  static FastStep choose(Step step, String kind, int memory) {
    double price = hessianPrice(step);
    return switch (kind) {
      case "random" -> new RandomStep();
      case "quasi-newton" -> new QuasiNewtonStep(step, memory, diagonal(step));
      case "newton" -> {
        require(
            Double.isFinite(price),
            "step=newton needs an objective that offers a dense Hessian, of at most "
                + LARGEST_HESSIAN
                + " rows");
        yield new QuasiNewtonStep(step, memory, new NewtonScaling(0));
      }
      case "newton-cg" -> {
        require(
            offersProducts(step), "step=newton-cg needs an objective that offers Hessian products");
        yield new NewtonCgStep(step);
      }
      default -> {
        if (offersProducts(step) && isQuadratic(step)) {
          yield new NewtonCgStep(step);
        }
        if (offersProducts(step)
            && Double.isInfinite(price)
            && affordablePairs(step) < FEWEST_PAIRS) {
          yield new Handover(step, memory);
        }
        yield new QuasiNewtonStep(
            step, memory, Double.isFinite(price) ? new NewtonScaling(price) : diagonal(step));
      }
    };
  }

  static Preconditioner diagonal(Step step) {
    return step.curvature().isPresent()
        ? new DiagonalScaling()
        : new LearntDiagonal(step.x().length);
  }

  static int memoryFor(Step step) {
    return (int) Math.max(2 * FEWEST_PAIRS, Math.min(MOST_PAIRS, affordablePairs(step)));
  }

  /** With a penalty, each step forms the products of all pairs with each other. */
  static int memoryWithPenalty(Step step) {
    return (int) Math.max(2 * FEWEST_PAIRS, Math.min(MOST_PAIRS, Math.sqrt(affordablePairs(step))));
  }

  static boolean isQuadratic(Step step) {
    return step.curvature().map(Curvature::isConstant).orElse(false);
  }

  /** As many pairs as cost about one gradient to apply. A lambda's gradient is taken to be dear. */
  private static double affordablePairs(Step step) {
    int dimension = step.x().length;
    double perElement = dimension > LARGEST_IN_CACHE ? 4 * VECTOR_COST : VECTOR_COST;
    return step.curvature().map(Curvature::gradientCost).orElse(1e8) / (4 * perElement * dimension);
  }

  private static boolean offersProducts(Step step) {
    return step.curvature()
        .filter(curvature -> Double.isFinite(curvature.productCost()))
        .isPresent();
  }

  /** Whether line-search trials are so cheap that every search should be close. */
  static boolean trialsAreCheap(Step step) {
    return step.curvature()
        .map(
            curvature ->
                curvature.isConstant() || 20 * curvature.trialCost() < curvature.gradientCost())
        .orElse(false);
  }

  /** Whether a trial costs as much as a gradient, as on a cluster. */
  static boolean trialsAreDear(Step step) {
    return step.curvature().map(Curvature::isRemote).orElse(false);
  }

  /** The price of a factored Hessian in quasi-Newton steps; infinite if there is none to be had. */
  private static double hessianPrice(Step step) {
    double dimension = step.x().length;
    return step.curvature()
        .filter(curvature -> dimension <= LARGEST_HESSIAN)
        .map(
            curvature ->
                (curvature.hessianCost() + VECTOR_COST * dimension * dimension * dimension / 6)
                    / curvature.gradientCost())
        .orElse(Double.POSITIVE_INFINITY);
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException("auto: " + message);
    }
  }
}
