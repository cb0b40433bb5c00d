package org.ugm.problems.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.api.Options;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Vectors;
import org.ugm.data.read.Numbers;
import org.ugm.data.table.Encoding;
import org.ugm.data.table.Features;
import org.ugm.data.table.LabelledRows;
import org.ugm.data.table.Offsets;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.MedianError;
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
      requireSquarable();
    }
  }

  private void requireSquarable() {
    double greatest = Arrays.stream(rows.labels().targets(source())).map(Math::abs).max().orElse(0);
    if (greatest > 0 && !Vectors.isInRange(greatest * greatest)) {
      throw new InputException(
          source()
              + ": the labels are of the size "
              + Text.number(greatest, 2)
              + ", whose square a double cannot hold; rescale them");
    }
  }

  private void requireValidTargets(ConfiguredLoss loss) {
    double[] targets = rows.labels().targets(source());
    boolean weighed = false;
    boolean allZero = true;
    for (int row = 0; row < targets.length; row++) {
      Optional<String> objection = loss.function().objectionTo(targets[row]);
      if (objection.isPresent()) {
        throw rows.labelError(
            row,
            "the loss "
                + loss.plugin().name()
                + " cannot take the label "
                + Numbers.label(targets[row])
                + ": "
                + objection.get());
      }
      weighed |= rows.weight(row) > 0;
      allZero &= targets[row] == 0 || rows.weight(row) == 0;
    }
    if (weighed && allZero && loss.plugin().link() == Loss.Link.LOG) {
      throw new InputException(
          source()
              + ": every label is zero, so the loss "
              + loss.plugin().name()
              + " has no minimum: the logarithm that it predicts would fall without end");
    }
  }

  @Override
  public Prepared prepare(boolean standardize, Targets targets) {
    return prepare(standardize, targets, row -> false, true);
  }

  /** Each row's number, or the index of its class. */
  IntToDoubleFunction labels(Targets targets) {
    if (targets.areNumbers()) {
      double[] numbers = rows.labels().targets(rows.source());
      return row -> numbers[row];
    }
    int[] codes = rows.coded().codes();
    return row -> codes[row];
  }

  /** Each row's sample weight, times its class's factor. */
  IntToDoubleFunction weights(Targets targets) {
    if (targets.areNumbers()) {
      return rows::weight;
    }
    int[] codes = rows.coded().codes();
    return row -> rows.weight(row) * targets.classFactors()[codes[row]];
  }

  /**
   * With the held-out rows at weight zero, and kept from the encoding unless it is to be shared.
   */
  LocalPrepared prepare(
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

  record LocalPrepared(Encoding encoding, LocalExamples examples, Matrix.Lease nativeCopy)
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
    public Optional<String> advice(ConfiguredLoss loss, Coefficients coefficients) {
      return coefficients.kind().isRegression()
          ? loss.function().adviceFor(MedianError.of(examples, coefficients))
          : Optional.empty();
    }

    @Override
    public void close() {
      nativeCopy.close();
    }
  }
}
