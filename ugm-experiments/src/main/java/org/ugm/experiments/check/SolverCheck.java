package org.ugm.experiments.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Arguments;
import org.ugm.api.Guarantee;
import org.ugm.api.InputException;
import org.ugm.api.Listener;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Solver;
import org.ugm.api.Status;
import org.ugm.core.Ugm;
import org.ugm.core.io.Text;

/** Runs a solver on many test functions. */
public final class SolverCheck {
  private static final double[] KAPPAS = {1, 1.001, 1.6, 4, 25, 100, 1e3, 1e4, 1e6};
  private static final Set<Status> SOUND_ENDS =
      Set.of(Status.CONVERGED, Status.MAX_ITERATIONS, Status.STOPPED, Status.STALLED);
  private static final int DRAWS = 12;
  private static final int MOST_STEPS = 600;

  private final Solver solver;
  private final Options options;
  private final long seed;
  private final Findings findings = new Findings();
  private final List<TestFunction> accepted = new ArrayList<>();
  private @Nullable InputException refusal;

  public SolverCheck(Solver solver, Map<String, ?> parameters, long seed) {
    Arguments.of(solver, parameters);
    this.solver = solver;
    this.seed = seed;
    options =
        Options.defaults()
            .withSolver(solver.name(), parameters)
            .withTolerance(0)
            .withMaxIterations(MOST_STEPS);
  }

  /** Makes every check. */
  public Findings run() {
    SplittableRandom random = new SplittableRandom(seed);
    List<TestFunction> functions = new ArrayList<>();
    for (int draw = 0; draw < DRAWS; draw++) {
      for (double kappa : KAPPAS) {
        for (TestFunction.Family family : TestFunction.Family.values()) {
          functions.add(new TestFunction(family, kappa, random.nextLong()));
        }
      }
    }
    try {
      checkGuarantee(functions);
      checkIndependence();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      findings.add(false, "the solver threw " + Text.thrown(e));
    }
    return findings;
  }

  private void checkGuarantee(List<TestFunction> functions) {
    Guarantee declared = null;
    double worst = 0;
    int steps = 0;
    int tested = 0;
    for (TestFunction function : functions) {
      GuaranteeListener listener = new GuaranteeListener(function);
      Result result = attempt(function, listener);
      if (result == null) {
        continue;
      }
      String violation = listener.violation();
      if (violation == null
          && listener.guarantee() != null
          && !SOUND_ENDS.contains(result.status())) {
        violation = result.message();
      }
      worst = Math.max(worst, listener.worstRatio());
      if (violation != null) {
        findings.noteRatio(worst);
        findings.add(
            false,
            "counterexample: on "
                + function
                + ", "
                + violation
                + ". It is function "
                + (functions.indexOf(function) + 1)
                + " of seed "
                + seed
                + ", with x0 = "
                + Arrays.toString(function.objective.start())
                + " and x* = "
                + Arrays.toString(function.minimiser)
                + "; the same seed gives it again");
        return;
      }
      declared = listener.guarantee() != null ? listener.guarantee() : declared;
      tested += listener.guarantee() != null ? 1 : 0;
      steps += listener.steps();
    }
    if (refusal != null) {
      if (accepted.isEmpty()) {
        throw refusal;
      }
      findings.skip(
          Text.count(functions.size() - accepted.size(), "function")
              + " that the solver refused, as in: "
              + refusal.getMessage());
    }
    if (declared == null) {
      findings.skip("the guarantee: this solver declares none");
    } else {
      findings.noteRatio(worst);
      findings.add(
          true,
          declared.statement()
              + ": "
              + steps
              + " steps on "
              + tested
              + " functions, worst ratio to the bound "
              + Text.number(worst, 9));
    }
  }

  private @Nullable Result attempt(TestFunction function, Listener listener) {
    try {
      Result result = Ugm.minimize(function.objective, solver, options.withListener(listener));
      accepted.add(function);
      return result;
    } catch (InputException e) {
      refusal = e;
      return null;
    }
  }

  /** Another run inside the listener interleaves the two exactly, with no threads to race. */
  private void checkIndependence() {
    Options brief = options.withMaxIterations(30).withTrace(true);
    boolean repeats = true;
    boolean independent = true;
    for (int i = accepted.size() - 1; i >= Math.max(0, accepted.size() - 12); i--) {
      Objective objective = accepted.get(i).objective;
      Objective other = accepted.get(Math.floorMod(i - 7, accepted.size())).objective;
      List<Double> alone = path(objective, brief);
      repeats &= alone.equals(path(objective, brief));
      independent &=
          alone.equals(
              path(
                  objective,
                  brief.withListener(
                      progress -> !path(other, brief.withMaxIterations(3)).isEmpty())));
    }
    findings.add(
        repeats,
        repeats
            ? "runs repeat exactly"
            : "two runs on the same function differ; seed any randomness, and keep state in the"
                + " schedule");
    if (repeats) {
      findings.add(
          independent,
          independent
              ? "interleaved runs share no state"
              : "one run changes another; keep state in the schedule, not in the solver or in"
                  + " static fields");
    }
  }

  private List<Double> path(Objective objective, Options how) {
    return Ugm.minimize(objective, solver, how).trace().stream()
        .flatMap(row -> Stream.of(row.value(), row.q(), row.theta()))
        .toList();
  }
}
