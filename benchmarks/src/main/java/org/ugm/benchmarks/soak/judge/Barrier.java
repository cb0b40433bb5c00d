package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A loss plus its penalty, with every corner and bound rounded off by a logarithmic barrier of
 * weight τ. Its minimiser is within about τ a coordinate of F*.
 */
record Barrier(MeanLoss loss, List<Term> terms, double tau) {
  /** The value is NaN or infinite outside the bounds. */
  record Local(MeanLoss.Local ofLoss, DD value, DD[] gradient) {}

  Local at(MeanLoss.Local ofLoss) {
    DD value = ofLoss.value();
    DD[] gradient = ofLoss.slopes().clone();
    for (Term term : terms) {
      DD[] own = term.of(ofLoss.point());
      if (term.lower() == term.upper()) {
        gradient[term.first()] = DD.ZERO;
        continue;
      }
      DD ridge = ridge(term);
      DD cone = cone(term, own);
      DD stiffness = term.l1().square().divide(cone.add(tau)).add(ridge);
      // The logarithms are multiplied by τ, so doubles do for them.
      value =
          value
              .add(Factorization.dot(own, own).multiply(ridge).scalb(-1))
              .add(cone.subtract(tau * Math.log1p(cone.hi() / tau)));
      for (int p = 0; p < own.length; p++) {
        gradient[term.first() + p] = gradient[term.first() + p].add(stiffness.multiply(own[p]));
      }
      for (double bound : finiteBounds(term)) {
        DD slack = own[0].subtract(bound);
        value = value.subtract(tau * Math.log(bound == term.lower() ? slack.hi() : -slack.hi()));
        gradient[term.first()] = gradient[term.first()].subtract(DD.of(tau).divide(slack));
      }
    }
    return new Local(ofLoss, value, gradient);
  }

  /** The lower triangle. A fixed coordinate is cut off from the others. */
  DD[][] hessian(MeanLoss.Local ofLoss) {
    DD[][] hessian = loss.hessian(ofLoss);
    for (Term term : terms) {
      int first = term.first();
      if (term.lower() == term.upper()) {
        Arrays.fill(hessian[first], DD.ZERO);
        for (int i = first; i < hessian.length; i++) {
          hessian[i][first] = i == first ? DD.ONE : DD.ZERO;
        }
      } else {
        addCurvature(term, term.of(ofLoss.point()), hessian);
      }
    }
    return hessian;
  }

  private void addCurvature(Term term, DD[] own, DD[][] hessian) {
    int first = term.first();
    DD cone = cone(term, own);
    DD stiffness = term.l1().square().divide(cone.add(tau));
    DD relief = stiffness.square().divide(cone);
    for (int p = 0; p < own.length; p++) {
      DD[] line = hessian[first + p];
      for (int q = 0; q <= p; q++) {
        line[first + q] = line[first + q].subtract(relief.multiply(own[p]).multiply(own[q]));
      }
      line[first + p] = line[first + p].add(stiffness).add(ridge(term));
    }
    for (double bound : finiteBounds(term)) {
      hessian[first][first] =
          hessian[first][first].add(DD.of(tau).divide(own[0].subtract(bound).square()));
    }
  }

  /** √(τ² + l1²‖w‖²). */
  private DD cone(Term term, DD[] own) {
    return Factorization.dot(own, own).multiply(term.l1().square()).add(DD.ofSquare(tau)).sqrt();
  }

  /** A loose weight is tethered, or a barrier could push it along a flat valley for ever. */
  private DD ridge(Term term) {
    double scale = loss.scale(term.first());
    return term.isLoose() ? DD.of(tau / scale / scale) : term.ridge();
  }

  private static double[] finiteBounds(Term term) {
    return Arrays.stream(new double[] {term.lower(), term.upper()})
        .filter(Double::isFinite)
        .toArray();
  }
}
