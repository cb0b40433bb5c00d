package org.ugm.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ugm.core.io.Text;
import org.ugm.problems.Model;
import org.ugm.problems.Prediction;

/** Writes predictions as CSV, a line for each. A failed write is an UncheckedIOException. */
final class PredictionCsv implements Consumer<Prediction> {
  private static final Pattern SIGNS_ALONE = Pattern.compile("[-+/=@]+");
  private static final Pattern HARMLESS_ID = Pattern.compile("[-+@][\\p{L}\\d_ .-]*");

  private final Model model;
  private final Writer out;
  private final Map<String, String> labelCells;
  private final StringBuilder line = new StringBuilder();
  private boolean started;

  PredictionCsv(Model model, Writer out) {
    this.model = model;
    this.out = out;
    labelCells =
        model.labels().stream().collect(Collectors.toMap(label -> label, PredictionCsv::cell));
  }

  /** Signs alone, such as + or +/-, have nothing to compute and so need no guard. */
  static String cell(String text) {
    return SIGNS_ALONE.matcher(text).matches() ? text : Text.csvCell(text);
  }

  /** An id such as @bob or -x1 must still join, and has nothing that a spreadsheet could run. */
  private static String keptCell(String text) {
    return HARMLESS_ID.matcher(text).matches() ? text : cell(text);
  }

  @Override
  public void accept(Prediction prediction) {
    line.setLength(0);
    // The header waits for the first row, so that a file which cannot be read prints nothing.
    if (!started) {
      List<String> own = header();
      prediction
          .kept()
          .keySet()
          .forEach(
              name -> line.append(cell(own.contains(name) ? name + "_kept" : name)).append(','));
      line.append(own.stream().map(PredictionCsv::cell).collect(Collectors.joining(",")))
          .append('\n');
      started = true;
    }
    prediction.kept().values().forEach(value -> line.append(keptCell(value)).append(','));
    if (model.isRegression()) {
      line.append(NumberOutput.toString(prediction.value(), true));
    } else {
      line.append(labelCells.get(prediction.label()));
      for (double figure :
          model.hasProbabilities() ? prediction.probabilities() : prediction.scores()) {
        line.append(',').append(NumberOutput.toString(figure, true));
      }
    }
    try {
      out.append(line.append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> header() {
    if (model.isRegression()) {
      return List.of("prediction");
    }
    if (!model.hasProbabilities() && model.intercepts().length == 1) {
      return List.of("label", "score");
    }
    String prefix = model.hasProbabilities() ? "p_" : "score_";
    return Stream.concat(Stream.of("label"), model.labels().stream().map(label -> prefix + label))
        .toList();
  }
}
