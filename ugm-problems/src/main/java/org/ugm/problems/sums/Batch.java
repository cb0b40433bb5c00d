package org.ugm.problems.sums;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.api.LossBlock;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.ColumnBlock;
import org.ugm.core.linalg.ColumnMatrix;
import org.ugm.core.linalg.Kernels;
import org.ugm.core.linalg.Vectors;

/** One thread's view of a block of rows: the loss's arrays, and the weighted terms made of them. */
public final class Batch implements LossBlock {
  // About the cube root of an ulp, relative to 1 + |s|, for second derivatives by differences.
  private static final double DIFFERENCE_STEP = 1e-6;

  private final ConfiguredLoss loss;
  private final Kernels kernels;
  private final double[] values;
  private final double[][] derivatives;
  private final double[][] shifted;
  private final double[] ones;
  private final double[] signs;
  private final Pool scratch;
  private final Pool outputs;
  private final Pool temporaries;
  private double[][] weighted = {};
  private @Nullable Batch spare;
  private @Nullable Block block;
  private double[][] scores;
  private double[] targets;

  /**
   * Where a block's rows are.
   *
   * @param weights the model's, for a reduction that works row by row
   * @param changes the scores of the direction, if there is one
   */
  record Block(
      LocalExamples examples,
      int index,
      double[] weights,
      double[] intercepts,
      double @Nullable [][] changes) {}

  /** Arrays of the block's length, made as they are first asked for. */
  private final class Pool {
    private double[][] arrays = {};

    double[] get(int index) {
      return index < arrays.length ? arrays[index] : first(index + 1)[index];
    }

    /** At least this many. */
    double[][] first(int count) {
      if (count > arrays.length) {
        double[][] old = arrays;
        arrays = new double[count][];
        Arrays.setAll(arrays, i -> i < old.length ? old[i] : new double[ones.length]);
      }
      return arrays;
    }
  }

  Batch(ConfiguredLoss loss, Kernels kernels, int length) {
    this.loss = loss;
    this.kernels = kernels;
    values = new double[length];
    derivatives = new double[loss.width()][length];
    shifted = new double[loss.width()][length];
    signs = new double[length];
    ones = new double[length];
    Arrays.fill(ones, 1);
    scratch = new Pool();
    outputs = new Pool();
    temporaries = new Pool();
    scores = shifted;
    targets = signs;
  }

  /** Evaluates the loss at base + t·changes + intercepts + offsets. */
  void load(Block rows, double[][] base, double t) {
    block = rows;
    targets = rows.examples().labels(rows.index());
    if (loss.plugin().target() == Loss.Target.TWO_CLASSES) {
      Vectors.combine(2, targets, -1, ones, signs);
      targets = signs;
    }
    double[][] changes = t == 0 ? null : rows.changes();
    scores = changes == null && rows.intercepts().length == 0 ? base : shifted;
    for (int k = 0; k < width() && (changes != null || rows.intercepts().length > 0); k++) {
      if (rows.intercepts().length == 0) {
        Vectors.combine(1, base[k], t, Objects.requireNonNull(changes)[k], shifted[k]);
      } else {
        Vectors.combine(1, base[k], rows.intercepts()[k], ones, shifted[k]);
        if (changes != null) {
          Vectors.axpy(t, changes[k], shifted[k]);
        }
      }
    }
    double[] offsets = rows.examples().offsets(rows.index());
    if (offsets != null) {
      for (int k = 0; k < width(); k++) {
        Vectors.combine(1, scores[k], 1, offsets, shifted[k]);
      }
      scores = shifted;
    }
    evaluate();
  }

  private void evaluate() {
    try {
      loss.function().evaluate(this);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException("the loss " + loss.plugin().name() + " threw " + Text.thrown(e), e);
    }
  }

  /** The same rows, evaluated with each score moved by its step times the matching direction. */
  Batch moved(double[] steps, double[][] directions) {
    Batch neighbour = neighbour();
    for (int k = 0; k < width(); k++) {
      Vectors.multiply(steps, directions[k], neighbour.shifted[k]);
      Vectors.axpy(1, scores[k], neighbour.shifted[k]);
    }
    neighbour.block = block;
    neighbour.targets = targets;
    neighbour.evaluate();
    return neighbour;
  }

  /** The batch that {@link #moved} fills. */
  Batch neighbour() {
    if (spare == null) {
      spare = new Batch(loss, kernels, ones.length);
    }
    return spare;
  }

  ConfiguredLoss loss() {
    return loss;
  }

  Block block() {
    return Objects.requireNonNull(block);
  }

  /** The block's features, if the examples are stored by columns. */
  ColumnBlock columns() {
    return ((ColumnMatrix) block().examples().matrix()).block(block().index());
  }

  double[] ones() {
    return ones;
  }

  Kernels kernels() {
    return kernels;
  }

  double[] weights() {
    return block().examples().weights(block().index());
  }

  /** The weighted sum of the losses. */
  double lossSum() {
    return weightedSum(values);
  }

  double weightedSum(double[] terms) {
    return sum(weigh(terms, temporaries.get(0)));
  }

