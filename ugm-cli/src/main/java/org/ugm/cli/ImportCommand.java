package org.ugm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ugm.core.io.Text;
import org.ugm.problems.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Turn a logistic LIBLINEAR model into a model file.")
final class ImportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A model from LIBLINEAR's solver 0, 6 or 7.")
  private Path file;

  @Option(
      names = {"--model", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Where to write; - is standard output.")
  private Path output;

  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    Console.checkOutput(output, file);
    Model model = Model.load(file);
    model.save(output);
    if (console.json) {
      new Json()
          .put("model", output.toString())
          .put("kind", model.kind())
          .put("features", model.features())
          .put("classes", model.labels().size())
          .writeTo(console.out());
    } else {
      console.field(
          "model",
          model.kind()
              + ", "
              + Text.count(model.features(), "feature")
              + ", labels "
              + String.join(" ", model.labels()));
      console.field("written", output);
    }
    return Main.DONE;
  }
}
