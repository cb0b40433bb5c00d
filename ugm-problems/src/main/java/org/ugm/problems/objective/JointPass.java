package org.ugm.problems.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Loss;
import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.GradientSum;
import org.ugm.problems.sums.HessianProductSum;
import org.ugm.problems.sums.MomentSums;
import org.ugm.problems.sums.Moments;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.RemoteRows;
import org.ugm.problems.sums.Shape;
import org.ugm.problems.sums.Sum;

/**
 * The loss and its gradient with the intercepts at their best, from one job. The job takes its sums
 * at a guess, along with their derivatives in the intercepts; a Newton step then corrects both, and
 * leaves an error of second order. The same derivatives make the next guess.
 */
final class JointPass {
  /** The summed loss, and the intercepts that it is for. */
  record Estimate(double loss, Intercepts.Best best) {}

  // Each score adds a product to the job. So many are always worth the jobs that they save.
  private static final int FEW_SCORES = 4;
  // Where scores are logarithms, a quadratic model of the loss holds over about this distance.
  private static final double LONGEST_STEP = 1;
  // The value's error is at most a sixth of the bound that is held against this share of ‖g‖²/L.
  private static final double OF_GAIN = 0.5;
  private static final int MOST_PASSES = 3;

  private final MeanLoss loss;
  private final int width;
  private final double[][] mixed;
  private final double[] lastWeights;
  private final double[] lastGradient;
  private Intercepts.@Nullable Best last;
  private double curvatureSeen;

  JointPass(MeanLoss loss) {
    this.loss = loss;
    width = loss.loss.width();
    int dimension = loss.shape.columns() * width;
    mixed = new double[width][dimension];
    lastWeights = new double[dimension];
    lastGradient = new double[dimension];
  }

  /** Whether the extra products cost less than the two jobs or so that they save. */
  static boolean pays(Shape shape, int width, RemoteRows remote) {
    double extra =
        width * (shape.productCost(width) + shape.lossCost(width))
            + remote.jobCost((double) width * width * shape.columns());
    return width <= FEW_SCORES || extra <= 3 * remote.jobCost(0);
  }

  /**
   * Null if the guess was too far off, and the intercepts must be searched for.
   *
   * @param residual gives the norm of the whole objective's gradient, from that of the mean loss
   */
  @Nullable Estimate estimate(Point x, double[] gradientSum, ToDoubleFunction<double[]> residual) {
    double[] values = guess(x.coordinates());
    loss.intercepts.expect(x.coordinates(), values);
    for (int passes = 0; passes < MOST_PASSES; passes++) {
      Moments moments = sum(x, values, gradientSum);
      double[] step = loss.intercepts.newtonStep(moments);
      double decrement = -Vectors.dot(moments.gradient(), step);
      double length = Arrays.stream(step).map(Math::abs).max().orElseThrow();
      boolean logarithmic = loss.loss.plugin().link() == Loss.Link.LOG;
      if (!Double.isFinite(moments.loss() + decrement) || (logarithmic && length > LONGEST_STEP)) {
        break;
      }
      for (int k = 0; k < width; k++) {
        Vectors.axpy(step[k], mixed[k], gradientSum);
      }
      Vectors.axpy(1, step, values);
      double[] gradient = new double[gradientSum.length];
      Vectors.scale(loss.scale(), gradientSum, gradient);
      double curvature = curvature(x.coordinates(), gradient, moments);
      double norm = residual.applyAsDouble(gradient);
      double error = decrement * (logarithmic ? length : 1);
      if (decrement <= Intercepts.FOR_GRADIENT * Math.abs(moments.loss())
          || error * loss.scale() * curvature <= OF_GAIN * norm * norm) {
        return accept(x.coordinates(), gradient, moments, values, decrement);
      }
    }
    forget();
    return null;
  }

  /** Makes the next guess that of {@link Intercepts}. */
  void forget() {
    last = null;
  }

  private Estimate accept(
      double[] weights, double[] gradient, Moments moments, double[] values, double decrement) {
    System.arraycopy(weights, 0, lastWeights, 0, weights.length);
    System.arraycopy(gradient, 0, lastGradient, 0, weights.length);
    loss.intercepts.expect(weights, values);
    double value = moments.loss() - decrement / 2;
    last = new Intercepts.Best(values, new Trial(value, 0, 0), new double[width], moments);
    return new Estimate(value, last);
  }

  /** To first order from the last estimate. */
  private double[] guess(double[] weights) {
    if (last == null) {
      return loss.intercepts.guess(weights);
    }
    double[] move = new double[weights.length];
    Vectors.subtract(weights, lastWeights, move);
    double[] pull = Arrays.stream(mixed).mapToDouble(row -> Vectors.dot(row, move)).toArray();
    double[] values = loss.intercepts.response(last.moments(), pull);
    Vectors.axpy(1, last.values(), values);
    return values;
  }

  private Moments sum(Point x, double[] values, double[] gradientSum) {
    MomentSums moments = new MomentSums(width);
    List<Sum> sums = new ArrayList<>();
    sums.add(new Sum(moments, values, Place.NONE));
    sums.add(new Sum(new GradientSum(), values, gradientSum));
    sums.addAll(HessianProductSum.withIntercepts(values, mixed));
    return moments.result(loss.rows.reduceAll(x, sums).get(0));
  }

  /** The greatest that a step has shown; before the first, a bound from the longest row. */
  private double curvature(double[] weights, double[] gradient, Moments moments) {
    double squares = 0;
    double slopeChange = 0;
    for (int i = 0; last != null && i < weights.length; i++) {
      double change = gradient[i] - lastGradient[i];
      squares += change * change;
      slopeChange += change * (weights[i] - lastWeights[i]);
    }
    curvatureSeen =
        slopeChange > 0 ? Math.max(curvatureSeen, squares / slopeChange) : curvatureSeen;
    return curvatureSeen > 0
        ? curvatureSeen
        : moments.trace() * loss.scale() * Math.pow(loss.shape.greatestRowNorm(), 2);
  }
}
