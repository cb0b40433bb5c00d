package org.ugm.problems.loss;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ugm.api.Arguments;
import org.ugm.api.Loss;
import org.ugm.api.LossBlock;
import org.ugm.api.LossFunction;

/**
 * log Σ e^s − s[y], with each row's greatest score taken out so that nothing overflows. Scratch
 * array k keeps the probabilities of class k.
 */
public final class SoftmaxLoss implements Loss, LossFunction {
  // Derivatives that sum to no more than this are taken to sum to zero, as they would unrounded.
  private static final double BALANCED = 1e-12;

  @Override
  public String name() {
    return "softmax";
  }

  @Override
  public String description() {
    return "log loss for two or more classes";
  }

  @Override
  public Target target() {
    return Target.CLASSES;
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
    int classes = rows.width();
    double[] greatest = rows.scratch(classes);
    double[] inverse = rows.scratch(classes + 1);
    double[] totalLessOne = rows.values();
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < classes; k++) {
      raise(greatest, rows.scores(k));
    }
    Arrays.fill(totalLessOne, -1);
    for (int k = 0; k < classes; k++) {
      subtract(rows.scores(k), greatest, rows.scratch(k));
      rows.exp(rows.scratch(k));
      add(rows.scratch(k), totalLessOne);
    }
    for (int i = 0; i < inverse.length; i++) {
      inverse[i] = 1 / (1 + totalLessOne[i]);
    }
    for (int k = 0; k < classes; k++) {
      normalise(rows.scratch(k), inverse, rows.derivatives(k));
    }
    rows.log1p(totalLessOne);
    applyLabels(rows, greatest);
  }

  private static void applyLabels(LossBlock rows, double[] greatest) {
    double[] labels = rows.targets();
    double[] values = rows.values();
    for (int i = 0; i < rows.size(); i++) {
      int label = (int) labels[i];
      rows.derivatives(label)[i] -= 1;
      values[i] += greatest[i] - rows.scores(label)[i];
    }
  }

  @Override
  public boolean secondDerivatives(LossBlock rows, int k, int l, double[] out) {
    double[] left = rows.scratch(k);
    double[] right = rows.scratch(l);
    double same = k == l ? 1 : 0;
    for (int i = 0; i < out.length; i++) {
      out[i] = left[i] * (same - right[i]);
    }
    return true;
  }

  @Override
  public boolean hessianTimes(LossBlock rows, double[][] changes, double[][] out) {
    double[] mean = rows.scratch(rows.width());
    Arrays.fill(mean, 0);
    for (int k = 0; k < out.length; k++) {
      addProducts(rows.scratch(k), changes[k], mean);
    }
    for (int k = 0; k < out.length; k++) {
      weighDeviations(rows.scratch(k), changes[k], mean, out[k]);
    }
    return true;
  }

  @Override
  public boolean conjugate(LossBlock rows, double[] out) {
    int classes = rows.width();
    double[] sums = rows.scratch(classes);
    double[] p = rows.scratch(classes + 1);
    double[] complements = rows.scratch(classes + 2);
    double[] room = rows.scratch(classes + 3);
    Arrays.fill(sums, 0);
    Arrays.fill(out, 0);
    for (int k = 0; k < classes; k++) {
      mark(rows.targets(), k, room);
      probabilities(rows.derivatives(k), room, p, complements);
      for (int i = 0, size = rows.size(); i < size; i++) {
        if (!Domain.isAtMost(-rows.derivatives(k)[i], room[i])) {
          out[i] = Double.POSITIVE_INFINITY;
        }
      }
      Entropy.addTerms(rows, p, complements, room, out);
      add(rows.derivatives(k), sums);
    }
    for (int i = 0, size = rows.size(); i < size; i++) {
      if (!(Math.abs(sums[i]) <= BALANCED)) {
        out[i] = Double.POSITIVE_INFINITY;
      }
    }
    return true;
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(0.5);
  }

  @Override
  public boolean ignoresCommonShift() {
    return true;
  }

  // Each loop has a method of its own, which the JIT turns into vector instructions.

  private static void raise(double[] greatest, double[] scores) {
    for (int i = 0; i < scores.length; i++) {
      greatest[i] = Math.max(greatest[i], scores[i]);
    }
  }

  private static void subtract(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void add(double[] terms, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += terms[i];
    }
  }

  private static void normalise(double[] exponentials, double[] inverse, double[] copy) {
    for (int i = 0; i < copy.length; i++) {
      exponentials[i] *= inverse[i];
      copy[i] = exponentials[i];
    }
  }

  private static void addProducts(double[] a, double[] b, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += a[i] * b[i];
    }
  }

  private static void weighDeviations(
      double[] probabilities, double[] changes, double[] mean, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = probabilities[i] * (changes[i] - mean[i]);
    }
  }

  /** Writes 1 for the rows of a class, and 0 for the others. */
  private static void mark(double[] labels, double label, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.max(0, 1 - Math.abs(labels[i] - label));
    }
  }

  private static void probabilities(double[] r, double[] marks, double[] p, double[] complements) {
    for (int i = 0; i < p.length; i++) {
      p[i] = r[i] + marks[i];
    }
    for (int i = 0; i < p.length; i++) {
      complements[i] = (1 - marks[i]) - r[i];
    }
  }
}
