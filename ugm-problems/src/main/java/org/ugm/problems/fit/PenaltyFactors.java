package org.ugm.problems.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ugm.api.InputException;
import org.ugm.core.io.Text;
import org.ugm.data.read.Source;
import org.ugm.data.table.Column;
import org.ugm.data.table.ColumnEncoding;
import org.ugm.data.table.Encoding;
import org.ugm.data.table.IndexedEncoding;

/** What each column's penalty is multiplied by: given by name, or for every column in order. */
public final class PenaltyFactors {
  public static final PenaltyFactors NONE = named(Map.of());

  // More would swamp the provenance of a sparse model.
  private static final int MOST_SPELLED = 100;
  // As many names as an error can show on a few lines.
  private static final int MOST_LISTED = 30;

  private final Map<String, Double> named;
  private final double[] ordered;

  private PenaltyFactors(Map<String, Double> named, double[] ordered) {
    this.named = named;
    this.ordered = ordered;
  }

  public static PenaltyFactors named(Map<String, Double> factors) {
    factors.forEach((column, factor) -> require(factor, "of " + Source.quote(column)));
    return new PenaltyFactors(Collections.unmodifiableMap(new TreeMap<>(factors)), new double[0]);
  }

  public static PenaltyFactors ordered(double[] factors) {
    if (factors.length == 0) {
      throw new InputException("there must be a penalty factor for each column, not none");
    }
    double[] kept = factors.clone();
    for (int j = 0; j < kept.length; j++) {
      require(kept[j], "at position " + j);
    }
    return new PenaltyFactors(Map.of(), kept);
  }

  private static void require(double factor, String place) {
    if (!(factor >= 0 && Double.isFinite(factor))) {
      throw new InputException(
          "the penalty factor " + place + " must be a number in [0, inf), not " + factor);
    }
  }

  public boolean isEmpty() {
    return named.isEmpty() && ordered.length == 0;
  }

  /** These factors, checked against all the data and fit for the encoding of any of its folds. */
  PenaltyFactors matchedTo(TrainingData data, Encoding encoding) {
    List<String> columns = data.columnNames();
    if (ordered.length > 0 && ordered.length != columns.size()) {
      throw new InputException(
          data.source()
              + ": there must be a penalty factor for each of the "
              + Text.count(columns.size(), "column")
              + ", not "
              + ordered.length);
    }
    if (encoding instanceof IndexedEncoding indexed) {
      named.keySet().forEach(name -> requireIndex(name, indexed, data.source()));
      return this;
    }
    requireColumns((ColumnEncoding) encoding, data.source());
    Map<String, Double> byName = new TreeMap<>(named);
    for (int j = 0; j < ordered.length; j++) {
      byName.put(columns.get(j), ordered[j]);
    }
    return new PenaltyFactors(byName, new double[0]);
  }

  private static void requireIndex(String name, IndexedEncoding encoding, String source) {
    // One spelling, so that no two names mean one feature.
    long feature = name.matches("0|[1-9]\\d{0,9}") ? Long.parseLong(name) : -1;
    if (feature < encoding.firstIndex() || feature - encoding.firstIndex() >= encoding.width()) {
      throw new InputException(
          source
              + ": a penalty factor needs a feature's index, from "
              + encoding.firstIndex()
              + " to "
              + (encoding.firstIndex() + encoding.width() - 1)
              + ", not "
              + Source.quote(name));
    }
  }

  private void requireColumns(ColumnEncoding encoding, String source) {
    List<String> features = encoding.columns().stream().map(Column::name).toList();
    Set<String> known = new HashSet<>(features);
    for (String name : named.keySet()) {
      if (known.contains(name)) {
        continue;
      }
      boolean isLabel = name.equals(encoding.layout().label());
      throw new InputException(
          source
              + ": in the penalty factors, "
              + (isLabel || encoding.layout().unused().containsValue(name)
                  ? "the column "
                      + Source.quote(name)
                      + (isLabel ? " is the label" : " is not a feature")
                      + ", and so has no weight"
                  : InputException.unknown("column", name, likeliest(name, features))
                      .getMessage()));
    }
  }

  /** Of very many columns, those that begin most like the name. */
  private static List<String> likeliest(String name, List<String> columns) {
    if (columns.size() <= MOST_LISTED) {
      return columns;
    }
    char[] wanted = name.toLowerCase(Locale.ROOT).toCharArray();
    Comparator<String> byPrefix =
        Comparator.comparingInt(
            column -> {
              int at = Arrays.mismatch(wanted, column.toLowerCase(Locale.ROOT).toCharArray());
              return at < 0 ? Integer.MIN_VALUE : -at;
            });
    return Stream.concat(columns.stream().sorted(byPrefix).limit(MOST_LISTED), Stream.of("..."))
        .toList();
  }

  /** A factor for each feature. A text column's goes to all its levels. */
  double[] byFeature(Encoding encoding) {
    if (ordered.length > 0) {
      return ordered.clone();
    }
    double[] factors = new double[encoding.width()];
    Arrays.fill(factors, 1);
    if (encoding instanceof IndexedEncoding indexed) {
      named.forEach(
          (name, factor) -> factors[Integer.parseInt(name) - indexed.firstIndex()] = factor);
      return factors;
    }
    int feature = 0;
    for (Column column : ((ColumnEncoding) encoding).columns()) {
      int end = feature + column.width();
      Arrays.fill(factors, feature, end, named.getOrDefault(column.name(), 1.0));
      feature = end;
    }
    return factors;
  }

  @Override
  public String toString() {
    int count = named.size() + ordered.length;
    if (count > MOST_SPELLED) {
      return Text.count(count, "factor");
    }
    return named.isEmpty() ? Arrays.toString(ordered) : named.toString();
  }
}
