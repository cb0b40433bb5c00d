package org.ugm.experiments.run;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.api.Arguments;
import org.ugm.api.Experiment;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Problem;
import org.ugm.api.Study;
import org.ugm.core.Plugins;
import org.ugm.experiments.script.Catalog;
import org.ugm.experiments.script.Configuration;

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

  private final Plugins plugins;
  private final Catalog catalog;
  private final RunStore store;
  private final Fingerprints fingerprints;
  private final RunTimer timer;
  private final Options options;

  @Inject
  Runner(
      Plugins plugins,
      Catalog catalog,
      RunStore store,
      Fingerprints fingerprints,
      RunTimer timer,
      Options options) {
    this.plugins = plugins;
    this.catalog = catalog;
    this.store = store;
    this.fingerprints = fingerprints;
    this.timer = timer;
    this.options = options;
  }

  /** Runs everything. A run that fails is recorded, and the rest go on. */
  public Results run(Experiment experiment, Monitor monitor) {
    List<Task> tasks = experiment.studies().stream().flatMap(this::plan).toList();
    store.open();
    Pass pass = new Pass(tasks.stream().mapToInt(Task::runs).sum(), monitor);
    List<Results.Panel> panels = tasks.stream().map(pass::panel).toList();
    return new Results(
        experiment.name(),
        experiment.description().isEmpty() ? experiment.name() : experiment.description(),
        panels,
        pass.reused);
  }

  private Stream<Task> plan(Study study) {
    if (study.problems().isEmpty() || study.solvers().isEmpty()) {
      throw new InputException("the study '" + study.title() + "' needs a problem and a solver");
    }
    List<Configuration> solvers =
        study.solvers().stream()
            .flatMap(grid -> catalog.solvers(grid).stream())
            .distinct()
            .toList();
    return study.problems().stream()
        .flatMap(grid -> catalog.problems(grid, study.seeds()).stream())
        .map(instance -> new Task(study, instance, solvers));
  }

  private final class Pass {
    private final int total;
    private final Monitor monitor;
    private int done;
    private int reused;

    Pass(int total, Monitor monitor) {
      this.total = total;
      this.monitor = monitor;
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
      double[] spectrum =
          store.load(spectrumKey(instance.draws().get(0)), double[].class).orElse(new double[0]);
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
        String key = fingerprints.ofRun(draw, solver, task.study());
        Run run = store.load(key, Run.class).orElse(unbuildable);
        monitor.starting(done++, total, solver.label() + " on " + draw.label());
        reused += run != null && !run.failed() ? 1 : 0;
        if (run == null) {
          try {
            solved = solved == null ? build(draw, task.study()) : solved;
            run = timer.measure(solved, plugins.solver(solver.name()), solver, task.study());
          } catch (RuntimeException
              | LinkageError
              | AssertionError
              | StackOverflowError
              | OutOfMemoryError e) {
            run = Run.failure(e);
            unbuildable = solved == null ? run : null;
          }
          // A failure is not kept, so that the next invocation tries it again.
          if (!run.failed()) {
            store.save(key, run);
          }
        }
        entries.add(new Results.Entry(draw, solver, run));
      }
    }

    private SolvedObjective build(Configuration draw, Study study) {
      Problem problem = plugins.problem(draw.name());
      Objective objective = problem.objective(Arguments.of(problem, draw.parameters()));
      objective
          .spectrum()
          .ifPresent(
              values ->
                  store.save(
                      spectrumKey(draw),
                      IntStream.rangeClosed(0, 200)
                          .mapToDouble(i -> values[(int) ((values.length - 1L) * i / 200)])
                          .toArray()));
      return SolvedObjective.of(
          objective,
          plugins.solver(Options.defaults().solver()),
          options,
          Collections.min(study.targets()));
    }

    private String spectrumKey(Configuration draw) {
      return "spectrum-" + fingerprints.ofProblem(draw);
    }
  }
}
