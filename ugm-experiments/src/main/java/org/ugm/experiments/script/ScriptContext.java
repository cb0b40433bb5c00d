package org.ugm.experiments.script;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * What a script takes from the place where it is run.
 *
 * @param scriptFolder where relative file names are looked for first
 * @param dataFolder what ${data} stands for
 * @param overrides parameters to set on each problem that has them
 */
public record ScriptContext(
    Optional<Path> scriptFolder, Optional<Path> dataFolder, Map<String, String> overrides) {
  public static final ScriptContext NONE =
      new ScriptContext(Optional.empty(), Optional.empty(), Map.of());

  private static final String DATA = "${data}/";

  /** The value, as an absolute path if it names a file beside the script or in the data folder. */
  String resolve(String value) {
    Optional<String> found =
        value.startsWith(DATA)
            ? in(dataFolder, value.substring(DATA.length()))
            : in(scriptFolder, value).or(() -> in(dataFolder, value));
    return found.orElse(value);
  }

  /** The name of the data file that a resolved value still waits for, if any. */
  static Optional<String> absent(String resolved) {
    return resolved.startsWith(DATA)
        ? Optional.of(resolved.substring(DATA.length()))
        : Optional.empty();
  }

  private static Optional<String> in(Optional<Path> folder, String name) {
    // File, unlike Path, takes any text without complaint.
    return folder
        .map(path -> new File(path.toFile(), name))
        .filter(File::isFile)
        .map(File::getAbsolutePath);
  }
}
