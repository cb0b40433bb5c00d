package org.ugm.problems.fit;

import java.util.List;
import java.util.Optional;
import org.ugm.api.Options;
import org.ugm.data.table.Encoding;
import org.ugm.problems.model.Coefficients;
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
      return Optional.empty();
    }

    @Override
    default void close() {}
  }

  /** The file's name, or a word for where else the rows came from. */
  String source();

  String format();

  /** What was assumed in reading. */
  List<String> notes();

  /** The labels, in order. */
  List<String> classes();

  /** The total sample weight of each class. */
  double[] classTotals();

  boolean standardizeByDefault();

  /** Refuses labels or offsets that a loss cannot take. */
  default void requireSuits(ConfiguredLoss loss) {}

  /** Encodes the rows, with their labels and weights as a loss takes them. */
  Prepared prepare(boolean standardize, Targets targets);
}
