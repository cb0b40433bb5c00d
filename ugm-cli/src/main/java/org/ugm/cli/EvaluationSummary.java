package org.ugm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.core.io.Text;
import org.ugm.problems.Evaluation;

/** What is said of a model's predictions. */
final class EvaluationSummary {
  private static final int MOST_CLASSES_SHOWN = 30;

  private EvaluationSummary() {}

  static Json addTo(Json json, Evaluation evaluation, List<String> labels) {
    if (evaluation.accuracy().isEmpty()) {
      return json;
    }
    return json.put("accuracy", evaluation.accuracy())
        .put("logLoss", evaluation.logLoss())
        .put(
            "confusion",
            IntStream.range(0, labels.size())
                .mapToObj(actual -> row(evaluation, actual, labels.size()))
                .toList());
  }

  static String line(Evaluation evaluation) {
    return Text.count(evaluation.rows(), "row")
        + (evaluation.accuracy().isEmpty()
            ? " without labels"
            : Text.format(
                ", accuracy %.4f, log loss %.4f",
                evaluation.accuracy().getAsDouble(), evaluation.logLoss().orElse(Double.NaN)));
  }

  static void printConfusion(Evaluation evaluation, List<String> labels, Console console) {
    if (evaluation.accuracy().isEmpty()) {
      return;
    }
    if (labels.size() > MOST_CLASSES_SHOWN) {
      console.field("confusion", "too large to print; --json has it");
      return;
    }
    console.field("confusion", "matrix of true labels (rows) against predicted ones (columns)");
    List<List<String>> rows =
        new ArrayList<>(List.of(Stream.concat(Stream.of(""), labels.stream()).toList()));
    for (int actual = 0; actual < labels.size(); actual++) {
      rows.add(
          Stream.concat(
                  Stream.of("  " + labels.get(actual)),
                  row(evaluation, actual, labels.size()).stream().map(Object::toString))
              .toList());
    }
    console.table(rows);
  }

  private static List<Long> row(Evaluation evaluation, int actual, int classes) {
    return IntStream.range(0, classes)
        .mapToObj(predicted -> evaluation.confusion(actual, predicted))
        .toList();
  }
}
