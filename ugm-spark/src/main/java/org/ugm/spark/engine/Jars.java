package org.ugm.spark.engine;

import java.util.Arrays;
import java.util.List;

/** Finds the jars that executors must be sent. */
final class Jars {
  private Jars() {}

  /** The addresses of the jars that hold these classes. Spark cannot send a folder of classes. */
  static List<String> of(Class<?>... types) {
    return Arrays.stream(types)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toExternalForm())
        .filter(address -> address.endsWith(".jar"))
        .distinct()
        .toList();
  }
}
