package org.ugm.problems.fit;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ugm.api.Options;
import org.ugm.data.table.Encoding;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.MedianError;
import org.ugm.problems.model.Tally;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.Examples;

/** Labelled rows that a model can be fitted to, wherever they are. */
public interface TrainingData {
  /** The rows, encoded and weighted. */
  interface Prepared extends AutoCloseable {
    Encoding encoding();

    Examples examples();

    /** How a model does on these rows, each counted once. */
    Tally tally(Coefficients coefficients, Options options);

    /** Whether a classifier gets every row right, and would at any multiple of its scores. */
    default boolean separates(Coefficients coefficients, Options options) {
      Tally tally = tally(coefficients, options);
      return tally.correct() == tally.rows();
    }

    /** What a loss has to say of its parameters, given the errors of a model that it has fitted. */
    default Optional<String> advice(ConfiguredLoss loss, Coefficients coefficients) {
      return coefficients.kind().isRegression()
          ? loss.function().adviceFor(MedianError.of(examples(), coefficients))
          : Optional.empty();
    }

    @Override
    default void close() {}
  }

  /**
   * One fold of a cross-validation. Closing the rest lets go of both parts.
   *
   * @param rest all the rows, with those that are held out at weight zero
   * @param held the same, with only those that are held out at their weights
   * @param tally how a classifier does on those, each counted once
   */
  record Split(Prepared rest, Examples held, BiFunction<Coefficients, Options, Tally> tally) {}

  /** The file's name, or a word for where else the rows came from. */
  String source();

  String format();

  /** What was assumed in reading. */
  List<String> notes();

  /** The columns that features are made from. */
  List<String> columnNames();

  /** The labels, in order. */
  List<String> classes();

  /** The total sample weight of each class. */
  double[] classTotals();

  boolean standardizeByDefault();

  /** Refuses labels or offsets that a loss cannot take. */
  void requireSuits(ConfiguredLoss loss);

  /** Encodes the rows, with their labels and weights as a loss takes them. */
  Prepared prepare(boolean standardize, Targets targets);

  /**
   * For each row the index of its class, or 0 if labels are numbers; but −1 if it has no weight.
   */
  int[] strata(Targets targets);

  /** Holds out these rows, and keeps them from the encoding too unless that is to be shared. */
  Split split(boolean standardize, Targets targets, BitSet heldOut, boolean sharedEncoding);
}
