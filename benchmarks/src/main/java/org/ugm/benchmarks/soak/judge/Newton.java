package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.ugm.benchmarks.soak.judge.ConvexFunction.Local;

/**
 * Encloses F* by a damped Newton method. Each point visited proves F − excess ≤ F* ≤ F on its own,
 * so a poor search can only leave the enclosure wide.
 */
final class Newton {
  // An enclosure this tight needs no second search. Relative to F*: a millionth of the finest bound
  // that a solver may report.
  private static final double TIGHT = 1e-22;
  // Separable classes and a tiny penalty make the loss a hinge, which takes many damped steps.
  private static final int MOST_STEPS = 400;
  // Once values no longer fall, the gradient still does for a few steps.
  private static final int MOST_LEVEL_STEPS = 4;
  // A factorization is kept while each step cuts the excess by this much.
  private static final double FAST_CONTRACTION = 1e-4;
  // A quadratic falls by half its slope in a full step, and an exponential tail by 0.63.
  private static final double TAIL_DECREASE = 0.6;
  private static final double SUFFICIENT_DECREASE = 0.01;
  // Where the loss is flat the step is of the order 1/λ, or longer for an intercept.
  private static final double SHORTEST_STEP = 1e-60;

  private final ConvexFunction function;
  private DD floor;
  private DD ceiling;

  private Newton(ConvexFunction function, Local first) {
    this.function = function;
    floor = floorFrom(first);
    ceiling = first.value().add(first.error());
  }

  /** The truth about a point with this value. The guess at a minimiser only saves time. */
  static Truth judge(ConvexFunction function, DD[] guess, DD value, double valueError) {
    Local origin = function.at(Precise.zeros(guess.length));
    Newton search = new Newton(function, origin);
    if (Precise.isBelow(value, origin.value())) {
      search.descend(function.at(guess));
    }
    if (!search.isTight()) {
      search.descend(origin);
    }
    return Truth.between(search.floor, search.ceiling, value, valueError);
  }

  private void descend(Local start) {
    Local here = start;
    narrow(here);
    Factorization factorization = null;
    int levelSteps = 0;
    for (int step = 0; step < MOST_STEPS && levelSteps < MOST_LEVEL_STEPS; step++) {
      if (here.excess() <= here.error()) {
        return;
      }
      if (factorization == null) {
        factorization = new Factorization(here.hessian().lowerTriangle());
      }
      Local next = search(here, factorization.solve(here.gradient()));
      if (next == null) {
        return;
      }
      narrow(next);
      if (!(next.excess() < FAST_CONTRACTION * here.excess())) {
        factorization = null;
        levelSteps += decrease(here, next) <= here.error() ? 1 : 0;
      }
      here = next;
    }
  }

  private @Nullable Local search(Local here, DD[] ascent) {
    double slope = Factorization.dot(here.gradient(), ascent).hi();
    for (double length = 1; length >= SHORTEST_STEP; length /= 4) {
      Local there = moved(here, ascent, length);
      double decrease = decrease(here, there);
      if (decrease >= SUFFICIENT_DECREASE * length * slope - here.error()) {
        boolean inTail = length == 1 && decrease > TAIL_DECREASE * slope + here.error();
        return inTail ? extended(here, ascent, there) : there;
      }
    }
    return null;
  }

  private Local extended(Local here, DD[] ascent, Local fullStep) {
    Local best = fullStep;
    for (double length = 2; ; length *= 2) {
      Local further = moved(here, ascent, length);
      if (!(decrease(best, further) > best.error())) {
        return best;
      }
      best = further;
    }
  }

  private Local moved(Local here, DD[] ascent, double length) {
    DD[] point = new DD[ascent.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = here.point()[i].subtract(ascent[i].multiply(length));
    }
    return function.at(point);
  }

  private void narrow(Local local) {
    DD below = floorFrom(local);
    DD above = local.value().add(local.error());
    floor = Precise.isBelow(floor, below) ? below : floor;
    ceiling = Precise.isBelow(above, ceiling) ? above : ceiling;
  }

  private boolean isTight() {
    return ceiling.subtract(floor).hi() <= TIGHT * Math.abs(ceiling.hi());
  }

  private static DD floorFrom(Local local) {
    return local.value().subtract(local.error()).subtract(local.excess());
  }

  private static double decrease(Local from, Local to) {
    return from.value().subtract(to.value()).hi();
  }
}
