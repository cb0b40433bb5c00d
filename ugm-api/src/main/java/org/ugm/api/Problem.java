package org.ugm.api;

/** A named family of objectives. */
public interface Problem extends Plugin {
  /**
   * Builds the member of the family that the arguments describe.
   *
   * @throws InputException if the arguments or the data that they name are at fault
   */
  Objective objective(Arguments arguments);

  /**
   * The same, for a problem whose building is itself work for these options' back end and threads.
   */
  default Objective objective(Arguments arguments, Options options) {
    return objective(arguments);
  }

  /**
   * Whether the parameter "seed" changes the objective that these arguments describe. If it does
   * not, an experiment runs the problem once, whatever its seeds.
   */
  default boolean dependsOnSeed(Arguments arguments) {
    return true;
  }

  /**
   * This problem among those plugins, for one whose parameters name others, such as a loss. The
   * plugins may not be complete until the problem is used.
   */
  default Problem among(PluginSource plugins) {
    return this;
  }
}
