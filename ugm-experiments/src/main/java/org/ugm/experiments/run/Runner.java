package org.ugm.experiments.run;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.api.Arguments;
import org.ugm.api.Experiment;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Problem;
import org.ugm.api.Solver;
import org.ugm.api.Study;
import org.ugm.experiments.plugins.PluginSets;
import org.ugm.experiments.script.Catalog;
import org.ugm.experiments.script.Configuration;
import org.ugm.experiments.script.Legend;

/** Runs an experiment: validates all of it, then makes each run that is not already stored. */
public final class Runner {
  /** Hears of each run as it starts. */
  @FunctionalInterface
  public interface Monitor {
    void starting(int done, int total, String what);
  }

  private record Task(Study study, Catalog.Instance instance, List<Configuration> solvers) {
    int runs() {
      return instance.absentFile().isPresent() ? 0 : instance.draws().size() * solvers.size();
    }
  }

  private final PluginSets plugins;
  private final Monitor monitor;
  private final RunStore store;
  private final Fingerprints fingerprints;
  private final RunTimer timer;
  private final Options options;

  @Inject
  Runner(
      PluginSets plugins,
      Monitor monitor,
      RunStore store,
      Fingerprints fingerprints,
      RunTimer timer,
      Options options) {
    this.plugins = plugins;
    this.monitor = monitor;
    this.store = store;
    this.fingerprints = fingerprints;
    this.timer = timer;
    this.options = MachineOptions.require(options);
  }

  /** The options that every run starts from. */
  public Options options() {
    return options;
  }

  /** Runs everything. A run that fails is recorded, and the rest go on. */
  public Results run(Experiment experiment, Catalog catalog) {
    List<Task> tasks =
        experiment.studies().stream().flatMap(study -> plan(study, catalog)).toList();
    store.open();
    Pass pass = new Pass(tasks.stream().mapToInt(Task::runs).sum());
    List<Results.Panel> panels = tasks.stream().map(pass::panel).toList();
    return new Results(
        experiment.name(),
        experiment.description().isEmpty() ? experiment.name() : experiment.description(),
        panels,
        pass.reused);
  }

  private static Stream<Task> plan(Study study, Catalog catalog) {
    if (study.problems().isEmpty() || study.solvers().isEmpty()) {
      throw new InputException("the study '" + study.title() + "' needs a problem and a solver");
    }
    List<Configuration> solvers = catalog.solvers(study);
    Legend.check(study, solvers);
    return study.problems().stream()
        .flatMap(grid -> catalog.problems(grid, study.seeds()).stream())
        .map(instance -> new Task(study, instance, solvers));
  }

  private final class Pass {
    private final int total;
    private final Map<Configuration, double[]> spectra = new HashMap<>();
    private int done;
    private int reused;

    Pass(int total) {
      this.total = total;
    }

    Results.Panel panel(Task task) {
      Catalog.Instance instance = task.instance();
      if (instance.absentFile().isPresent()) {
        String reason =
            "the data file '"
                + instance.absentFile().get()
                + "' was not found; put it in a folder, and name that in --data-dir or UGM_DATA. "
                + task.study().note();
        return new Results.Panel(
            task.study(),
            instance.configuration(),
            List.of(),
            List.of(),
            Optional.of(reason.strip()));
      }
      List<Results.Entry> entries = new ArrayList<>();
      instance.draws().forEach(draw -> runDraw(task, draw, entries));
      Configuration first = instance.draws().get(0);
      double[] spectrum =
          Optional.ofNullable(spectra.get(first))
              .or(() -> spectrumKey(first).flatMap(key -> store.load(key, double[].class)))
              .orElse(new double[0]);
      return new Results.Panel(
          task.study(),
          instance.configuration(),
          entries,
          Arrays.stream(spectrum).boxed().toList(),
          Optional.empty());
    }

    private void runDraw(Task task, Configuration draw, List<Results.Entry> entries) {
      SolvedObjective solved = null;
      Run unbuildable = null;
      for (Configuration solver : task.solvers()) {
        Optional<String> key = fingerprints.ofRun(draw, solver, task.study());
        Run run = key.flatMap(name -> store.load(name, Run.class)).orElse(unbuildable);
        monitor.starting(done++, total, solver.label() + " on " + draw.label());
        reused += run != null && !run.failed() ? 1 : 0;
        if (run == null) {
          try {
            solved = solved == null ? build(draw, task.study()) : solved;
            run =
                timer.measure(
                    solved, plugins.named(Solver.class, solver.name()), solver, task.study());
          } catch (RuntimeException
              | LinkageError
              | AssertionError
              | StackOverflowError
              | OutOfMemoryError e) {
            run = Run.failure(e);
            unbuildable = solved == null ? run : null;
          }
          // A failure is not kept, so that the next invocation tries it again.
          if (!run.failed() && key.isPresent()) {
            store.save(key.get(), run);
          }
        }
        entries.add(new Results.Entry(draw, solver, run));
      }
    }

    private SolvedObjective build(Configuration draw, Study study) {
      Problem problem = plugins.named(Problem.class, draw.name());
      Objective objective = problem.objective(Arguments.of(problem, draw.parameters()), options);
      objective.spectrum().ifPresent(values -> keepSpectrum(draw, values));
      return SolvedObjective.of(
          objective,
          plugins.named(Solver.class, Options.defaults().solver()),
          options,
          Collections.min(study.targets()));
    }

    private void keepSpectrum(Configuration draw, double[] values) {
      double[] sample =
          IntStream.rangeClosed(0, 200)
              .mapToDouble(i -> values[(int) ((values.length - 1L) * i / 200)])
              .toArray();
      spectra.put(draw, sample);
      spectrumKey(draw).ifPresent(key -> store.save(key, sample));
    }

    private Optional<String> spectrumKey(Configuration draw) {
      return fingerprints.ofProblem(draw).map(hash -> "spectrum-" + hash);
    }
  }
}
