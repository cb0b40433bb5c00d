package org.ugm.experiments;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provides;
import com.google.inject.multibindings.OptionalBinder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.ugm.api.Options;
import org.ugm.experiments.run.ResultsListener;
import org.ugm.experiments.run.RunStore;
import org.ugm.experiments.run.Runner;
import org.ugm.experiments.script.ScriptContext;

/** What an experiment uses where a program's modules say nothing. */
final class DefaultBindings extends AbstractModule {
  @Override
  protected void configure() {
    bind(Options.class).toInstance(Options.defaults());
    bind(ExperimentMonitor.class).toInstance((done, total, description) -> {});
    bind(ResultsListener.class).toInstance(results -> {});
    OptionalBinder.newOptionalBinder(binder(), Key.get(Path.class, RunsFolder.class));
    OptionalBinder.newOptionalBinder(binder(), Key.get(Path.class, DataFolder.class));
  }

  @Provides
  static RunStore store(@RunsFolder Optional<Path> folder) {
    return new RunStore(folder);
  }

  @Provides
  static ScriptContext context(@DataFolder Optional<Path> folder) {
    return new ScriptContext(
        Optional.empty(),
        folder.or(() -> Optional.ofNullable(System.getenv("UGM_DATA")).map(Path::of)),
        Map.of());
  }

  @Provides
  static Runner.Monitor monitor(ExperimentMonitor monitor) {
    return monitor::starting;
  }
}
