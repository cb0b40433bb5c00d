package org.ugm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.ugm.api.InputException;
import org.ugm.core.io.Destination;
import org.ugm.core.io.WriteFailure;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Keeps a command's outputs apart from each other, from its inputs and from its summary. */
final class Outputs {
  static final Path STANDARD = Path.of("-");

  private static final Set<String> FILE_OPTIONS =
      Set.of("--output", "--model", "--trace", "--path", "--report");

  private Outputs() {}

  /** Whether one of the command's files goes to standard output. */
  static boolean takeStandardOutput(CommandSpec command) {
    return given(command).stream().anyMatch(option -> destination(option).isStandardOutput());
  }

  /** Refuses two outputs to one place, and standard output for a folder. */
  static void checkOptions(CommandSpec command) {
    OptionSpec folder = command.findOption("--out");
    if (folder != null && STANDARD.equals(folder.getValue())) {
      throw new ParameterException(
          command.commandLine(),
          "--out takes a folder, so it cannot be standard output; --json prints a summary there");
    }
    List<OptionSpec> options = given(command);
    for (int i = 0; i < options.size(); i++) {
      for (OptionSpec earlier : options.subList(0, i)) {
        if (collide(destination(earlier), destination(options.get(i)))) {
          throw new InputException(
              "cannot write "
                  + options.get(i).<Path>getValue()
                  + " for "
                  + options.get(i).longestName()
                  + ": the command also uses that file for "
                  + earlier.longestName());
        }
      }
    }
  }

  /** Refuses an output that would change this input, where "-" is standard input. */
  static void checkApart(Path output, Path input) {
    boolean piped = input.equals(STANDARD);
    if (isSameFile(Destination.of(output).path(), piped ? Path.of("/dev/stdin") : input)) {
      throw new InputException(
          "cannot write "
              + (output.equals(STANDARD) ? "to standard output" : output)
              + ": the command also uses that file, as "
              + (piped ? "standard input" : input));
    }
  }

  private static List<OptionSpec> given(CommandSpec command) {
    return command.options().stream()
        .filter(option -> FILE_OPTIONS.contains(option.longestName()))
        .filter(option -> option.getValue() instanceof Path)
        .toList();
  }

  private static Destination destination(OptionSpec option) {
    return Destination.of(option.<Path>getValue());
  }

  private static boolean collide(Destination a, Destination b) {
    return (a.isStandardOutput() && b.isStandardOutput()) || isSameFile(a.path(), b.path());
  }

  private static boolean isSameFile(Path output, Path other) {
    try {
      if (Files.exists(output)) {
        return Files.isRegularFile(output)
            && Files.exists(other)
            && Files.isSameFile(output, other);
      }
      return !Files.exists(other) && output.equals(Destination.of(other).path());
    } catch (IOException e) {
      throw WriteFailure.of(output.toString(), e);
    }
  }
}
