package org.ugm.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.ugm.api.Experiment;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.api.Penalty;
import org.ugm.api.Plugin;
import org.ugm.api.PluginSource;
import org.ugm.api.Problem;
import org.ugm.api.Solver;
import org.ugm.core.discovery.Discovery;
import org.ugm.core.discovery.Found;

/** The solvers, problems, losses, penalties and experiments that can be had by name. Immutable. */
public final class Plugins implements PluginSource {
  private static final List<Class<? extends Plugin>> TYPES =
      List.of(Solver.class, Problem.class, Loss.class, Penalty.class, Experiment.class);

  private final List<Found> found;
  private final List<String> failures;

  private Plugins(Discovery discovery) {
    List<Found> all = discovery.found();
    found =
        all.stream()
            .filter(entry -> all.stream().noneMatch(entry::yieldsTo))
            .map(this::introduce)
            .toList();
    failures = discovery.failures();
  }

  private Found introduce(Found entry) {
    return entry.type().equals(Problem.class)
        ? new Found(
            entry.type(), entry.name(), ((Problem) entry.plugin()).among(this), entry.origin())
        : entry;
  }

  private static final class Installed {
    static final Plugins PLUGINS = load(List.of());
  }

  /** The plugins on the module path and class path, looked up once. */
  public static Plugins installed() {
    return Installed.PLUGINS;
  }

  /**
   * The plugins on the module path and class path, and in the jars of these folders. A jar that
   * cannot be loaded is left out and named in {@link #failures}.
   *
   * @throws InputException if a folder is missing, or a plugin in one takes a name already in use
   */
  public static Plugins load(List<Path> folders) {
    Discovery discovery = new Discovery(TYPES);
    discovery.scanInstalled();
    folders.forEach(discovery::scanFolder);
    Plugins plugins = new Plugins(discovery);
    if (!folders.isEmpty()) {
      TYPES.forEach(plugins::all);
    }
    return plugins;
  }

  /** The solver of this name; an error lists the known ones. */
  public Solver solver(String name) {
    return named(Solver.class, name);
  }

  /** The problem of this name; an error lists the known ones. */
  public Problem problem(String name) {
    return named(Problem.class, name);
  }

  /** The loss of this name; an error lists the known ones. */
  public Loss loss(String name) {
    return named(Loss.class, name);
  }

  /** The penalty of this name; an error lists the known ones. */
  public Penalty penalty(String name) {
    return named(Penalty.class, name);
  }

  /** The experiment of this name; an error lists the known ones. */
  public Experiment experiment(String name) {
    return named(Experiment.class, name);
  }

  /**
   * Every plugin of a type, by name.
   *
   * @throws InputException if two share a name
   */
  @Override
  public <T extends Plugin> List<T> all(Class<T> type) {
    Map<String, Found> byName = new TreeMap<>();
    for (Found entry : found) {
      Found rival = entry.type().equals(type) ? byName.put(entry.name(), entry) : null;
      if (rival != null) {
        throw new InputException(
            "the "
                + kind(type)
                + " name '"
                + entry.name()
                + "' is taken by both "
                + rival.origin()
                + " and "
                + entry.origin()
                + "; remove or rename one");
      }
    }
    return byName.values().stream().map(entry -> type.cast(entry.plugin())).toList();
  }

  /** One message for each jar or provider that could not be loaded. */
  public List<String> failures() {
    return failures;
  }

  private <T extends Plugin> T named(Class<T> type, String name) {
    List<String> known = new ArrayList<>();
    for (T plugin : all(type)) {
      if (plugin.name().equals(name)) {
        return plugin;
      }
      known.add(plugin.name());
    }
    if (known.isEmpty() && type.equals(Solver.class)) {
      throw new InputException("no solver is installed; add the dependency org.ugm:ugm-solvers");
    }
    throw InputException.unknown(kind(type), name, known);
  }

  private static String kind(Class<?> type) {
    return type.getSimpleName().toLowerCase(Locale.ROOT);
  }
}
