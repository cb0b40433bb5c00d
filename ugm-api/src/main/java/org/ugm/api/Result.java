package org.ugm.api;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How a run ended. Immutable. The point is the last iterate; after a stall, divergence or another
 * fault it is the one with the lowest value, but for rounding.
 *
 * <p>With a penalty h, the point lies in its domain, the value and the gap are those of F = f + h,
 * and the gradient is F's least subgradient or, unless h is separable, a gradient mapping.
 */
public interface Result {
  Status status();

  /** The stop reason as a sentence, saying also when there is no certificate. */
  String message();

  /** A copy of the point. */
  double[] point();

  double value();

  double gradientNorm();

  /**
   * A certified bound on f − f* at the point, never finer than the rounding of f. Empty if μ is
   * unknown, estimated or disproved, or the gradient is not exact; but a duality gap needs no μ.
   */
  OptionalDouble gapBound();

  int iterations();

  Work work();

  /** The time before the first gradient: computing L, opening the oracle. */
  double setupSeconds();

  /** The time from then on, less the listener's. */
  double solveSeconds();

  String solver();

  /** The arithmetic that ran. */
  String backend();

  /** A row for each iterate, if the options asked for a trace. */
  List<TraceRow> trace();

  /** See {@link Oracle#measurements}. */
  Map<String, Double> measurements();
}
