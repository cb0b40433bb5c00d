package org.ugm.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.ugm.core.io.Text;
import org.ugm.problems.Fit;
import org.ugm.problems.FittedPath;

/** Writes a path with a row for each λ, and a column for each weight that is ever non-zero. */
final class PathCsv {
  private PathCsv() {}

  static void write(Fit fit, FittedPath path, Writer out) throws IOException {
    List<FittedPath.Point> points = path.points();
    List<Fit.Candidate> tried = fit.candidates();
    out.write(String.join(",", header(fit, path)) + "\n");
    for (int i = 0; i < points.size(); i++) {
      FittedPath.Point point = points.get(i);
      StringBuilder line = new StringBuilder();
      line.append(point.lambda()).append(',').append(point.nonZeros());
      append(line, point.value(), point.gapBound().orElse(Double.NaN));
      line.append(',').append(point.status());
      if (i < tried.size()) {
        append(line, tried.get(i).loss(), fit.standardError(tried.get(i)));
      } else if (!tried.isEmpty()) {
        append(line, Double.NaN, Double.NaN);
      }
      append(line, point.intercepts());
      append(line, point.weights());
      out.append(line).append('\n');
    }
  }

  /** Weights have a prefix, since a feature may be called "value". */
  private static List<String> header(Fit fit, FittedPath path) {
    List<String> names = new ArrayList<>(List.of("lambda", "non_zeros", "value", "gap", "status"));
    if (!fit.candidates().isEmpty()) {
      names.addAll(List.of("cv_loss", "cv_standard_error"));
    }
    if (fit.model().intercepts().length == 1) {
      names.add("intercept");
    } else {
      fit.model().labels().forEach(label -> names.add("intercept:" + label));
    }
    for (FittedPath.Term term : path.terms()) {
      names.add("w_" + term.feature() + term.label().map(label -> ":" + label).orElse(""));
    }
    return names.stream().map(Text::csvCell).toList();
  }

  private static void append(StringBuilder line, double... numbers) {
    for (double number : numbers) {
      line.append(',')
          .append(number == 0 ? "0" : Double.isNaN(number) ? "" : Double.toString(number));
    }
  }
}
