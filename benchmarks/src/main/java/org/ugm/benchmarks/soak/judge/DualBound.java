package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * Proves a bound on F − F* at a point that is very near the minimum. The loss lies above its
 * tangent, and the tangent plus the penalty is minimised term by term. No minimiser has a term
 * above F, which keeps a weight with an L1 part within F/l1. A loose weight needs a slope of
 * exactly zero; the tangent is turned to give it one, as a Newton step in those weights would turn
 * it.
 */
final class DualBound {
  // The turn is bounded in doubles, through a computed inverse.
  private static final double MARGIN = 2;
  // A pivot under this share of its diagonal entry is rounding error.
  private static final double DEPENDENT = 1e-26;

  private final MeanLoss loss;
  private final List<Term> terms;
  private final MeanLoss.Local at;
  private final double ceiling;
  private final DD[][] hessian;

  DualBound(MeanLoss loss, List<Term> terms, MeanLoss.Local at, double ceiling) {
    this.loss = loss;
    this.terms = terms;
    this.at = at;
    this.ceiling = ceiling;
    hessian = loss.hessian(at);
  }

  /** Infinite if nothing can be proved. */
  double excess() {
    SortedSet<Integer> levelled = new TreeSet<>();
    while (true) {
      double[] errors = at.errors().clone();
      double excess = level(levelled.stream().mapToInt(i -> i).toArray(), errors);
      boolean complete = true;
      for (Term term : terms) {
        double fall = levelled.contains(term.first()) ? 0 : fall(term, errors);
        if (term.isLoose() && Double.isInfinite(fall)) {
          levelled.add(term.first());
          complete = false;
        }
        excess += fall;
      }
      if (complete) {
        return excess >= 0 ? MARGIN * excess : Double.POSITIVE_INFINITY;
      }
    }
  }

  /** What it costs to make these slopes zero. Adds to the errors how far that moves the others. */
  private double level(int[] coordinates, double[] errors) {
    Factorization whole = factor(coordinates);
    int[] basis =
        IntStream.range(0, coordinates.length)
            .filter(
                p ->
                    whole.pivot(p)
                        > DEPENDENT * entry(coordinates[p], coordinates[p]).hi()
                            + Double.MIN_NORMAL)
            .map(p -> coordinates[p])
            .toArray();
    Factorization factor = factor(basis);
    for (int i : coordinates) {
      if (Arrays.binarySearch(basis, i) < 0 && !follows(i, basis, factor)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double cost = 0;
    double scoreMove = 0;
    for (int p = 0; p < basis.length; p++) {
      DD[] unit = Precise.zeros(basis.length);
      unit[p] = DD.ONE;
      DD[] inverse = factor.solve(unit);
      double step = 0;
      for (int q = 0; q < basis.length; q++) {
        step += MARGIN * Math.abs(inverse[q].hi()) * steepest(basis[q]);
      }
      cost += step * steepest(basis[p]);
      scoreMove += step * loss.greatestEntry(basis[p]);
      for (int i = 0; i < errors.length; i++) {
        errors[i] += step * Math.abs(entry(i, basis[p]).hi());
      }
    }
    return scoreMove <= loss.reach() ? cost : Double.POSITIVE_INFINITY;
  }

  /** Whether a slope is zero, to the judge's precision, wherever those of the basis are. */
  private boolean follows(int coordinate, int[] basis, Factorization factor) {
    DD[] mix =
        factor.solve(Arrays.stream(basis).mapToObj(i -> entry(coordinate, i)).toArray(DD[]::new));
    DD left = at.slopes()[coordinate];
    double error = at.errors()[coordinate];
    for (int p = 0; p < basis.length; p++) {
      left = left.subtract(mix[p].multiply(at.slopes()[basis[p]]));
      error += Math.abs(mix[p].hi()) * at.errors()[basis[p]];
    }
    return Math.abs(left.hi()) <= error;
  }

  /** How far the term plus the tangent can fall, for the worst slopes within the errors. */
  private double fall(Term term, double[] errors) {
    DD[] own = term.of(at.point());
    DD[] slopes = term.of(at.slopes());
    double error = Arrays.stream(errors, term.first(), term.first() + term.size()).sum();
    double radius =
        term.l1().hi() > 0 ? MARGIN * ceiling / term.l1().hi() : Double.POSITIVE_INFINITY;
    if (term.size() == 1) {
      return Math.max(
          fall(term, own[0], slopes[0].add(error), radius),
          fall(term, own[0], slopes[0].subtract(error), radius));
    }
    double overhang = Precise.norm(slopes).add(error).subtract(term.l1()).hi();
    return Math.abs(term.value(own).add(Factorization.dot(slopes, own)).hi())
        + error * Precise.norm(own).hi()
        + radius * Math.max(0, overhang);
  }

  private static double fall(Term term, DD weight, DD slope, double radius) {
    DD overhang = slope.abs().subtract(term.l1());
    DD best = DD.ZERO;
    if (overhang.hi() > 0) {
      DD distance =
          term.ridge().hi() > 0 ? overhang.divide(term.ridge()) : DD.of(Double.POSITIVE_INFINITY);
      best = slope.hi() > 0 ? distance.negate() : distance;
    }
    double least = Math.max(term.lower(), -radius);
    double most = Math.min(term.upper(), radius);
    best = best.hi() <= least ? DD.of(least) : best.hi() >= most ? DD.of(most) : best;
    if (!best.isFinite()) {
      return Double.POSITIVE_INFINITY;
    }
    DD saving = term.value(new DD[] {weight}).subtract(term.value(new DD[] {best}));
    return Math.abs(saving.add(slope.multiply(weight.subtract(best))).hi());
  }

  private double steepest(int coordinate) {
    return Math.abs(at.slopes()[coordinate].hi()) + at.errors()[coordinate];
  }

  private Factorization factor(int[] coordinates) {
    DD[][] triangle = new DD[coordinates.length][];
    Arrays.setAll(
        triangle,
        p ->
            Arrays.stream(coordinates, 0, p + 1)
                .mapToObj(j -> entry(coordinates[p], j))
                .toArray(DD[]::new));
    return new Factorization(triangle);
  }

  private DD entry(int i, int j) {
    return hessian[Math.max(i, j)][Math.min(i, j)];
  }
}
