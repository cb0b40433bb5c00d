package org.ugm.problems.newton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ugm.api.SeparablePenalty;
import org.ugm.problems.sums.ColumnSums;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.Place;

/**
 * Proposes a point for {@code auto}, by a few proximal Newton steps on a working set. It proves
 * nothing, and the solver checks what it gets. What it learns serves the next call and the next λ.
 */
public final class ProximalNewton {
  /** Weights, with intercepts that are about the best for them. */
  public record Proposal(double[] weights, double[] intercepts) {}

  // Enough to finish from a warm start, and few enough for limits and listeners to be heard.
  private static final int MOST_STEPS = 20;
  private static final int MOST_IDLE_STEPS = 3;
  // The gap to aim for, as a share of the tolerance and of the gap at the start.
  private static final double OF_TOLERANCE = 0.5;
  private static final double OF_START = 1e-2;
  // While weights that would gain are left out, the residual need fall only to this share.
  private static final double ROUGH = 0.2;
  // A dense Hessian is taken if it costs this many passes, plus all that
  // doing without one has cost.
  private static final double CHEAP_HESSIAN = 15;
  private static final double KEPT_HESSIAN = 100;
  // A working set of which under this share is not zero, give or take a few, is chosen afresh.
  private static final double LEAST_OCCUPANCY = 0.25;
  private static final int FEW_SLOTS = 100;

  // On a cluster a Newton solve takes about so many jobs, within which quasi-Newton steps finish a
  // well-conditioned problem. So those come first, but only once on a path, where the
  // Hessian serves many fits.
  private static final int JOBS_OF_A_SOLVE = 10;

  private final ColumnSums sums;
  private final int width;
  private final boolean ignoresCommonShift;
  private final int intercepts;
  private final WorkingSet workingSet;
  private final GramModel gram;
  private final StepSearch search;
  private @Nullable ColumnModel columns;
  private int calls;

  /** There is an intercept for each of the scores, or none. */
  public ProximalNewton(ColumnSums sums, ConfiguredLoss loss, boolean hasIntercepts) {
    this.sums = sums;
    width = loss.width();
    ignoresCommonShift = loss.ignoresCommonShift();
    intercepts = hasIntercepts ? width : 0;
    int dimension = sums.profile().columns() * width;
    workingSet = new WorkingSet(sums.profile(), width, intercepts, sums.matrix().isEmpty());
    gram = new GramModel(sums, dimension);
    search = new StepSearch(sums.rows(), dimension);
  }

  /** The evaluations on working sets so far. */
  public long trials() {
    return search.trials();
  }

  public long hessians() {
    return gram.hessians();
  }

  public long hessianProducts() {
    return columns == null ? 0 : columns.products();
  }

  /**
   * Steps from a place whose intercepts are at their best, given the mean loss and its gradient
   * there.
   *
   * @param tolerance the duality gap that would suffice; zero if none would
   * @param mostTrials the evaluations that it may spend
   * @return null on a cluster, if a dense Hessian would not pay
   */
  public @Nullable Proposal propose(
      SeparablePenalty penalty,
      Place place,
      double loss,
      double[] gradient,
      double tolerance,
      long mostTrials) {
    if (sums.matrix().isEmpty() && calls++ < JOBS_OF_A_SOLVE) {
      return null;
    }
    double[] weights = place.x().coordinates().clone();
    Subproblem problem =
        new Subproblem(sums, workingSet.select(penalty, weights, gradient), intercepts, penalty);
    if (sums.matrix().isEmpty() && modelFor(problem) == null) {
      return null;
    }
    search.begin(mostTrials);
    Subproblem.Iterate end = descend(problem, problem.iterateAt(place, loss, gradient), tolerance);
    problem.selection.scatter(end.x(), weights);
    if (ignoresCommonShift) {
      CommonShift.makeZeros(penalty, problem.selection, weights);
    }
    return new Proposal(weights, end.place().intercepts());
  }

  private Subproblem.Iterate descend(
      Subproblem problem, Subproblem.Iterate start, double tolerance) {

    double gapGoal =
        Math.min(
            OF_START * problem.gap(start),
            tolerance > 0 ? OF_TOLERANCE * tolerance : Double.MAX_VALUE);
    Subproblem.Iterate at = start;
    double residual = problem.residual(at.x(), problem.smoothGradient(at));
    double residualGoal = workingSet.isComplete() ? 0 : ROUGH * residual;
    double least = residual;
    for (int steps = 0, idle = 0;
        steps < MOST_STEPS && idle < MOST_IDLE_STEPS && residual > residualGoal;
        steps++) {
      NewtonModel model = modelFor(problem);
      Subproblem.Iterate next =
          model == null
              ? null
              : search.towards(problem, at, model.minimiser(problem, at, search.stiffness()));
      if (model == null || next == null) {
        gram.expire();
        break;
      }
      double nextResidual = problem.residual(next.x(), problem.smoothGradient(next));
      model.observe(nextResidual / residual);
      idle =
          nextResidual < least || StepSearch.isLower(problem.value(next), problem.value(at))
              ? 0
              : idle + 1;
      at = next;
      residual = nextResidual;
      least = Math.min(least, residual);
      if (problem.gap(at) <= gapGoal || isMostlyZero(at.x())) {
        break;
      }
    }
    return at;
  }

  private static boolean isMostlyZero(double[] x) {
    return x.length > FEW_SLOTS
        && Arrays.stream(x).filter(weight -> weight != 0).count() + FEW_SLOTS
            < LEAST_OCCUPANCY * x.length;
  }

  private @Nullable NewtonModel modelFor(Subproblem problem) {
    // While the stiffness changes, a Hessian serves one step alone.
    double credit = columns == null || search.stiffness() > 0 ? 0 : columns.spent();
    // One that is at hand is extended far more often than it is replaced.
    boolean atHand = gram.mostlyCovers(problem) && search.stiffness() == 0;
    if (gram.suits(
        problem, (atHand ? KEPT_HESSIAN : CHEAP_HESSIAN) * problem.passCost() + credit)) {
      return gram;
    }
    gram.expire();
    // Coordinate descent needs the columns at hand.
    if (columns == null && sums.matrix().isPresent()) {
      columns = new ColumnModel(sums, width);
    }
    return columns;
  }
}
