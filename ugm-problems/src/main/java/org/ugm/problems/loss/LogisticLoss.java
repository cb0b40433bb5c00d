package org.ugm.problems.loss;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ugm.api.Arguments;
import org.ugm.api.Loss;
import org.ugm.api.LossBlock;
import org.ugm.api.LossFunction;

/**
 * log(1 + e^−m) for the margin m = ys, through e^−|m| so that nothing overflows. The loops are
 * short and free of branches so that the JIT turns them into vector instructions.
 */
public final class LogisticLoss implements Loss, LossFunction {
  @Override
  public String name() {
    return "logistic";
  }

  @Override
  public String description() {
    return "log loss for two classes";
  }

  @Override
  public Target target() {
    return Target.TWO_CLASSES;
  }

  @Override
  public Link link() {
    return Link.LOG;
  }

  @Override
  public LossFunction function(Arguments arguments) {
    return this;
  }

  @Override
  public void evaluate(LossBlock rows) {
    double[] odds = rows.scratch(0);
    double[] likelier = rows.scratch(1);
    double[] wrongness = rows.scratch(2);
    double[] values = rows.values();
    split(rows.scores(), rows.targets(), wrongness, odds);
    rows.exp(odds);
    differentiate(rows.targets(), wrongness, odds, likelier, rows.derivatives());
    System.arraycopy(odds, 0, values, 0, odds.length);
    rows.log1p(values);
    for (int i = 0; i < values.length; i++) {
      values[i] += wrongness[i];
    }
  }

  /** Writes max(−m, 0) and −|m|. */
  private static void split(double[] scores, double[] signs, double[] wrongness, double[] logOdds) {
    for (int i = 0; i < scores.length; i++) {
      logOdds[i] = -Math.abs(scores[i]);
    }
    for (int i = 0; i < scores.length; i++) {
      wrongness[i] = (signs[i] * scores[i] + logOdds[i]) * -0.5;
    }
  }

  private static void differentiate(
      double[] signs, double[] wrongness, double[] odds, double[] likelier, double[] out) {
    for (int i = 0; i < odds.length; i++) {
      likelier[i] = 1 / (1 + odds[i]);
    }
    // The other class has probability 1/(1 + e) on a wrong row and e/(1 + e) on a right one.
    for (int i = 0; i < odds.length; i++) {
      out[i] = Math.max(odds[i], Math.min(1, wrongness[i] * Double.MAX_VALUE));
    }
    for (int i = 0; i < odds.length; i++) {
      out[i] *= -likelier[i] * signs[i];
    }
  }

  @Override
  public boolean secondDerivatives(LossBlock rows, int k, int l, double[] out) {
    double[] odds = rows.scratch(0);
    double[] likelier = rows.scratch(1);
    for (int i = 0; i < out.length; i++) {
      out[i] = likelier[i] * likelier[i] * odds[i];
    }
    return true;
  }

  @Override
  public boolean conjugate(LossBlock rows, double[] out) {
    double[] other = rows.scratch(2);
    double[] own = rows.scratch(3);
    probabilities(rows.targets(), rows.derivatives(), other, own);
    Arrays.fill(out, 0);
    Entropy.addTerms(rows, other, own, rows.scratch(4), out);
    Entropy.addTerms(rows, own, other, rows.scratch(4), out);
    for (int i = 0, size = rows.size(); i < size; i++) {
      if (!(other[i] >= 0 && Domain.isAtMost(other[i], 1))) {
        out[i] = Double.POSITIVE_INFINITY;
      }
    }
    return true;
  }

  private static void probabilities(double[] signs, double[] r, double[] other, double[] own) {
    for (int i = 0; i < r.length; i++) {
      other[i] = -signs[i] * r[i];
    }
    for (int i = 0; i < r.length; i++) {
      own[i] = 1 - other[i];
    }
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(0.25);
  }

  @Override
  public boolean hasRelativeAccuracy() {
    return true;
  }
}
