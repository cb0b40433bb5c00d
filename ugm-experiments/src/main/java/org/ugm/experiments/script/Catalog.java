package org.ugm.experiments.script;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ugm.api.Arguments;
import org.ugm.api.Parameter;
import org.ugm.api.Problem;
import org.ugm.api.Solver;
import org.ugm.api.Study;
import org.ugm.experiments.plugins.PluginSets;

/** Checks a study's names and parameters against the plugins, and expands its grids. */
public final class Catalog {
  /**
   * One problem of a study.
   *
   * @param configuration the problem without its seed
   * @param draws the problem with each of the study's seeds, or once if they change nothing
   * @param absentFile a data file whose absence means that it is skipped
   */
  public record Instance(
      Configuration configuration, List<Configuration> draws, Optional<String> absentFile) {}

  private static final String SEED = "seed";

  private final PluginSets plugins;
  private final ScriptContext context;

  @Inject
  Catalog(PluginSets plugins, ScriptContext context) {
    this.plugins = plugins;
    this.context = context;
  }

  PluginSets plugins() {
    return plugins;
  }

  /** This catalog, looking for files beside a script first. */
  public Catalog beside(Path script) {
    return new Catalog(
        plugins,
        new ScriptContext(
            Optional.ofNullable(script.toAbsolutePath().getParent()),
            context.dataFolder(),
            context.overrides()));
  }

  /** The problems of a grid, checked. */
  public List<Instance> problems(Study.Grid grid, List<Integer> seeds) {
    Problem problem = plugins.named(Problem.class, grid.name());
    boolean seeded =
        !seeds.isEmpty()
            && !grid.values().containsKey(SEED)
            && problem.parameters().stream().anyMatch(parameter -> parameter.name().equals(SEED));
    boolean listsSeeds = grid.values().getOrDefault(SEED, List.of()).size() > 1;
    List<Instance> instances = new ArrayList<>();
    for (Configuration written : Configuration.expand(grid)) {
      Map<String, String> values = new LinkedHashMap<>(written.parameters());
      values.replaceAll((key, value) -> context.resolve(value));
      problem.parameters().stream()
          .map(Parameter::name)
          .filter(context.overrides()::containsKey)
          .forEach(name -> values.put(name, context.overrides().get(name)));
      Configuration configuration = new Configuration(written.name(), values);
      Optional<String> absent =
          values.values().stream()
              .flatMap(value -> ScriptContext.absent(value).stream())
              .findFirst();
      List<Configuration> draws =
          seeded
              ? seeds.stream().map(seed -> configuration.with(SEED, seed.toString())).toList()
              : List.of(configuration);
      for (Configuration draw : draws) {
        Arguments arguments = Arguments.of(problem, draw.parameters());
        if (absent.isEmpty()) {
          problem.check(arguments);
        }
      }
      if ((draws.size() > 1 || listsSeeds)
          && !problem.dependsOnSeed(Arguments.of(problem, draws.get(0).parameters()))) {
        Configuration unseeded = configuration.without(SEED);
        Instance once = new Instance(unseeded, List.of(unseeded), absent);
        if (!instances.contains(once)) {
          instances.add(once);
        }
      } else {
        instances.add(new Instance(configuration, draws, absent));
      }
    }
    return instances;
  }

  /** The distinct solvers of a study, checked. */
  public List<Configuration> solvers(Study study) {
    return study.solvers().stream().flatMap(grid -> solvers(grid).stream()).distinct().toList();
  }

  /** The solvers of a grid, checked. */
  public List<Configuration> solvers(Study.Grid grid) {
    Solver solver = plugins.named(Solver.class, grid.name());
    List<Configuration> configurations = Configuration.expand(grid);
    configurations.forEach(
        configuration -> solver.check(Arguments.of(solver, configuration.parameters())));
    return configurations;
  }
}
