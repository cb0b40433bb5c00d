package org.ugm.experiments;

import com.google.inject.Module;
import java.nio.file.Path;
import java.util.List;
import org.ugm.api.Experiment;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Study;
import org.ugm.core.Plugins;
import org.ugm.experiments.plugins.PluginSets;
import org.ugm.experiments.run.Results;
import org.ugm.experiments.run.ResultsListener;
import org.ugm.experiments.run.Runner;
import org.ugm.experiments.script.Catalog;
import org.ugm.experiments.script.Script;

/**
 * Runs experiments from a program.
 *
 * <pre>{@code
 * Experiments.create().runScript(Path.of("sweep.yaml")).writeReport(Path.of("results"));
 * }</pre>
 *
 * <p>Guice modules may add to the {@code Multibinder} of any type of plugin, and may bind:
 *
 * <ul>
 *   <li>{@link Options}, for the back end and the threads; the study sets all else;
 *   <li>a {@link Path} marked {@link RunsFolder}; by default no run is kept;
 *   <li>a {@link Path} marked {@link DataFolder}; by default the variable {@code UGM_DATA};
 *   <li>an {@link ExperimentMonitor}.
 * </ul>
 *
 * <p>A fault in a binding, script or study is an {@link InputException}, thrown before any run. A
 * run that fails is recorded in the result, and the rest go on.
 */
public final class Experiments {
  private final Assembly assembly;
  private final PluginSets plugins;

  private Experiments(Assembly assembly) {
    this.assembly = assembly;
    plugins = assembly.get(PluginSets.class);
  }

  /** With the plugins on the module path and class path. */
  public static Experiments create(Module... overrides) {
    return create(Plugins.installed(), overrides);
  }

  /** With these plugins, such as {@link Plugins#load} finds in folders. */
  public static Experiments create(Plugins discovered, Module... overrides) {
    return new Experiments(new Assembly(discovered, List.of(overrides)));
  }

  /** Runs one study, as an experiment named "study". */
  public ExperimentResult run(Study study) {
    return run(new Script("study", study.title(), List.of(study)));
  }

  /** Runs an experiment, which need not be among the plugins. */
  public ExperimentResult run(Experiment experiment) {
    return run(experiment, assembly.get(Catalog.class));
  }

  /** Runs the experiment plugin of this name. */
  public ExperimentResult runNamed(String name) {
    return run(plugins.named(Experiment.class, name));
  }

  /** Runs a YAML script. Files that it names are looked for beside it first. */
  public ExperimentResult runScript(Path file) {
    Catalog catalog = assembly.get(Catalog.class).beside(file);
    return run(Script.read(file, catalog), catalog);
  }

  private ExperimentResult run(Experiment experiment, Catalog catalog) {
    // A new runner each time, since it remembers the hashes of files that may have changed.
    Runner runner = assembly.get(Runner.class);
    Results results = runner.run(experiment, catalog);
    assembly.get(ResultsListener.class).finished(results);
    return new ExperimentResult(results, runner.options());
  }
}
