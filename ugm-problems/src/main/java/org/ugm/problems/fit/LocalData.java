package org.ugm.problems.fit;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.ugm.api.Options;
import org.ugm.core.linalg.Matrix;
import org.ugm.data.table.Encoding;
import org.ugm.data.table.Features;
import org.ugm.data.table.LabelledRows;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;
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
  public Prepared prepare(boolean standardize, Targets targets) {
    return prepare(standardize, targets, row -> false);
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

  /** With the held-out rows at weight zero, and kept from the encoding. */
  LocalPrepared prepare(boolean standardize, Targets targets, IntPredicate heldOut) {
    Features.Encoded encoded =
        rows.features().encode(row -> heldOut.test(row) ? 0 : rows.weight(row), standardize);
    IntToDoubleFunction weights = weights(targets);
    LocalExamples examples =
        new LocalExamples(
            encoded.matrix(),
            labels(targets),
            row -> heldOut.test(row) ? 0 : weights.applyAsDouble(row));
    return new LocalPrepared(encoded.encoding(), examples, encoded.matrix().keepNativeCopy());
  }

  record LocalPrepared(Encoding encoding, LocalExamples examples, Matrix.Lease nativeCopy)
      implements Prepared {
    @Override
    public Tally tally(Coefficients coefficients, Options options) {
      return Tally.of(examples, coefficients, row -> true, options);
    }

    @Override
    public void close() {
      nativeCopy.close();
    }
  }
}
