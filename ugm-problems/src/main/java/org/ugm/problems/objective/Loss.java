package org.ugm.problems.objective;

import java.io.Serializable;
import org.ugm.core.linalg.Vectors;

/** The loss of one row as a function of its scores. Labels are class indices, or the targets. */
public abstract sealed class Loss implements Serializable
    permits LogisticLoss, SoftmaxLoss, SquaredLoss {
  private static final long serialVersionUID = 1;

  public static Loss logistic() {
    return new LogisticLoss();
  }

  public static Loss softmax(int classes) {
    return new SoftmaxLoss(classes);
  }

  public static Loss squared() {
    return new SquaredLoss();
  }

  /** The number of scores in a row. */
  public int width() {
    return 1;
  }

  /** The greatest second derivative in any unit direction of the scores. */
  abstract double curvatureBound();

  /** The greatest rate at which the logarithm of a second derivative changes with the scores. */
  abstract double selfConcordance();

  /** The size of the terms that cancel in a row's loss and residuals; zero if none do. */
  double cancellation() {
    return 0;
  }

  /** Sums the weighted losses, and fills the batch's residuals and curvature state. */
  abstract double evaluate(Batch batch);

  /** Writes each row's weighted second derivative in scores k and l, after {@link #evaluate}. */
  void secondDerivative(Batch batch, int k, int l, double[] out) {
    System.arraycopy(batch.state[0], 0, out, 0, out.length);
  }

  /** Writes each row's weighted Hessian times its changes, after {@link #evaluate}. */
  void hessianTimes(Batch batch, double[][] changes, double[][] out) {
    Vectors.multiply(batch.state[0], changes[0], out[0]);
  }
}
