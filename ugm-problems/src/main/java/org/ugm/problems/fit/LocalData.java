package org.ugm.problems.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.api.Options;
import org.ugm.core.linalg.Matrix;
import org.ugm.data.table.Encoding;
import org.ugm.data.table.Features;
import org.ugm.data.table.LabelledRows;
import org.ugm.data.table.Offsets;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.LocalExamples;

/** Rows in this machine's memory, as a fit takes them. */
public record LocalData(LabelledRows rows) implements TrainingData {
  @Override
  public String source() {
    return rows.source();
  }

  @Override
  public String format() {
    return rows.format();
  }

  @Override
  public List<String> notes() {
    return rows.notes();
  }

  @Override
  public List<String> classes() {
    return rows.classes();
  }

  @Override
  public double[] classTotals() {
    return rows.classTotals();
  }

  @Override
  public boolean standardizeByDefault() {
    return rows.standardizeByDefault();
  }

  @Override
  public void requireSuits(ConfiguredLoss loss) {
    Loss plugin = loss.plugin();
    Offsets offsets = rows.offsets();
    if (offsets != null
        && offsets.origin().isExposure()
        && Coefficients.Kind.of(plugin) != Coefficients.Kind.LOG_LINEAR) {
      throw new InputException(
          source()
              + ": an exposure needs a loss that predicts a number by its logarithm, such as"
              + " poisson, and "
              + plugin.name()
              + " does not; an offset is added to the score as it is");
    }
    if (offsets != null && loss.width() > 1) {
      throw new InputException(
          source()
              + ": an offset needs a model with one score, but "
              + plugin.name()
              + " has one for each of the "
              + loss.width()
              + " classes");
    }
    if (plugin.target() == Loss.Target.NUMBER) {
      requireValidTargets(loss);
    }
  }

  private void requireValidTargets(ConfiguredLoss loss) {
    double[] targets = rows.labels().targets(source());
    double greatest = 0;
    boolean weighed = false;
    boolean allZero = true;
    for (int row = 0; row < targets.length; row++) {
      Optional<String> objection = NumericLabels.objection(loss, targets[row]);
      if (objection.isPresent()) {
        throw rows.labelError(row, objection.get());
      }
      greatest = Math.max(greatest, Math.abs(targets[row]));
      weighed |= rows.weight(row) > 0;
      allZero &= targets[row] == 0 || rows.weight(row) == 0;
    }
    NumericLabels.requireFittable(source(), loss, greatest, weighed && allZero);
  }

  @Override
  public List<String> columnNames() {
    return rows.features().names();
  }

  @Override
  public Prepared prepare(boolean standardize, Targets targets) {
    return prepare(standardize, targets, row -> false, true);
  }

  @Override
  public int[] strata(Targets targets) {
    int[] strata = targets.areNumbers() ? new int[rows.rows()] : rows.coded().codes().clone();
    Arrays.setAll(strata, row -> rows.weight(row) > 0 ? strata[row] : -1);
    return strata;
  }

  @Override
  public Split split(boolean standardize, Targets targets, BitSet heldOut, boolean sharedEncoding) {
    LocalPrepared rest = prepare(standardize, targets, heldOut::get, sharedEncoding);
    IntToDoubleFunction weights = weights(targets);
    LocalExamples held =
        rest.examples().reweighted(row -> heldOut.get(row) ? weights.applyAsDouble(row) : 0);
    return new Split(
        rest, held, (model, options) -> Tally.unranked(held, model, heldOut::get, options));
  }

  /** Each row's number, or the index of its class. */
  private IntToDoubleFunction labels(Targets targets) {
    if (targets.areNumbers()) {
      double[] numbers = rows.labels().targets(rows.source());
      return row -> numbers[row];
    }
    int[] codes = rows.coded().codes();
    return row -> codes[row];
  }

  /** Each row's sample weight, times its class's factor. */
  private IntToDoubleFunction weights(Targets targets) {
    if (targets.areNumbers()) {
      return rows::weight;
    }
    int[] codes = rows.coded().codes();
    return row -> rows.weight(row) * targets.classFactors()[codes[row]];
  }

  /**
   * With the held-out rows at weight zero, and kept from the encoding unless it is to be shared.
   */
  private LocalPrepared prepare(
      boolean standardize, Targets targets, IntPredicate heldOut, boolean sharedEncoding) {
    Features.Encoded encoded =
        rows.features()
            .encode(
                row -> !sharedEncoding && heldOut.test(row) ? 0 : rows.weight(row), standardize);
    IntToDoubleFunction weights = weights(targets);
    Offsets offsets = rows.offsets();
    LocalExamples examples =
        new LocalExamples(
            encoded.matrix(),
            labels(targets),
            row -> heldOut.test(row) ? 0 : weights.applyAsDouble(row),
            offsets == null ? null : row -> offsets.values()[row]);
    return new LocalPrepared(
        offsets == null ? encoded.encoding() : encoded.encoding().withOffset(offsets.origin()),
        examples,
        encoded.matrix().keepNativeCopy());
  }

  private record LocalPrepared(Encoding encoding, LocalExamples examples, Matrix.Lease nativeCopy)
      implements Prepared {
    @Override
    public Tally tally(Coefficients coefficients, Options options) {
      return Tally.of(examples, coefficients, row -> true, options);
    }

    /** Offsets do not grow with the weights, so they are left out. */
    @Override
    public boolean separates(Coefficients coefficients, Options options) {
      LocalExamples plain =
          examples.shape().greatestOffset() == 0
              ? examples
              : new LocalExamples(examples.matrix(), examples::label, examples::weight);
      Tally tally = Tally.unranked(plain, coefficients, row -> true, options);
      return tally.correct() == tally.rows();
    }

    @Override
    public void close() {
      nativeCopy.close();
    }
  }
}
