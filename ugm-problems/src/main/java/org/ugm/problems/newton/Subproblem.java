package org.ugm.problems.newton;

import java.util.Arrays;
import org.ugm.api.Point;
import org.ugm.api.SeparablePenalty;
import org.ugm.core.linalg.Selection;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.penalty.Restriction;
import org.ugm.problems.penalty.SeparableGap;
import org.ugm.problems.sums.ColumnSums;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.SelectedGradient;

/** The objective over a working set of weights and the intercepts, with all other weights zero. */
final class Subproblem {
  /**
   * A point that has been evaluated.
   *
   * @param x its coordinates, by slot
   * @param loss the mean loss
   * @param gradient the mean loss's
   * @param place where sums at it are taken
   */
  record Iterate(double[] x, double loss, double[] gradient, Place place) {}

  // Rough prices in nanoseconds: of a row's loss for each score, and of starting a pass.
  private static final double LOSS_COST = 4;
  private static final double PASS_COST = 5000;

  final Selection selection;
  final SeparablePenalty penalty;

  /** The typical size of each slot's column, which makes slopes and steps comparable. */
  final double[] sizes;

  private final SeparablePenalty kinks;
  private final ColumnSums sums;
  private final int intercepts;

  /** The first so many slots are the intercepts'. */
  Subproblem(ColumnSums sums, Selection selection, int intercepts, SeparablePenalty whole) {
    this.sums = sums;
    this.selection = selection;
    this.intercepts = intercepts;
    penalty = Restriction.of(whole, selection);
    kinks = penalty.withRidge(0);
    sizes = sums.sizes(selection);
  }

  int size() {
    return selection.size();
  }

  /** The iterate at a place whose intercepts are at their best, given the whole gradient there. */
  Iterate iterateAt(Place place, double loss, double[] gradient) {
    double[] x = selection.gather(place.x().coordinates());
    System.arraycopy(place.intercepts(), 0, x, 0, intercepts);
    return new Iterate(x, loss, selection.gather(gradient), place);
  }

  /** Evaluates at x, on a point that is zero outside the working set. */
  Iterate evaluate(double[] x, Point room) {
    selection.scatter(x, room.overwrite());
    Place place = Place.at(room, Arrays.copyOf(x, intercepts));
    double[] means = sums.mean(new SelectedGradient(selection), place);
    return new Iterate(x, means[size()], Arrays.copyOf(means, size()), place);
  }

  double value(Iterate at) {
    return at.loss() + penalty.value(at.x());
  }

  /** The gradient of the loss and the ridge. */
  double[] smoothGradient(Iterate at) {
    double[] gradient = at.gradient().clone();
    for (int slot = 0; slot < gradient.length; slot++) {
      gradient[slot] += penalty.ridge(slot) * at.x()[slot];
    }
    return gradient;
  }

  /** Minus the least subgradient in one slot, given the slope of the loss and the ridge. */
  double descent(int slot, double x, double slope) {
    return -kinks.leastSubgradient(slot, x, slope);
  }

  /** The change in the L1 term between two points, plus that of a linear function. */
  double linearChange(double[] from, double[] to, double[] gradient) {
    double change = 0;
    for (int slot = 0; slot < from.length; slot++) {
      change +=
          gradient[slot] * (to[slot] - from[slot])
              + penalty.l1(slot) * (Math.abs(to[slot]) - Math.abs(from[slot]));
    }
    return change;
  }

  /**
   * The norm of the least subgradient at x, for this smooth gradient, with the columns made alike.
   */
  double residual(double[] x, double[] gradient) {
    double squares = 0;
    for (int slot = 0; slot < x.length; slot++) {
      double scaled = sizes[slot] > 0 ? descent(slot, x[slot], gradient[slot]) / sizes[slot] : 0;
      squares += scaled * scaled;
    }
    return Math.sqrt(squares);
  }

  /** About the duality gap that will be found once the intercepts are at their best. */
  double gap(Iterate at) {
    double imbalance = 0;
    double[] x = at.x().clone();
    double[] slopes = at.gradient().clone();
    for (int slot = 0; slot < intercepts; slot++) {
      imbalance = Math.max(imbalance, Math.abs(slopes[slot]));
      x[slot] = 0;
      slopes[slot] = 0;
    }
    double[] errors = new double[size()];
    Vectors.scale(imbalance, sizes, errors);
    return new SeparableGap(penalty, x, slopes, errors).estimate(at.loss(), sizes);
  }

  /** The rough price, in nanoseconds, of a gradient or a product with the Hessian. */
  double passCost() {
    return PASS_COST
        + sums.jobCost(size())
        + LOSS_COST * (double) sums.profile().rows() * selection.width()
        + 2 * sums.profile().productCost(selection);
  }

  /** The same for the Hessian. */
  double hessianCost() {
    double width = selection.width();
    return PASS_COST
        + sums.jobCost(size() * (size() + 1.0) / 2)
        + (LOSS_COST + width / 2) * (double) sums.profile().rows() * width
        + sums.profile().gramCost(selection);
  }
}
