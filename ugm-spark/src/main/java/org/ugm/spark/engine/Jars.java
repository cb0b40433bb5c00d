package org.ugm.spark.engine;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.ugm.problems.sums.ConfiguredLoss;

/** Finds the jars that executors must be sent. */
final class Jars {
  private Jars() {}

  /** Sends an outsider's loss, with the libraries that its class loader was given. */
  static void ship(JavaSparkContext spark, ConfiguredLoss loss) {
    if (loss.isBuiltIn()) {
      return;
    }
    Class<?> type = loss.plugin().getClass();
    ClassLoader loader = type.getClassLoader();
    // Spark's own loader holds the jars of spark-submit, which it has sent already.
    List<String> jars =
        loader instanceof URLClassLoader own
                && !own.equals(Thread.currentThread().getContextClassLoader())
                && !own.equals(Jars.class.getClassLoader())
            ? Arrays.stream(own.getURLs()).map(URL::toExternalForm).filter(Jars::isJar).toList()
            : of(type);
    String sent = spark.sc().listJars().mkString("", "\n", "\n");
    jars.stream()
        .filter(jar -> !sent.contains(jar.substring(jar.lastIndexOf('/')) + "\n"))
        .forEach(spark::addJar);
  }

  private static boolean isJar(String address) {
    return address.endsWith(".jar");
  }

  /** The addresses of the jars that hold these classes. Spark cannot send a folder of classes. */
  static List<String> of(Class<?>... types) {
    return Arrays.stream(types)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toExternalForm())
        .filter(Jars::isJar)
        .distinct()
        .toList();
  }
}
