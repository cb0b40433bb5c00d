package org.ugm.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.ugm.api.Experiment;
import org.ugm.api.Options;
import org.ugm.core.Plugins;
import org.ugm.experiments.report.Report;
import org.ugm.experiments.run.Results;
import org.ugm.experiments.run.RunStore;
import org.ugm.experiments.run.Runner;
import org.ugm.experiments.script.Catalog;
import org.ugm.experiments.script.ScriptContext;

/** Wires the experiment machinery for one command. */
final class Workbench extends AbstractModule {
  private final Console console;
  private final Options options;
  private final ScriptContext context;
  private final Optional<Path> folder;

  /** Finished runs and the report go to {@code folder}, if there is one. */
  Workbench(Console console, Options options, ScriptContext context, Optional<Path> folder) {
    this.console = console;
    this.options = options;
    this.context = context;
    this.folder = folder;
  }

  @Override
  protected void configure() {
    bind(Plugins.class).toInstance(console.plugins());
    bind(Options.class).toInstance(options);
    bind(ScriptContext.class).toInstance(context);
    bind(RunStore.class).toInstance(new RunStore(folder.map(path -> path.resolve("runs"))));
  }

  /** Runs the experiment that {@code source} makes, and writes its report. */
  Results run(Function<Catalog, Experiment> source) {
    // Loaded first, so that a clash of names is not wrapped in Guice's report.
    console.plugins();
    Injector injector = Guice.createInjector(this);
    Experiment experiment = source.apply(injector.getInstance(Catalog.class));
    Results results;
    try (ProgressBar bar = new ProgressBar(console.err(), options)) {
      results =
          injector
              .getInstance(Runner.class)
              .run(
                  experiment,
                  (done, total, what) ->
                      bar.show((double) done / total, done + "/" + total + " " + what));
    }
    folder.ifPresent(new Report(results, options)::write);
    results.entries().stream()
        .filter(entry -> entry.run().failed())
        .map(
            entry ->
                entry.solver().label()
                    + " failed on "
                    + entry.draw().label()
                    + ": "
                    + entry.run().message())
        .forEach(console::warn);
    return results;
  }
}
