package org.ugm.solvers.auto;

import java.util.stream.IntStream;
import org.ugm.api.Curvature;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** Minimises a quadratic model plus any penalty, by accelerated proximal steps with restarts. */
final class ProximalSolve {
  // The share of the first gradient mapping that may be left.
  private static final double ENOUGH = 1e-3;
  // The work that one solve may do, in gradients of the objective, and the limits on its steps.
  private static final double AFFORDABLE = 10;
  private static final int FEWEST_STEPS = 50;
  private static final int MOST_STEPS = 2000;
  // A lambda's gradient is taken to be dear: so many multiply-adds.
  private static final double LAMBDA_COST = 1e7;

  private final Step step;
  private final PenaltyFunction penalty;
  private final QuadraticModel model;
  private final double[] point;

  ProximalSolve(Step step, PenaltyFunction penalty, QuadraticModel model, double[] point) {
    this.step = step;
    this.penalty = penalty;
    this.model = model;
    this.point = point;
  }

  /**
   * Leaves the answer in the point. Returns a bound on the penalty's rise, from its subgradient
   * there.
   */
  double run() {
    int size = point.length;
    double[] x = step.x();
    double cost = AFFORDABLE * step.curvature().map(Curvature::gradientCost).orElse(LAMBDA_COST);
    double most = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, cost / model.productCost()));
    double curvature = IntStream.range(0, size).mapToDouble(model::diagonal).max().orElseThrow();
    // Offsets from x, and their images under B: of the last answer, the
    // next, and the point between.
    double[] last = new double[size];
    double[] lastImage = new double[size];
    double[] next = new double[size];
    double[] nextImage = new double[size];
    double[] ahead = new double[size];
    double[] aheadImage = new double[size];
    double[] aim = new double[size];
    double[] move = new double[size];
    double bound = Double.NaN;
    double first = Double.NaN;
    for (int steps = 0, run = 0; steps < most || Double.isNaN(first); steps++) {
      for (int i = 0; i < size; i++) {
        aim[i] = x[i] + (ahead[i] - (step.gradient()[i] + aheadImage[i]) / curvature);
      }
      penalty.prox(aim, 1 / curvature, point);
      Vectors.subtract(point, x, next);
      Vectors.subtract(aim, point, aim);
      bound = curvature * Vectors.dot(aim, next);
      Vectors.subtract(next, ahead, move);
      double length = Vectors.norm(move);
      model.multiply(move, nextImage);
      double met = Vectors.dot(move, nextImage) / length / length;
      if (met > curvature) {
        curvature = Math.max(2 * curvature, met);
        continue;
      }
      first = Double.isNaN(first) ? curvature * length : first;
      if (!(curvature * length > ENOUGH * first)) {
        break;
      }
      Vectors.axpy(1, aheadImage, nextImage);
      Vectors.subtract(next, last, aim);
      run = Vectors.dot(move, aim) < 0 ? 0 : run + 1;
      double momentum = run / (run + 3.0);
      Vectors.combine(1, next, momentum, aim, ahead);
      Vectors.combine(1 + momentum, nextImage, -momentum, lastImage, aheadImage);
      System.arraycopy(next, 0, last, 0, size);
      System.arraycopy(nextImage, 0, lastImage, 0, size);
    }
    return bound;
  }
}
