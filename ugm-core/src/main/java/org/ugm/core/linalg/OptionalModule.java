package org.ugm.core.linalg;

import org.slf4j.LoggerFactory;
import org.ugm.api.InputException;

/**
 * Finds the two libraries that may be absent, and lets this module read them. Neither can be
 * required: ND4J's descriptor is invalid, and requiring an incubator would warn every user.
 */
public final class OptionalModule {
  private OptionalModule() {}

  private static final class VectorApi {
    static final boolean PRESENT =
        link("jdk.incubator.vector.DoubleVector") && SimdKernels.isAccelerated();
  }

  private static final class Nd4jLibrary {
    static final boolean PRESENT = link("org.nd4j.linalg.factory.Nd4j");
  }

  static boolean hasVectors() {
    return VectorApi.PRESENT;
  }

  static boolean hasNd4j() {
    return Nd4jLibrary.PRESENT;
  }

  /** Must be called before the first ND4J class is touched. */
  public static void requireNd4j() {
    if (!hasNd4j()) {
      throw new InputException("the nd4j back end needs org.nd4j:nd4j-native on the class path");
    }
  }

  private static boolean link(String className) {
    try {
      Class<?> type = Class.forName(className, false, OptionalModule.class.getClassLoader());
      OptionalModule.class.getModule().addReads(type.getModule());
      return true;
    } catch (ClassNotFoundException e) {
      LoggerFactory.getLogger(OptionalModule.class)
          .debug("{} is absent, so its back end is not used", className);
      return false;
    }
  }
}
