package org.ugm.problems.objective;

import java.io.Serializable;

/**
 * A sum over rows, at the scores X(x + t·d) + intercepts. Sums over disjoint rows add up, which is
 * all that a cluster needs to know. Each gives one number and may fill a vector.
 *
 * @param kind which sum
 * @param t the position along the direction d
 * @param intercepts one for each score, or none
 * @param interceptChanges the intercepts' share of the direction, or none
 */
public record Query(Kind kind, double t, double[] intercepts, double[] interceptChanges)
    implements Serializable {
  static final double[] NONE = {};

  /** The sums. H is the Hessian of the weighted loss. */
  public enum Kind {
    /** The slope along d, and no vector. */
    SLOPE,
    /** The loss, and the derivatives that {@link Moments} lays out. */
    MOMENTS,
    /** The loss, and its gradient. */
    GRADIENT,
    /** The loss, and what {@link CompensatedGradient} lays out. */
    COMPENSATED_GRADIENT,
    /** H times the direction. */
    HESSIAN_PRODUCT,
    /** H's diagonal. */
    DIAGONAL,
    /** As the diagonal, with the features not squared. */
    DIAGONAL_MEANS,
    /** H's lower triangle, row after row. */
    HESSIAN;

    /** Whether it is made of plain products, and so can score a point in the same pass. */
    public boolean isProduct() {
      return this != DIAGONAL && this != HESSIAN;
    }

    /** Whether it needs the features even when the scores are at hand. */
    public boolean readsFeatures() {
      return this != SLOPE && this != MOMENTS;
    }
  }

  static Query of(Kind kind, double[] intercepts) {
    return new Query(kind, 0, intercepts, NONE);
  }
}