  /** The same by halves, whose error grows with the logarithm of the rows even if all are alike. */
  double pairwiseLossSum() {
    return pairwiseSum(weigh(values, temporaries.get(0)));
  }

  double pairwiseSum(double[] addends) {
    double[] terms = temporaries.get(0);
    System.arraycopy(addends, 0, terms, 0, terms.length);
    for (int count = size(); count > 1; count -= count / 2) {
      for (int i = 0, upper = count - count / 2; upper < count; i++, upper++) {
        terms[i] += terms[upper];
      }
    }
    return terms[0];
  }

  /** The weighted derivatives. */
  double[][] residuals() {
    if (weighted.length == 0) {
      weighted = new double[width()][];
    }
    for (int k = 0; k < weighted.length; k++) {
      boolean unit = block().examples().hasUnitWeights(block().index());
      weighted[k] = weigh(derivatives[k], unit ? derivatives[k] : temporaries.get(2 + k));
    }
    return weighted;
  }

  /** Room for a reduction's own results: exactly this many arrays. */
  double[][] room(int count) {
    double[][] arrays = outputs.first(count);
    return arrays.length == count ? arrays : Arrays.copyOf(arrays, count);
  }

  /** Writes the weighted second derivatives in the scores k and l. */
  void secondDerivatives(int k, int l, double[] out) {
    if (!loss.function().secondDerivatives(this, k, l, out)) {
      double[][] unit = new double[width()][];
      double[] zeros = new double[width() == 1 ? 0 : ones.length];
      Arrays.setAll(unit, score -> score == l ? ones : zeros);
      double[] steps = differenceSteps(unit);
      difference(moved(steps, unit), k, steps, out);
    }
    weighInPlace(out);
  }

  /** Writes each row's weighted Hessian times its changes. */
  void hessianTimes(double[][] changes, double[][] out) {
    if (!loss.function().hessianTimes(this, changes, out) && !multiplyOut(changes, out)) {
      double[] steps = differenceSteps(changes);
      Batch there = moved(steps, changes);
      for (int k = 0; k < out.length; k++) {
        difference(there, k, steps, out[k]);
      }
    }
    for (double[] each : out) {
      weighInPlace(each);
    }
  }

  private boolean multiplyOut(double[][] changes, double[][] out) {
    double[] entries = temporaries.get(0);
    for (int k = 0; k < out.length; k++) {
      for (int l = 0; l < out.length; l++) {
        if (!loss.function().secondDerivatives(this, k, l, entries)) {
          return false;
        }
        Vectors.multiply(entries, changes[l], l == 0 ? out[k] : entries);
        if (l > 0) {
          Vectors.axpy(1, entries, out[k]);
        }
      }
    }
    return true;
  }

  /**
   * For each row, the multiple of its changes that moves its scores by the step for differences.
   */
  double[] differenceSteps(double[][] changes) {
    double[] steps = temporaries.get(1);
    for (int i = 0; i < steps.length; i++) {
      double score = 0;
      double change = 0;
      for (int k = 0; k < changes.length; k++) {
        score = Math.max(score, Math.abs(scores[k][i]));
        change = Math.max(change, Math.abs(changes[k][i]));
      }
      steps[i] = DIFFERENCE_STEP * (1 + score) / (change > 0 ? change : 1);
    }
    return steps;
  }

  private void difference(Batch there, int k, double[] steps, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = (there.derivatives[k][i] - derivatives[k][i]) / steps[i];
    }
  }

  private void weighInPlace(double[] terms) {
    weigh(terms, terms);
  }

  /** The terms times the weights, in the room given if they need any. Unweighted rows give zero. */
  private double[] weigh(double[] terms, double[] room) {
    Arrays.fill(terms, size(), terms.length, 0);
    if (block().examples().hasUnitWeights(block().index())) {
      return terms;
    }
    double[] weights = weights();
    Vectors.multiply(terms, weights, room);
    // Rarely, a row that is left out has a loss that is not finite.
    for (int i = Double.isNaN(sum(room)) ? 0 : room.length; i < room.length; i++) {
      room[i] = weights[i] == 0 ? 0 : room[i];
    }
    return room;
  }

  /** Writes base + constant. */
  void add(double @Nullable [] base, double constant, double[] out) {
    Vectors.combine(base == null ? 0 : 1, base == null ? ones : base, constant, ones, out);
  }

  double sum(double[] terms) {
    return kernels.dot(terms, ones);
  }

  double dot(double[][] a, double[][] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += kernels.dot(a[k], b[k]);
    }
    return sum;
  }

  int length() {
    return ones.length;
  }

  @Override
  public int size() {
    return block().examples().matrix().blockRows(block().index());
  }

  @Override
  public int width() {
    return derivatives.length;
  }

  @Override
  public double[] targets() {
    return targets;
  }

  @Override
  public double[] scores(int k) {
    return scores[k];
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public double[] derivatives(int k) {
    return derivatives[k];
  }

  @Override
  public double[] scratch(int index) {
    return scratch.get(index);
  }

  @Override
  public void exp(double[] array) {
    kernels.exp(array);
  }

  @Override
  public void log1p(double[] array) {
    kernels.log1p(array);
  }
}
