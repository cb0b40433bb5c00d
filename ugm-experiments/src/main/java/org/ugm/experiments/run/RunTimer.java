package org.ugm.experiments.run;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Solver;
import org.ugm.api.Status;
import org.ugm.api.Study;
import org.ugm.api.TraceRow;
import org.ugm.core.Ugm;
import org.ugm.experiments.script.Configuration;

/** Measures runs fairly: one observed run, a warm-up, then timed repeats that only read a clock. */
final class RunTimer {
  private static final double WARM_SECONDS = 0.25;
  private static final int MOST_WARM_UPS = 200;

  private final Options options;
  // The JIT needs warming once for each kind of problem and solver, not for each seed.
  private final Set<List<Object>> warm = new HashSet<>();

  @Inject
  RunTimer(Options options) {
    this.options = options;
  }

  Run measure(SolvedObjective solved, Solver solver, Configuration configuration, Study study) {
    Options plain =
        options
            .withSolver(configuration.name(), configuration.parameters())
            .withTolerance(0)
            .withMaxIterations(study.maxIterations());
    if (study.repeats() == 0
        && warm.add(List.of(solved.objective().getClass()))
        && solved.seconds() < WARM_SECONDS) {
      // Else the first solver would pay for compiling what they all share with the reference.
      Ugm.minimize(
          solved.objective(),
          solver,
          plain.withMaxTime(Duration.ofMillis((long) (1000 * WARM_SECONDS))));
    }
    WorkMeter meter = new WorkMeter(solved.prices());
    IterateRecorder recorder = new IterateRecorder(solved, meter, Collections.min(study.targets()));
    Options observed =
        study
            .maxTime()
            .map(plain::withMaxTime)
            .orElse(plain)
            .withListener(recorder)
            .withTrace(true);
    Result result = Ugm.minimize(meter.watch(solved.objective()), solver, observed);
    Options timed = plain.withMaxIterations(result.iterations());
    if (warm.add(List.of(solved.objective().getClass(), configuration.name()))) {
      double spent = result.solveSeconds();
      for (int i = 0; i < MOST_WARM_UPS && spent < WARM_SECONDS; i++) {
        spent += time(solved, solver, timed)[result.iterations()];
      }
    }
    List<double[]> times =
        study.repeats() == 0 && result.solveSeconds() >= WARM_SECONDS
            ? List.of(result.trace().stream().mapToDouble(TraceRow::seconds).toArray())
            : Stream.generate(() -> time(solved, solver, timed))
                .limit(Math.max(1, study.repeats()))
                .toList();
    IntFunction<Run.Iterate> iterate =
        k ->
            recorder
                .iterates
                .get(k)
                .with(
                    Statistics.median(times.stream().mapToDouble(run -> run[k])),
                    result.trace().get(k).theta(),
                    recorder.bound(k),
                    recorder.potential(k));
    Map<Double, Run.Iterate> costs = new LinkedHashMap<>();
    for (double target : study.targets()) {
      recorder.iterates.stream()
          .filter(seen -> seen.gap() <= target)
          .findFirst()
          .ifPresent(seen -> costs.put(target, iterate.apply(seen.iteration())));
    }
    List<IntToDoubleFunction> swinging =
        List.of(
            k -> result.trace().get(k).theta(),
            k -> recorder.iterates.get(k).gap(),
            recorder::potential);
    boolean reached = costs.size() == study.targets().size();
    return new Run(
        (reached ? Status.TARGET_REACHED : result.status()).toString(),
        reached ? "the gap reached the target" : result.message(),
        result.backend(),
        solved.optimum(),
        iterate.apply(result.iterations()),
        costs,
        Thinning.sample(result.iterations(), swinging).mapToObj(iterate).toList(),
        result.measurements(),
        notes(solved, result));
  }

  private List<String> notes(SolvedObjective solved, Result result) {
    return result.work().hessians() > 0 && DiagonalHessian.isOfferedBy(solved.objective(), options)
        ? List.of(DiagonalHessian.NOTE)
        : List.of();
  }

  private static double[] time(SolvedObjective solved, Solver solver, Options timed) {
    double[] seconds = new double[timed.maxIterations().orElseThrow() + 1];
    Result result =
        Ugm.minimize(
            solved.objective(),
            solver,
            timed.withListener(
                progress -> {
                  seconds[progress.iteration()] = progress.seconds();
                  return true;
                }));
    if (result.iterations() + 1 != seconds.length) {
      throw new InputException("the run does not repeat: it ended at another iteration when timed");
    }
    return seconds;
  }
}
