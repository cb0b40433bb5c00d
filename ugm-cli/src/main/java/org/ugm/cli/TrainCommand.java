package org.ugm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Backend;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.core.io.Text;
import org.ugm.problems.Dataset;
import org.ugm.problems.Evaluation;
import org.ugm.problems.Fit;
import org.ugm.problems.Model;
import org.ugm.problems.ModelSummary;
import org.ugm.problems.ReadOptions;
import org.ugm.problems.Trainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Fit a linear model to a file; by default logistic or softmax regression.",
    footerHeading = "%nExample:%n",
    footer = "  ugm train penguins.csv --label species --cv 5 --model penguins.json")
final class TrainCommand implements Callable<Integer> {
  private static final long SMALL_FILE_BYTES = 4_000_000;
  private static final long LARGE_DATA_BYTES = 100_000_000;
  private static final int WEIGHTS_SHOWN = 5;

  @Parameters(
      paramLabel = "FILE",
      description = "LIBSVM, CSV or Matrix Market, plain or compressed; - is standard input.")
  private Path file;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Where to write the model (default: NAME.model.json, in this folder).")
  private @Nullable Path model;

  @Option(names = "--test", paramLabel = "FILE", description = "Measure the model on this file.")
  private @Nullable Path test;

  @Mixin private DialectFlags dialect;
  @Mixin private ModelFlags modelFlags;
  @Mixin private OffsetFlags offsetFlags;

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      description = "The CSV column with sample weights.")
  private @Nullable String weightColumn;

  @Option(
      names = "--weight-file",
      paramLabel = "FILE",
      description = "Sample weights, one on each line.")
  private @Nullable Path weightFile;

  @Option(
      names = "--categorical",
      split = ",",
      paramLabel = "COLUMN",
      description = "One-hot encode these columns, even if they hold numbers.")
  private List<String> categorical = new ArrayList<>();

  @Option(
      names = "--numeric",
      split = ",",
      paramLabel = "COLUMN",
      description = "Take these columns as numbers, even if they look like row numbers or codes.")
  private List<String> numeric = new ArrayList<>();

  @Option(
      names = "--ignore",
      split = ",",
      paramLabel = "COLUMN",
      description = "Leave these columns out.")
  private List<String> ignored = new ArrayList<>();

  @Mixin private SolverFlags flags;
  @Mixin private SparkFlags spark;
  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    Trainer trainer =
        modelFlags.trainer(console.plugins()).withSolver(flags.solver(console.plugins()));
    Options options = options();
    Path target = model != null ? model : defaultModel();
    Console.checkOutput(target, file, test, weightFile);
    Console.checkOutput(flags.trace, file, test, weightFile, target);
    if (test != null && !test.toString().equals("-") && !Files.exists(test)) {
      throw new InputException(test + ": no such file");
    }
    Dataset data = read(options);
    if (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > LARGE_DATA_BYTES) {
      // The solver can then reuse the reader's buffers instead of raising the peak.
      System.gc();
    }
    Fit fit;
    try (ProgressBar bar = new ProgressBar(console.err(), options)) {
      fit = trainer.withOptions(options.withListener(bar)).fit(data);
    }
    // Saved first, so that a faulty test file does not cost the model.
    fit.model().save(target);
    RunSummary.writeTrace(fit.result(), flags.trace);
    Evaluation tested = test == null ? null : evaluate(fit.model(), test, target);
    if (console.json) {
      printJson(fit, tested, target);
    } else {
      printText(data, fit, tested, target);
    }
    return RunSummary.exitCode(fit.result(), console);
  }

  /** One short fit is over before the JIT would have compiled the vector kernels. */
  private Options options() {
    Options options = flags.options();
    boolean brief =
        file.toFile().isFile()
            && file.toFile().length() < SMALL_FILE_BYTES
            && !file.toString().matches(".*\\.(gz|bz2|xz)")
            && !modelFlags.crossValidates()
            && options.solver().equals(Options.defaults().solver());
    return brief && options.backend() == Backend.AUTO
        ? options.withBackend(Backend.SCALAR)
        : options;
  }

  private Path defaultModel() {
    String name =
        String.valueOf(file.getFileName())
            .replaceFirst("\\.(gz|bz2|xz)$", "")
            .replaceFirst("\\.(csv|tsv|txt|svm|libsvm|mtx)$", "");
    return Path.of(name.equals("-") ? "model.json" : name + ".model.json");
  }

  private Dataset read(Options options) {
    if (weightColumn != null && weightFile != null) {
      throw new InputException("give --weight or --weight-file, not both");
    }
    ReadOptions reading =
        dialect
            .options()
            .withCategorical(categorical)
            .withNumeric(numeric)
            .withIgnored(ignored)
            .withThreads(options.threads());
    reading = weightColumn == null ? reading : reading.withWeight(weightColumn);
    reading = offsetFlags.addTo(reading, spark.master != null);
    int partitions = spark.partitions();
    if (spark.master != null
        && (weightColumn != null
            || !categorical.isEmpty()
            || !numeric.isEmpty()
            || !ignored.isEmpty())) {
      throw new InputException(file + ": Spark reads LIBSVM files, which have no named columns");
    }
    Dataset data =
        spark.master != null
            ? Dataset.readOnSpark(file, spark.master, partitions)
            : Dataset.read(file, reading);
    return weightFile == null ? data : data.withWeights(weightFile);
  }

  private Evaluation evaluate(Model trained, Path testFile, Path savedAs) {
    try {
      return trained.evaluate(testFile, dialect.options());
    } catch (InputException e) {
      throw new InputException(e.getMessage() + " (the model was written to " + savedAs + ")", e);
    }
  }

  private void printJson(Fit fit, @Nullable Evaluation tested, Path target) throws IOException {
    List<String> labels = fit.model().labels();
    List<String> notes =
        Stream.concat(
                fit.notes().stream(),
                tested == null
                    ? Stream.empty()
                    : tested.notes().stream().map(note -> "in the test file, " + note))
            .toList();
    notes.forEach(note -> console.err().println("note: " + note));
    Json json =
        RunSummary.json(fit.result())
            .put("rows", fit.training().rows())
            .put("features", fit.model().features())
            .put("classes", labels.size())
            .put("labels", labels)
            .put("loss", fit.model().provenance().get("loss"))
            .put("lambda", fit.lambda())
            .put("model", target.toString())
            .put("notes", notes)
            .put("measuredOn", tested == null ? "training" : "test");
    if (tested != null) {
      json.put("testRows", tested.rows()).put("trainingAccuracy", fit.training().accuracy());
    }
    if (!fit.candidates().isEmpty()) {
      json.put(
          "crossValidation",
          fit.candidates().stream()
              .map(
                  tried ->
                      new Json()
                          .put("lambda", tried.lambda())
                          .put("loss", tried.loss())
                          .put(
                              "logLoss", fit.model().hasProbabilities() ? tried.loss() : Double.NaN)
                          .put("accuracy", tried.accuracy()))
              .toList());
    }
    EvaluationSummary.addTo(json, tested == null ? fit.training() : tested, labels)
        .writeTo(console.out());
  }

  private static String describe(Model model) {
    Object loss = model.provenance().get("loss");
    String family = model.kind() + (model.kind().equals("margin") ? " classifier" : " regression");
    return model.kind().equals(loss) ? family : family + " with the loss " + loss;
  }

  private void printText(Dataset data, Fit fit, @Nullable Evaluation tested, Path target) {
    Model trained = fit.model();
    console.field(
        "data",
        file
            + " ("
            + data.format()
            + "): "
            + Text.count(fit.training().rows(), "row")
            + ", "
            + Text.count(trained.features(), "feature")
            + (trained.isRegression() ? "" : ", " + trained.labels().size() + " classes"));
    fit.notes().forEach(note -> console.field("note", note));
    ModelSummary summary = ModelSummary.of(trained);
    printNames(
        "text columns",
        summary.columns().stream()
            .filter(column -> column.role() == ModelSummary.Role.TEXT)
            .flatMap(column -> column.name().stream())
            .toList());
    // The reader's notes name the columns that it left out by itself.
    printNames("left out", ignored);
    console.field(
        "model",
        describe(trained)
            + ", lambda = "
            + Text.number(fit.lambda(), 6)
            + (Boolean.TRUE.equals(trained.provenance().get("intercept")) ? ", with" : ", without")
            + " intercept");
    RunSummary.print(fit.result(), console);
    EvaluationSummary.print("training", fit.training(), trained.labels(), console);
    if (tested == null) {
      console.field(
          "",
          "these figures are from the training rows, and flatter the model; --test FILE measures it"
              + " on others");
    } else {
      EvaluationSummary.print("test", tested, trained.labels(), console);
      tested.notes().forEach(note -> console.field("note", note));
    }
    EvaluationSummary.printConfusion(
        tested == null ? fit.training() : tested,
        tested == null ? "training" : "test",
        trained.labels(),
        console);
    WeightTable.print(trained, summary, WEIGHTS_SHOWN, console);
    console.field("written", target);
  }

  private void printNames(String title, List<String> names) {
    if (!names.isEmpty()) {
      console.field(title, String.join(", ", names));
    }
  }
}
