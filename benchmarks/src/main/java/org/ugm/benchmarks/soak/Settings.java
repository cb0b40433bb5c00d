package org.ugm.benchmarks.soak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ugm.api.Backend;
import org.ugm.api.Options;
import org.ugm.api.Solver;
import org.ugm.core.Plugins;

/** Draws the solver and the options of a run. */
final class Settings {
  private static final List<String> INSTALLED =
      Plugins.installed().all(Solver.class).stream().map(Solver::name).toList();
  private static final List<String> TAKE_PENALTIES =
      Plugins.installed().all(Solver.class).stream()
          .filter(Solver::takesPenalties)
          .map(Solver::name)
          .toList();
  private static final List<String> NEED_NO_SMOOTHNESS = List.of("auto", "ugm-adaptive");
  // These promise no convergence, so an ordinary case cannot ask it of them.
  private static final List<String> UNSURE = List.of("fixed", "heavy-ball");
  private static final double AUTO_SHARE = 0.55;
  // Enough for gradient descent at the condition numbers of ordinary cases.
  private static final int ORDINARY_ITERATIONS = 20_000;
  // Hard cases may never converge. This still passes a refresh of the cached scores.
  private static final int HARD_ITERATIONS = 400;

  private Settings() {}

  static Options draw(Dice dice, Subject subject) {
    String solver = dice.note("solver", solver(dice, subject));
    double distance =
        dice.hardship("distant-start", 0.45) ? dice.note("from", dice.powerOfTen(0, 14)) : 0;
    Options options = Options.defaults().withSolver(solver, parameters(dice, solver, subject));
    double[] start = subject.start(dice, distance);
    // A given start would keep a penalised fit from choosing its own.
    boolean ownStart = subject.hasPenalty() && Arrays.stream(start).allMatch(at -> at == 0);
    return (ownStart ? options : options.withStart(start))
        .withTolerance(dice.note("tolerance", tolerance(dice)))
        .withMaxIterations(dice.note("iterations", iterations(dice)))
        .withBackend(dice.note("backend", dice.oneOf(List.of(Backend.SCALAR, Backend.SIMD))))
        .withThreads(dice.note("threads", dice.between(1, 2)));
  }

  private static String solver(Dice dice, Subject subject) {
    if (dice.chance(AUTO_SHARE)) {
      return "auto";
    }
    List<String> able = subject.hasPenalty() ? TAKE_PENALTIES : INSTALLED;
    return dice.oneOf(
        (subject.hasSmoothness() ? able : NEED_NO_SMOOTHNESS)
            .stream().filter(name -> !(dice.ordinary() && UNSURE.contains(name))).toList());
  }

  private static Map<String, Object> parameters(Dice dice, String solver, Subject subject) {
    Map<String, Object> parameters = new TreeMap<>();
    if (solver.equals("auto") && dice.chance(subject.hasPenalty() ? 0.2 : 0.5)) {
      List<String> steps = new ArrayList<>(List.of("quasi-newton", "random"));
      steps.addAll(subject.newtonSteps());
      parameters.put("step", dice.oneOf(steps));
    } else if (solver.equals("fixed")) {
      parameters.put("q", dice.between(0, 10) / 10.0);
      parameters.put("theta", dice.powerOfTen(-1, 2));
    } else if (solver.equals("ugm-2") || solver.equals("ugm-3")) {
      parameters.put("slope", dice.oneOf(List.of("scalar", "gradient")));
    }
    parameters.forEach(dice::note);
    return parameters;
  }

  private static double tolerance(Dice dice) {
    if (dice.ordinary()) {
      return dice.powerOfTen(-10, -2);
    }
    return dice.chance(0.08) ? 0 : dice.powerOfTen(-20, -2);
  }

  private static int iterations(Dice dice) {
    if (dice.ordinary()) {
      return ORDINARY_ITERATIONS;
    }
    return dice.hardship("cut-short", 0.2) ? dice.between(0, 25) : HARD_ITERATIONS;
  }
}
