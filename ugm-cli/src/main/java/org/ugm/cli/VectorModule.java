package org.ugm.cli;

import org.slf4j.LoggerFactory;

/**
 * Loads the vector module without the warning that {@code --add-modules} prints at every start. The
 * launcher exports the JDK's loader for this; where that fails, the other back ends take over.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Must come before any arithmetic, which looks for the module only once. */
  static void load() {
    if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
      try {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      } catch (ReflectiveOperationException e) {
        LoggerFactory.getLogger(VectorModule.class)
            .warn(
                "no vector instructions, so dense work is slower; give the JVM --add-modules {}",
                NAME);
      }
    }
  }
}
