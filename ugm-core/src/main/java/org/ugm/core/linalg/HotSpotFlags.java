package org.ugm.core.linalg;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * Reads from HotSpot's flags whether it will turn vector code into vector instructions. If not, the
 * JDK emulates them, and does each fused multiply-add in BigDecimal. Needs jdk.management.
 */
final class HotSpotFlags {
  private static final int OPTIMISING_TIER = 4;

  private final HotSpotDiagnosticMXBean flags;

  private HotSpotFlags(HotSpotDiagnosticMXBean flags) {
    this.flags = flags;
  }

  /** What keeps this JVM from running the vector kernels at speed, if anything does. */
  static Optional<String> obstacleToVectors() {
    HotSpotDiagnosticMXBean flags;
    try {
      flags = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    } catch (IllegalArgumentException notHotSpot) {
      flags = null;
    } catch (SecurityException e) {
      return Optional.of("the security manager hides this JVM's flags");
    }
    return flags == null
        ? Optional.of("this JVM is not HotSpot")
        : new HotSpotFlags(flags).obstacleInFlags();
  }

  private Optional<String> obstacleInFlags() {
    if (!flag("UseCompiler").equals("true")) {
      return Optional.of("this JVM only interprets (-Xint or -XX:-UseCompiler)");
    }
    String lastTier = flag("TieredStopAtLevel");
    if (flag("TieredCompilation").equals("true") && Integer.parseInt(lastTier) < OPTIMISING_TIER) {
      return Optional.of(
          "-XX:TieredStopAtLevel=" + lastTier + " turns off the optimising compiler");
    }
    // MaxVectorSize is a flag of C2, so a JVM built without C2 lacks it.
    if (flag("MaxVectorSize").isEmpty()
        || flag("CompilationMode").equals("quick-only")
        || System.getProperty("java.vm.info", "").contains("emulated-client")) {
      return Optional.of("this JVM runs only its client compiler");
    }
    if (flag("UseJVMCICompiler").equals("true")) {
      return Optional.of("this JVM compiles with Graal instead of C2 (-XX:+UseJVMCICompiler)");
    }
    if (flag("EnableVectorSupport").equals("false")) {
      return Optional.of("-XX:-EnableVectorSupport turns off vector instructions");
    }
    if (!flag("UseFMA").equals("true")) {
      return Optional.of("the processor has no fused multiply-add, or -XX:-UseFMA turns it off");
    }
    return Optional.empty();
  }

  /** Empty if the flag is unknown, or is experimental and locked at its default. */
  private String flag(String name) {
    try {
      return flags.getVMOption(name).getValue();
    } catch (IllegalArgumentException unknown) {
      return "";
    }
  }
}
