package org.ugm.experiments.script;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.ugm.api.Experiment;
import org.ugm.api.InputException;
import org.ugm.api.Study;

/** An experiment that was read from a file or put together in place. */
public record Script(String name, String description, List<Study> studies) implements Experiment {
  /** Reads a YAML file and validates all of it. Errors give the line. */
  public static Script read(Path file, Catalog catalog) {
    try (InputStream text = Files.newInputStream(file)) {
      return new ScriptReader(file.toString(), catalog).read(text);
    } catch (IOException e) {
      throw new InputException(
          file
              + ": "
              + (e instanceof NoSuchFileException
                  ? "no such file"
                  : "cannot read it: " + e.getMessage()),
          e);
    }
  }
}
