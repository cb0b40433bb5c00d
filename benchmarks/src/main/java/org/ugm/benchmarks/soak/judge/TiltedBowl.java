package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/**
 * bowl(x) − ⟨tilt, x − centre⟩ + l1·‖x‖₁ between bounds. The tilt is a subgradient of the penalty
 * at the bowl's minimiser, which therefore stays the minimiser.
 */
public record TiltedBowl(Bowl bowl, double[] tilt, double l1, double[] lower, double[] upper)
    implements Reference {
  public boolean contains(double[] point) {
    for (int i = 0; i < point.length; i++) {
      if (!(point[i] >= lower[i] && point[i] <= upper[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Truth at(double[] point) {
    if (!contains(point)) {
      return Truth.outsideTheDomain();
    }
    DD gap = bowl.gap(point);
    DD value = gap.add(bowl.offset());
    for (int i = 0; i < point.length; i++) {
      double centre = bowl.centre()[i];
      DD lean = DD.ofDifference(point[i], centre).multiply(tilt[i]);
      value = value.subtract(lean).add(DD.ofProduct(l1, Math.abs(point[i])));
      // Exactly zero on the linear piece through the centre, and so at a nudged centre too.
      gap =
          gap.add(
              DD.ofDifference(Math.abs(point[i]), Math.abs(centre)).multiply(l1).subtract(lean));
    }
    return Truth.ofClosedForm(value, gap);
  }
}
