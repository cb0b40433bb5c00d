package org.ugm.problems.objective;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.ColumnBlock;
import org.ugm.core.linalg.Selection;
import org.ugm.core.linalg.UpdatableCholesky;
import org.ugm.problems.sums.NullDirection;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.SelectedHessian;

/**
 * A dual point for a model in which some weights have no penalty, and so must have slopes of
 * exactly zero. It tilts each of those slopes both ways, by a small move of the weights. If the
 * slopes met surround zero, some mean of the residuals met has it.
 */
final class FreeWeights {
  // Each costs two gradients in every certificate.
  private static final int MOST = 500;

  // A tilt is this many times what it must outweigh. It grows where rounding hides the move.
  private static final double FIRST_TILT = 2;
  private static final double WIDENING = 16;
  private static final int MOST_WIDENINGS = 3;
  // A pivot under this share of its diagonal marks a column that the others may span.
  private static final double DEPENDENT = 1e-11;

  private final PenalisedLoss loss;
  private final PenalisedLoss.Inspected centre;
  private final int intercepts;
  private final Selection selection;
  private final UpdatableCholesky factor = new UpdatableCholesky();
  // The slots of the factor's rows, and the roots of the Hessian's diagonal there.
  private final int[] basis;
  private final double[] scales;

  FreeWeights(PenalisedLoss loss, PenalisedLoss.Inspected centre, int[] coordinates) {
    this.loss = loss;
    this.centre = centre;
    intercepts = centre.survey().place().intercepts().length;
    int dimension = centre.dual().slopes().length;
    selection =
        new Selection(
            IntStream.concat(
                    IntStream.range(dimension, dimension + intercepts), Arrays.stream(coordinates))
                .toArray(),
            loss.mean.loss.width());
    basis = new int[selection.size()];
    scales = new double[selection.size()];
  }

  /** A dual point whose free slopes are zero; null if none can be proved to exist. */
  @Nullable DualPoint balanced() {
    int count = selection.size() - intercepts;
    if (count > MOST || !loss.sums.hasRoomForHessian(selection.width()) || !findBasis()) {
      return null;
    }
    double tilt = FIRST_TILT * distance(centre.dual(), -1, 0) + Double.MIN_NORMAL;
    for (int widenings = 0; widenings < MOST_WIDENINGS; widenings++, tilt *= WIDENING) {
      DualPoint found = surround(tilt);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * Factors the Hessian of the independent columns. Returns whether the rest are exactly spanned.
   */
  private boolean findBasis() {
    Place place = centre.survey().place();
    double[] triangle = loss.sums.mean(new SelectedHessian(selection, 0), place);
    double[] row = new double[basis.length];
    for (int slot = 0; slot < basis.length; slot++) {
      int order = factor.order();
      basis[order] = slot;
      for (int position = 0; position <= order; position++) {
        row[position] = triangle[ColumnBlock.rowStart(slot) + basis[position]];
      }
      scales[order] = Math.sqrt(row[order]);
      if (!(factor.append(row, Double.MIN_NORMAL)
          > Math.max(Double.MIN_NORMAL, DEPENDENT * row[order]))) {
        factor.remove(order);
        if (slot >= intercepts && !isSpanned(slot, row, place)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Then its slope is zero wherever theirs are. */
  private boolean isSpanned(int slot, double[] products, Place place) {
    factor.solve(products);
    double[] signs = new double[basis.length];
    signs[slot] = -1;
    for (int position = 0; position < factor.order(); position++) {
      signs[basis[position]] = Math.signum(Math.rint(products[position]));
    }
    return loss.mean.rows.sum(new NullDirection(selection, signs), place);
  }

  /** The greatest distance, as a sum, that the free slopes can be from a tilt in one of them. */
  private double distance(DualPoint dual, int tilted, double tilt) {
    double distance = 0;
    for (int position = 0; position < factor.order(); position++) {
      if (basis[position] >= intercepts) {
        int i = selection.coordinate(basis[position]);
        distance +=
            Math.abs(dual.slopes()[i] / scales[position] - (position == tilted ? tilt : 0))
                + dual.errors()[i] / scales[position];
      }
    }
    return distance;
  }

  /**
   * Points that are each nearer to a corner of a cross-polytope than to its centre surround that.
   */
  private @Nullable DualPoint surround(double tilt) {
    double[] slopes = centre.dual().slopes().clone();
    double[] errors = centre.dual().errors().clone();
    double slack = centre.dual().slack();
    for (int corner = 0; corner < 2 * factor.order(); corner++) {
      int position = corner / 2;
      if (basis[position] < intercepts) {
        continue;
      }
      double signed = corner % 2 == 0 ? tilt : -tilt;
      PenalisedLoss.Inspected there = loss.inspect(loss.aside(tilted(position, signed)));
      if (!(distance(there.dual(), position, signed) < tilt)) {
        return null;
      }
      for (int i = 0; i < slopes.length; i++) {
        errors[i] =
            Math.max(
                errors[i],
                Math.abs(there.dual().slopes()[i] - slopes[i]) + there.dual().errors()[i]);
      }
      slack = Math.max(slack, there.dual().slack() + remoteness(there));
    }
    for (int slot = intercepts; slot < selection.size(); slot++) {
      slopes[selection.coordinate(slot)] = 0;
      errors[selection.coordinate(slot)] = 0;
    }
    return new DualPoint(slopes, errors, slack);
  }

  /**
   * The weights at which Newton's model has this one slope tilted, and the other free ones zero.
   */
  private double[] tilted(int tilted, double tilt) {
    double[] step = new double[basis.length];
    for (int position = 0; position < factor.order(); position++) {
      step[position] =
          basis[position] < intercepts
              ? 0
              : -centre.dual().slopes()[selection.coordinate(basis[position])];
    }
    step[tilted] += tilt * scales[tilted];
    factor.solve(step);
    double[] weights = centre.survey().place().x().coordinates().clone();
    for (int position = 0; position < factor.order(); position++) {
      if (basis[position] >= intercepts) {
        weights[selection.coordinate(basis[position])] += step[position];
      }
    }
    return weights;
  }

  /** What it costs that a dual point was taken there and not at the centre. */
  private double remoteness(PenalisedLoss.Inspected there) {
    double[] from = centre.survey().place().x().coordinates();
    double[] to = there.survey().place().x().coordinates();
    double cost = centre.dual().slack();
    for (int slot = intercepts; slot < selection.size(); slot++) {
      int i = selection.coordinate(slot);
      double slopes =
          Math.abs(centre.dual().slopes()[i])
              + centre.dual().errors()[i]
              + Math.abs(there.dual().slopes()[i])
              + there.dual().errors()[i];
      cost += slopes * Math.abs(to[i] - from[i]);
    }
    return cost;
  }
}
