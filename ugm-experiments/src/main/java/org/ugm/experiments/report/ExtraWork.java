package org.ugm.experiments.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.core.io.Text;
import org.ugm.experiments.run.Run;
import org.ugm.experiments.run.Statistics;

/** What a solver may spend besides gradients, as the columns of a table. */
public enum ExtraWork {
  TRIALS("trials", "line_search_trials"),
  HESSIAN_PRODUCTS("Hessian products", "hessian_products"),
  HESSIANS("Hessians", "hessians");

  private final String heading;
  private final String csvColumn;

  ExtraWork(String heading, String csvColumn) {
    this.heading = heading;
    this.csvColumn = csvColumn;
  }

  /** The columns worth showing: all but those known to be zero for each of the iterates. */
  public static List<ExtraWork> spentIn(List<Run.Iterate> iterates) {
    return Stream.of(values())
        .filter(
            work -> iterates.stream().anyMatch(iterate -> !Objects.equals(work.count(iterate), 0L)))
        .toList();
  }

  /** The headings of these columns and, if there are any, of the total work. */
  public static List<String> headings(List<ExtraWork> columns) {
    return withTotal(columns.stream().map(column -> column.heading).toList(), "work");
  }

  /** The cells under those headings. */
  public static List<String> cells(List<ExtraWork> columns, List<Run.Iterate> iterates) {
    return withTotal(
        columns.stream().map(column -> column.cell(iterates)).toList(), total(iterates));
  }

  private static List<String> withTotal(List<String> parts, String total) {
    return parts.isEmpty() ? parts : Stream.concat(parts.stream(), Stream.of(total)).toList();
  }

  private static String total(List<Run.Iterate> iterates) {
    if (iterates.isEmpty()) {
      return "-";
    }
    return iterates.stream().anyMatch(iterate -> Double.isNaN(iterate.totalWork()))
        ? "?"
        : Text.format(
            "%.1f", Statistics.median(iterates.stream().mapToDouble(Run.Iterate::totalWork)));
  }

  /** The median count: "-" if there are no iterates, and "?" if one of them did not record it. */
  private String cell(List<Run.Iterate> iterates) {
    if (iterates.isEmpty()) {
      return "-";
    }
    List<Long> known = iterates.stream().map(this::count).filter(Objects::nonNull).toList();
    return known.size() < iterates.size()
        ? "?"
        : Text.number(Statistics.median(known.stream().mapToDouble(Long::doubleValue)), 7);
  }

  String csvColumn() {
    return csvColumn;
  }

  @Nullable Long count(Run.Iterate iterate) {
    return switch (this) {
      case TRIALS -> iterate.lineSearchTrials();
      case HESSIAN_PRODUCTS -> iterate.hessianProducts();
      case HESSIANS -> iterate.hessians();
    };
  }
}
