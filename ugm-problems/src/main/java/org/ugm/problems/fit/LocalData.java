package org.ugm.problems.fit;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Options;
import org.ugm.core.linalg.Matrix;
import org.ugm.data.table.Encoding;
import org.ugm.data.table.Features;
import org.ugm.data.table.LabelledRows;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;
import org.ugm.problems.objective.Examples;
import org.ugm.problems.objective.LocalExamples;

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
  public Prepared prepare(boolean standardize, double[] classFactors) {
    return prepare(standardize, classFactors, row -> false, null);
  }

  /**
   * As {@link #prepare(boolean, double[])}, with the held-out rows at weight zero and kept from the
   * encoding. If {@code tallyWeight} is given, tallies weigh each row by it.
   */
  Prepared prepare(
      boolean standardize,
      double[] classFactors,
      IntPredicate heldOut,
      @Nullable IntToDoubleFunction tallyWeight) {
    int[] codes = rows.coded().codes();
    IntToDoubleFunction weight = row -> heldOut.test(row) ? 0 : rows.weight(row);
    Features.Encoded encoded = rows.features().encode(weight, standardize);
    LocalExamples examples =
        new LocalExamples(
            encoded.matrix(),
            row -> codes[row],
            row -> weight.applyAsDouble(row) * classFactors[codes[row]]);
    Matrix.Lease nativeCopy = encoded.matrix().keepNativeCopy();
    return new Prepared() {
      @Override
      public Encoding encoding() {
        return encoded.encoding();
      }

      @Override
      public Examples examples() {
        return examples;
      }

      @Override
      public Tally tally(Coefficients coefficients, Options options) {
        return Tally.of(
            examples, coefficients, tallyWeight != null ? tallyWeight : row -> 1, options);
      }

      @Override
      public void close() {
        nativeCopy.close();
      }
    };
  }
}
