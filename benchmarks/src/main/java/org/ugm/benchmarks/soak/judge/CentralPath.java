package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Encloses the least value of a penalised loss by following the minimisers of a {@link Barrier} as
 * its weight falls. It never sees the solver's answer. Each point is above F*, and {@link
 * DualBound} proves the floor, so a poor search can only leave the enclosure wide.
 */
final class CentralPath {
  // Relative to F*: under a hundred-thousandth of the finest bound that a solver may report.
  private static final double TIGHT = 1e-21;
  // The floor costs a factorization and an exact centre, and cannot be tight at a greater τ/F.
  private static final double FIRST_PROOF = 1e-20;
  // Below this τ/F the barrier is lost in rounding.
  private static final double LAST_PROOF = 1e-31;
  private static final double REDUCTION = 1e-2;
  // Where F* is zero, τ/F never falls. This ends at 1e-60 of the first value.
  private static final int MOST_STAGES = 30;
  // A tiny δ makes Huber's loss a linear program, whose corners are passed one at a time.
  private static final int MOST_STEPS = 100;
  // The squared Newton decrement over τ, under which convergence is quadratic.
  private static final double CENTRED = 0.05;
  // From there, this many steps reach the rounding error.
  private static final int POLISHING_STEPS = 6;
  // The share of its first slope that may be left at the end of a step.
  private static final double FLAT = 0.25;
  // Enough to shorten a step by 1e-60, and then to bisect it to the digits of a double.
  private static final int MOST_TRIALS = 120;
  private static final double BACKTRACK = 8;
  // Well above the rounding of the barrier's logarithms, which are doubles.
  private static final double LOGARITHM_ERROR = 1e-7;

  private final MeanLoss loss;
  private final List<Term> terms;
  private MeanLoss.Local here;
  // No loss and no penalty is negative.
  private DD floor = DD.ZERO;
  private DD ceiling;

  /** The terms cover every coordinate once. */
  CentralPath(MeanLoss loss, List<Term> terms) {
    this.loss = loss;
    this.terms = terms;
    here = loss.at(interiorPoint());
    ceiling = valueAbove();
    Barrier barrier = new Barrier(loss, terms, ceiling.hi());
    for (int stage = 0; stage < MOST_STAGES && !isFinished(barrier.tau()); stage++) {
      Barrier next = new Barrier(loss, terms, REDUCTION * barrier.tau());
      // With the old curvature, the first step is along the tangent of the path.
      step(next, barrier);
      barrier = next;
      centre(barrier);
    }
  }

  DD floor() {
    return floor;
  }

  DD ceiling() {
    return ceiling;
  }

  /** The loss at the last point. */
  MeanLoss.Local end() {
    return here;
  }

  private DD[] interiorPoint() {
    DD[] point = Precise.zeros(loss.dimension());
    for (Term term : terms) {
      double margin = Math.min(loss.scale(term.first()), term.upper() - term.lower()) / 2;
      DD least = DD.ofSum(term.lower(), margin);
      DD most = DD.ofDifference(term.upper(), margin);
      point[term.first()] = term.lower() > -margin ? least : term.upper() < margin ? most : DD.ZERO;
    }
    return point;
  }

  private boolean isFinished(double tau) {
    return !(ceiling.subtract(floor).hi() > TIGHT * ceiling.hi()
        && tau > LAST_PROOF * ceiling.hi());
  }

  private void centre(Barrier barrier) {
    double decrement = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_STEPS && decrement > CENTRED * barrier.tau(); i++) {
      decrement = step(barrier, barrier);
    }
    DD above = valueAbove();
    ceiling = Precise.isBelow(above, ceiling) ? above : ceiling;
    if (barrier.tau() > FIRST_PROOF * ceiling.hi()) {
      return;
    }
    double exact = barrier.tau() * barrier.tau() / ceiling.hi();
    for (int i = 0; i < POLISHING_STEPS && decrement > exact; i++) {
      decrement = step(barrier, barrier);
    }
    above = valueAbove();
    double excess = new DualBound(loss, terms, here, above.hi()).excess();
    DD below = above.subtract(2 * error(above)).subtract(excess);
    floor = Precise.isBelow(floor, below) ? below : floor;
  }

  /** Takes a Newton step, and returns its squared decrement; zero if it found nothing lower. */
  private double step(Barrier barrier, Barrier forCurvature) {
    Barrier.Local start = barrier.at(here);
    DD[] ascent = new Factorization(forCurvature.hessian(here)).solve(start.gradient());
    double decrement = Factorization.dot(start.gradient(), ascent).hi();
    double noise = error(start.value()) + LOGARITHM_ERROR * barrier.tau();
    double tooShort = 0;
    double tooLong = Double.POSITIVE_INFINITY;
    double length = 1;
    for (int trial = 0; trial < MOST_TRIALS && tooShort < length && length < tooLong; trial++) {
      Barrier.Local there = barrier.at(loss.at(moved(start.ofLoss().point(), ascent, length)));
      double slope = Factorization.dot(there.gradient(), ascent).hi();
      boolean lower =
          there.value().subtract(start.value()).hi() <= noise && there.value().isFinite();
      if (lower && (Math.abs(slope) <= FLAT * decrement || decrement <= noise)) {
        here = there.ofLoss();
        return decrement;
      }
      if (lower && slope > 0) {
        here = there.ofLoss();
        tooShort = length;
      } else {
        tooLong = length;
      }
      length =
          tooShort == 0
              ? length / BACKTRACK
              : Double.isInfinite(tooLong) ? 2 * length : (tooShort + tooLong) / 2;
    }
    return tooShort > 0 ? decrement : 0;
  }

  private static DD[] moved(DD[] point, DD[] ascent, double length) {
    DD[] moved = new DD[point.length];
    Arrays.setAll(moved, i -> point[i].subtract(ascent[i].multiply(length)));
    return moved;
  }

  private DD valueAbove() {
    DD value = here.value().add(Term.total(terms, here.point()));
    return value.add(error(value));
  }

  private double error(DD value) {
    return here.error() + Precise.ROUNDING * Math.abs(value.hi());
  }
}
