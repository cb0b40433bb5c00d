package org.ugm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.ugm.problems.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a model in LIBLINEAR's text format.",
    footerHeading = "%n",
    footer =
        "With more than two classes only the labels agree: LIBLINEAR's probabilities are"
            + " one-against-rest.")
final class ExportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "MODEL", description = "A model file from 'ugm train'.")
  private Path model;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description = "Where to write; - is standard output.")
  private Path output;

  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    Console.checkOutput(output, model);
    List<String> notes = Model.load(model).exportLiblinear(output);
    if (console.json) {
      new Json().put("output", output.toString()).put("notes", notes).writeTo(console.out());
    } else {
      notes.forEach(note -> console.field("note", note));
      console.field("written", output);
    }
    return Main.DONE;
  }
}
