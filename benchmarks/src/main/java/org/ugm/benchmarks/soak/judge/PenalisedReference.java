package org.ugm.benchmarks.soak.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** The mean loss of a sample plus a penalty, whose terms cover every weight once. */
public record PenalisedReference(Sample sample, List<Term> terms) implements Reference {
  /**
   * The size of the loss's slope in each weight, where all are zero and the intercepts are best.
   */
  public static double[] pullsAtZero(Sample sample) {
    List<Term> pinned =
        IntStream.range(0, sample.dimension())
            .mapToObj(i -> Term.elasticNet(i, 0, 0, 0, 0, 0))
            .toList();
    DD[] slopes = new PenalisedReference(sample, pinned).search().end().slopes();
    return Arrays.stream(slopes, 0, sample.dimension())
        .mapToDouble(s -> Math.abs(s.hi()))
        .toArray();
  }

  @Override
  public Truth at(double[] point) {
    if (terms.stream()
        .anyMatch(
            term -> point[term.first()] < term.lower() || point[term.first()] > term.upper())) {
      return Truth.outsideTheDomain();
    }
    MeanLoss.Local there =
        new MeanLoss(sample, new double[sample.rows()[0].length]).at(Precise.of(point));
    DD value = there.value().add(Term.total(terms, there.point()));
    if (!value.isFinite()) {
      return Truth.outsideTheDomain();
    }
    CentralPath path = search();
    double error = there.error() + Precise.ROUNDING * value.hi();
    DD above = value.add(error);
    DD ceiling = Precise.isBelow(path.ceiling(), above) ? path.ceiling() : above;
    return Truth.between(path.floor(), ceiling, value, error);
  }

  private CentralPath search() {
    double[] shifts = new double[sample.rows()[0].length];
    List<Term> all = new ArrayList<>(terms);
    if (sample.intercept()) {
      // Intercepts absorb a shift of the columns: F* stays, and timestamps no longer cancel.
      shifts = LinearReference.medians(sample.rows());
      for (int k = 0; k < sample.loss().width(); k++) {
        // Softmax ignores a shift of all the scores, so its second intercept may as well be zero.
        double limit = k == 1 ? 0 : Double.POSITIVE_INFINITY;
        all.add(Term.elasticNet(sample.dimension() + k, 0, 0, 0, -limit, limit));
      }
    }
    return new CentralPath(new MeanLoss(sample, shifts), all);
  }
}
