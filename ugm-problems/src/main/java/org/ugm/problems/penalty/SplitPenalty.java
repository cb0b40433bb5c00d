package org.ugm.problems.penalty;

import java.util.stream.IntStream;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.SeparablePenalty;

/**
 * A penalty as the ridge that all its weights share, which joins the loss and gives it a μ, and the
 * rest, which is left to the proximal map.
 *
 * @param needsScaling whether a dual point may have to be scaled, which takes the loss's conjugate
 */
public record SplitPenalty(
    PenaltyFunction whole, Ridge ridge, PenaltyFunction rest, boolean needsScaling) {
  public static SplitPenalty of(PenaltyFunction whole) {
    if (!(whole instanceof SeparablePenalty separable)) {
      return new SplitPenalty(whole, new Ridge(0), whole, true);
    }
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    boolean needsScaling = false;
    for (int i = 0; i < separable.dimension(); i++) {
      least = Math.min(least, separable.ridge(i));
      greatest = Math.max(greatest, separable.ridge(i));
      needsScaling |= separable.ridge(i) == 0 && separable.l1(i) > 0;
    }
    double shared = Math.min(least, greatest);
    SeparablePenalty rest =
        shared == greatest
            ? separable.withRidge(0)
            : separable.withRidge(
                IntStream.range(0, separable.dimension())
                    .mapToDouble(i -> separable.ridge(i) - shared)
                    .toArray());
    return new SplitPenalty(whole, new Ridge(shared), rest, needsScaling);
  }

  public SplitPenalty times(double factor) {
    return new SplitPenalty(
        whole.times(factor), new Ridge(factor * ridge.lambda()), rest.times(factor), needsScaling);
  }
}
