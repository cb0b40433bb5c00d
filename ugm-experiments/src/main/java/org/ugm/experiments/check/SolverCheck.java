package org.ugm.experiments.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Arguments;
import org.ugm.api.InputException;
import org.ugm.api.Listener;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Solver;
import org.ugm.core.Ugm;
import org.ugm.core.io.Text;

/** Runs a solver on many test functions. */
public final class SolverCheck {
  private static final double[] KAPPAS = {1, 1.001, 1.6, 4, 25, 100, 1e3, 1e4, 1e6};

  // Beyond this, the test functions' flat parts are lost in the rounding of their steep ones.
  private static final double GREATEST_KAPPA = 1e10;
  private static final int DRAWS = 12;
  private static final int PENALISED_DRAWS = 6;
  private static final int MOST_STEPS = 600;
  // Up to this condition number, even gradient descent arrives within the steps allowed.
  private static final double EASY_KAPPA = 25;
  // The shares of the first gap that count as having arrived, and as not having arrived.
  private static final double ARRIVED = 1e-10;
  private static final double ASTRAY = 1e-4;

  private final Solver solver;
  private final Options options;
  private final long seed;
  private final double[] kappas;
  private final Findings findings = new Findings();
  private final List<TestFunction> accepted = new ArrayList<>();
  private @Nullable InputException refusal;

  public SolverCheck(Solver solver, Map<String, ?> parameters, long seed) {
    this(solver, parameters, seed, KAPPAS);
  }

  /** With condition numbers that rise geometrically over a range. */
  public SolverCheck(
      Solver solver,
      Map<String, ?> parameters,
      long seed,
      double leastKappa,
      double greatestKappa) {
    this(solver, parameters, seed, spread(leastKappa, greatestKappa));
  }

  private SolverCheck(Solver solver, Map<String, ?> parameters, long seed, double[] kappas) {
    this.kappas = kappas;
    Arguments.of(solver, parameters);
    this.solver = solver;
    this.seed = seed;
    options =
        Options.defaults()
            .withSolver(solver.name(), parameters)
            .withTolerance(0)
            .withMaxIterations(MOST_STEPS);
  }

  private static double[] spread(double least, double greatest) {
    if (!(least >= 1 && least <= greatest && greatest <= GREATEST_KAPPA)) {
      throw new InputException(
          "kappa must be in [1, 1e10], and a range must rise, not "
              + least
              + (least == greatest ? "" : ".." + greatest));
    }
    int last = KAPPAS.length - 1;
    return IntStream.rangeClosed(0, last)
        .mapToDouble(
            i -> i == last ? greatest : least * Math.pow(greatest / least, (double) i / last))
        .toArray();
  }

  /** Makes every check. */
  public Findings run() {
    try {
      checkGuarantee(draw(DRAWS, false), "");
      if (refusal != null && accepted.isEmpty()) {
        throw refusal;
      }
      checkIndependence("");
      if (solver.takesPenalties()) {
        checkPenalties();
      }
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      findings.add(false, "the solver threw " + Text.thrown(e));
    }
    return findings;
  }

  private List<TestFunction> draw(int draws, boolean penalised) {
    SplittableRandom random = new SplittableRandom(seed);
    List<TestFunction> functions = new ArrayList<>();
    for (int draw = 0; draw < draws; draw++) {
      for (double kappa : kappas) {
        for (TestFunction.Family family : TestFunction.Family.values()) {
          functions.add(new TestFunction(family, kappa, random.nextLong(), penalised));
        }
      }
    }
    return functions;
  }

  private void checkPenalties() {
    accepted.clear();
    refusal = null;
    List<TestFunction> functions = draw(PENALISED_DRAWS, true);
    checkGuarantee(functions, "with penalties, ");
    if (accepted.isEmpty()) {
      findings.add(false, "the solver declares that it takes penalties, but refused them all");
      return;
    }
    checkArrival(functions, draw(PENALISED_DRAWS, false));
    checkIndependence("with penalties, ");
  }

  /** A solver that ignores the penalty breaks no guarantee if it gives none, but ends elsewhere. */
  private void checkArrival(List<TestFunction> penalised, List<TestFunction> smooth) {
    int tested = 0;
    for (int i = 0; i < penalised.size(); i++) {
      TestFunction function = penalised.get(i);
      if (function.kappa > EASY_KAPPA
          || !accepted.contains(function)
          || !arrives(smooth.get(i), ARRIVED)) {
        continue;
      }
      if (!arrives(function, ASTRAY)) {
        findings.add(
            false,
            "the solver declares that it takes penalties, but does not reach the minimum of "
                + function
                + ", as it does without the penalty. It is function "
                + (i + 1)
                + " of seed "
                + seed);
        return;
      }
      tested++;
    }
    if (tested == 0) {
      findings.skip(
          "reaching the minimum with penalties: the solver is too slow without them, or kappa too"
              + " large");
    } else {
      findings.add(
          true, "with penalties, it reaches the minimum of " + Text.count(tested, "function"));
    }
  }

  private boolean arrives(TestFunction function, double share) {
    try {
      double first = Ugm.minimize(function.objective, solver, options.withMaxIterations(0)).value();
      double target = share * first + function.valueNoise;
      return Ugm.minimize(function.objective, solver, options.withTarget(target)).value() <= target;
    } catch (InputException refused) {
      return false;
    }
  }

  private void checkGuarantee(List<TestFunction> functions, String setting) {
    GuaranteeTally tally = new GuaranteeTally(findings, seed, setting);
    for (int i = 0; i < functions.size(); i++) {
      GuaranteeListener listener = new GuaranteeListener(functions.get(i));
      Result result = attempt(functions.get(i), listener);
      if (result != null) {
        tally.add(i + 1, functions.get(i), listener, result);
      }
    }
    if (refusal != null) {
      findings.skip(
          Text.count(functions.size() - accepted.size(), "function")
              + " that the solver refused, as in: "
              + refusal.getMessage());
    }
    tally.report();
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
  private void checkIndependence(String setting) {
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
        setting
            + (repeats
                ? "runs repeat exactly"
                : "two runs on the same function differ; seed any randomness, and keep state in the"
                    + " schedule"));
    if (repeats) {
      findings.add(
          independent,
          setting
              + (independent
                  ? "interleaved runs share no state"
                  : "one run changes another; keep state in the schedule, not in the solver or in"
                      + " static fields"));
    }
  }

  private List<Double> path(Objective objective, Options how) {
    return Ugm.minimize(objective, solver, how).trace().stream()
        .flatMap(row -> Stream.of(row.value(), row.q(), row.theta()))
        .toList();
  }
}
