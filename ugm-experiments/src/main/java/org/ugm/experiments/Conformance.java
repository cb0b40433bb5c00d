package org.ugm.experiments;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ugm.api.Arguments;
import org.ugm.api.Loss;
import org.ugm.api.Penalty;
import org.ugm.api.Problem;
import org.ugm.api.Solver;
import org.ugm.experiments.check.Findings;
import org.ugm.experiments.check.LossCheck;
import org.ugm.experiments.check.ObjectiveCheck;
import org.ugm.experiments.check.PenaltyCheck;
import org.ugm.experiments.check.SolverCheck;

/**
 * Tests a plugin against its own claims, on seeded samples. A pass is evidence, not proof.
 *
 * <pre>{@code
 * Conformance.ofSolver(new MySolver()).assertPassed();
 * }</pre>
 */
public final class Conformance {
  /**
   * The best rate that a solver could claim at one κ, going by these samples.
   *
   * @param seen the slowest step of the guarantee's quantity; for a bound, its slowest mean rate
   *     over a run; without a guarantee, that of f − f*
   * @param claimed the rate of the guarantee, if it has one for each step
   */
  public record Rate(double kappa, double seen, OptionalDouble claimed) {}

  private final Findings findings;

  private Conformance(Findings findings) {
    this.findings = findings;
  }

  /** Checks a solver with its default parameters. */
  public static Conformance ofSolver(Solver solver) {
    return ofSolver(solver, Map.of(), 1);
  }

  /**
   * Checks the declared guarantee at every step, on functions with known minimisers, and that runs
   * repeat and share no state. For a solver that takes penalties, it does so with them too.
   */
  public static Conformance ofSolver(Solver solver, Map<String, ?> parameters, long seed) {
    return new Conformance(new SolverCheck(solver, parameters, seed).run());
  }

  /**
   * The same with condition numbers from one to another, which may be equal, in place of 1 to 1e6.
   */
  public static Conformance ofSolver(
      Solver solver,
      Map<String, ?> parameters,
      long seed,
      double leastKappa,
      double greatestKappa) {
    return new Conformance(
        new SolverCheck(solver, parameters, seed, leastKappa, greatestKappa).run());
  }

  /** Checks a problem with its default parameters. */
  public static Conformance ofProblem(Problem problem) {
    return ofProblem(problem, Map.of(), 1);
  }

  /**
   * Checks the derivatives against finite differences, and L and μ against pairs of points; and any
   * penalty and duality gap.
   */
  public static Conformance ofProblem(Problem problem, Map<String, ?> parameters, long seed) {
    return new Conformance(
        new ObjectiveCheck(problem.objective(Arguments.of(problem, parameters)), seed).run());
  }

  /** Checks a loss with its default parameters. */
  public static Conformance ofLoss(Loss loss) {
    return ofLoss(loss, Map.of(), 1);
  }

  /** Checks that a loss is convex, and that all that it offers agrees with its values. */
  public static Conformance ofLoss(Loss loss, Map<String, ?> parameters, long seed) {
    return new Conformance(new LossCheck(loss, parameters, seed).run());
  }

  /** Checks a penalty with its default parameters. */
  public static Conformance ofPenalty(Penalty penalty) {
    return ofPenalty(penalty, Map.of(), 1);
  }

  /** Checks the proximal map, and the conjugate if there is one, against the penalty's values. */
  public static Conformance ofPenalty(Penalty penalty, Map<String, ?> parameters, long seed) {
    return new Conformance(PenaltyCheck.of(penalty, parameters, seed));
  }

  /** Whether no check failed. See also {@link #lacksGuarantee}. */
  public boolean passed() {
    return findings.passed();
  }

  /** Whether the solver declares no guarantee, so that a pass says nothing of its convergence. */
  public boolean lacksGuarantee() {
    return findings.lacksGuarantee();
  }

  /** For a solver, by rising κ. */
  public List<Rate> rates() {
    return findings.rates().entrySet().stream()
        .map(at -> new Rate(at.getKey(), at.getValue().seen(), at.getValue().claimed()))
        .toList();
  }

  /** The greatest ratio of what was seen to what a solver's guarantee allows; above 1 fails. */
  public OptionalDouble worstRatio() {
    return findings.worstRatio();
  }

  /** A line for each check, starting with "ok", "FAILED" or "skipped". */
  public List<String> lines() {
    return findings.lines();
  }

  /** Throws an {@link AssertionError} with the findings, unless every check passed. */
  public void assertPassed() {
    if (!passed()) {
      throw new AssertionError(toString());
    }
  }

  @Override
  public String toString() {
    return String.join("\n", lines());
  }
}
