package org.ugm.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.core.io.AtomicFile;
import org.ugm.core.io.Text;
import org.ugm.problems.Evaluation;
import org.ugm.problems.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Apply a model to a file, and write its predictions as CSV.",
    footerHeading = "%nExample:%n",
    footer = "  ugm predict penguins.json new.csv --output predictions.csv")
final class PredictCommand implements Callable<Integer> {
  private static final int ROWS_BETWEEN_CHECKS = 4096;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A model file from 'ugm train' or LIBLINEAR.")
  private Path modelFile;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "The rows, with labels or without; - is standard input.")
  private Path file;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Where to write (default: standard output, unless --json is given).")
  private @Nullable Path output;

  @Mixin private DialectFlags dialect;
  @Mixin private Console console;

  private long written;

  @Override
  public Integer call() throws IOException {
    Console.checkOutput(output, file, modelFile);
    Model model = Model.load(modelFile);
    AtomicReference<Evaluation> outcome = new AtomicReference<>();
    if (output != null) {
      AtomicFile.write(output, out -> outcome.set(write(model, new PrintWriter(out))));
    } else {
      outcome.set(
          console.json
              ? model.predict(file, dialect.options(), prediction -> {})
              : write(model, console.out()));
    }
    Evaluation evaluation = Objects.requireNonNull(outcome.get());
    evaluation.notes().forEach(note -> console.err().println("note: " + note));
    if (console.json) {
      EvaluationSummary.addTo(
              new Json().put("rows", evaluation.rows()).put("notes", evaluation.notes()),
              evaluation,
              model.labels())
          .writeTo(console.out());
    } else {
      console.err().println("predicted " + EvaluationSummary.line(evaluation));
    }
    return Main.DONE;
  }

  private Evaluation write(Model model, PrintWriter out) {
    Map<String, String> cells =
        model.labels().stream().collect(Collectors.toMap(label -> label, Text::csvCell));
    StringBuilder line = new StringBuilder();
    Evaluation evaluation =
        model.predict(
            file,
            dialect.options(),
            prediction -> {
              line.setLength(0);
              // The header waits for the first row, so that a file which cannot be read prints
              // nothing.
              if (written == 0) {
                line.append(header(model)).append('\n');
              }
              if (model.isRegression()) {
                line.append(NumberOutput.toString(prediction.value(), true));
              } else {
                line.append(cells.get(prediction.label()));
                for (double figure :
                    model.hasProbabilities() ? prediction.probabilities() : prediction.scores()) {
                  line.append(',').append(NumberOutput.toString(figure, true));
                }
              }
              out.append(line.append('\n'));
              if (++written % ROWS_BETWEEN_CHECKS == 0) {
                requireWritten(out);
              }
            });
    requireWritten(out);
    return evaluation;
  }

  private static String header(Model model) {
    if (model.isRegression()) {
      return "prediction";
    }
    if (!model.hasProbabilities() && model.intercepts().length == 1) {
      return "label,score";
    }
    String prefix = model.hasProbabilities() ? "p_" : "score_";
    return model.labels().stream()
        .map(label -> Text.csvCell(prefix + label))
        .collect(Collectors.joining(",", "label,", ""));
  }

  private void requireWritten(PrintWriter out) {
    if (out.checkError()) {
      throw new InputException(
          "cannot write "
              + (output == null
                  ? "to standard output: it is closed or full"
                  : output + ": the disk may be full"));
    }
  }
}
