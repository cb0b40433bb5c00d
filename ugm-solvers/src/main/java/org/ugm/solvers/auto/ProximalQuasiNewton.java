package org.ugm.solvers.auto;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/**
 * Minimises a limited-memory BFGS model of f together with the penalty. That costs no evaluation.
 */
final class ProximalQuasiNewton {
  private final Preconditioner preconditioner;
  private final SecantPairs pairs;

  ProximalQuasiNewton(Step first, int memory) {
    preconditioner = StepChooser.diagonal(first);
    pairs = new SecantPairs(first, memory, preconditioner);
  }

  SecantPairs pairs() {
    return pairs;
  }

  /** Writes the model's minimum to the point. Null if there is no model. */
  @Nullable Proposal propose(Step step, double[] point) {
    preconditioner.refresh(step);
    double[] diagonal = diagonal(step);
    if (!Arrays.stream(diagonal).allMatch(entry -> entry > 0 && Double.isFinite(entry))) {
      return null;
    }
    QuadraticModel model = QuadraticModel.of(pairs.list(), diagonal);
    PenaltyFunction penalty = step.setup().penalty().orElseThrow();
    if (penalty instanceof SeparablePenalty terms) {
      new ActiveSetSolve(step, terms, model, point).run();
      return Proposal.of(step, point, false);
    }
    double bound = new ProximalSolve(step, penalty, model, point).run();
    return Proposal.of(step, point, false).sharpened(bound, step.valueNoise());
  }

  /**
   * The multiple of the preconditioner that fits the newest pair; with none, for a step of length
   * one.
   */
  private double[] diagonal(Step step) {
    double[] diagonal = new double[step.x().length];
    Arrays.fill(diagonal, 1);
    if (pairs.list().isEmpty()) {
      Vectors.scale(step.gradientNorm(), diagonal, diagonal);
      return diagonal;
    }
    preconditioner.solve(diagonal);
    SecantPairs.Pair newest = pairs.list().get(pairs.list().size() - 1);
    if (preconditioner.isLearnt()) {
      confine(diagonal, newest.step);
    }
    // The gradient also changes in coordinates that are held, which says
    // nothing of the others' scale.
    double[] change = new double[diagonal.length];
    Arrays.setAll(change, i -> newest.step[i] == 0 ? 0 : newest.change[i] * Math.sqrt(diagonal[i]));
    double norm = Vectors.norm(change);
    double scale = norm / newest.slopeChange * norm;
    Arrays.setAll(diagonal, i -> scale / diagonal[i]);
    return diagonal;
  }

  /**
   * Steps teach nothing of a coordinate that is held, so those that move set the range of the
   * scales.
   */
  private static void confine(double[] scales, double[] lastStep) {
    DoubleSummaryStatistics range =
        IntStream.range(0, scales.length)
            .filter(i -> lastStep[i] != 0)
            .mapToDouble(i -> scales[i])
            .summaryStatistics();
    boolean narrow = range.getMax() < LearntDiagonal.LEAST_SPREAD * range.getMin();
    Arrays.setAll(
        scales, i -> narrow ? 1 : Math.max(range.getMin(), Math.min(range.getMax(), scales[i])));
  }
}
