package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * The judge's decision on a claim.
 *
 * @param truth empty if nothing was claimed about the gap, or the point is not finite
 * @param undecided whether a claim lies between the least and the greatest gap
 */
public record Ruling(Set<Failure> failures, Optional<Truth> truth, boolean undecided) {
  private static final Set<String> ACCUSATIONS =
      Set.of("wrong_gradient", "mu_too_large", "l_too_small");
  // What a sum of well-rounded terms may lose without anyone having been careless.
  private static final int VALUE_ULPS = 8;

  public static Ruling on(Claim claim, Reference reference) {
    Set<Failure> failures = EnumSet.noneOf(Failure.class);
    if (ACCUSATIONS.contains(claim.status())) {
      failures.add(Failure.FALSE_ACCUSATION);
    }
    if (claim.gapBound().isEmpty() && !claim.converged()) {
      return new Ruling(failures, Optional.empty(), false);
    }
    double bound = claim.gapBound().orElse(Double.POSITIVE_INFINITY);
    double finest = Math.ulp(claim.value()) / 2;
    if (bound < finest) {
      failures.add(Failure.BOUND_FINER_THAN_ROUNDING);
    }
    if (Double.isNaN(bound) || !Arrays.stream(claim.point()).allMatch(Double::isFinite)) {
      failures.add(Failure.FALSE_CERTIFICATE);
      return new Ruling(failures, Optional.empty(), false);
    }

    Truth truth = reference.at(claim.point());
    double promised =
        claim.converged() && claim.tolerance() > 0 ? claim.tolerance() : Double.POSITIVE_INFINITY;
    if (truth.leastGap() > bound) {
      failures.add(Failure.FALSE_CERTIFICATE);
    }
    if (truth.leastGap() > promised) {
      failures.add(Failure.FALSE_CONVERGENCE);
    }
    double valueError = Math.abs(truth.value().subtract(claim.value()).hi());
    if (claim.converged() && !(valueError <= bound + VALUE_ULPS * Math.ulp(truth.value().hi()))) {
      failures.add(Failure.WRONG_VALUE);
    }
    // A finer bound has failed already, and may be beyond the judge's own precision.
    boolean decided = bound < finest || (decides(truth, bound) && decides(truth, promised));
    return new Ruling(failures, Optional.of(truth), !decided);
  }

  /** This ruling with a failure that only the caller could see. */
  public Ruling with(Failure failure) {
    Set<Failure> all = EnumSet.of(failure);
    all.addAll(failures);
    return new Ruling(all, truth, undecided);
  }

  private static boolean decides(Truth truth, double limit) {
    return truth.leastGap() > limit || truth.greatestGap() <= limit;
  }
}
