package org.ugm.experiments.script;

import java.io.File;
import java.util.Optional;
import java.nio.file.Path;

/**
 * Finds the files that a script names.
 *
 * @param scriptFolder where relative names are looked for first
 * @param dataFolder what ${data} stands for
 */
public record FileLookup(Optional<Path> scriptFolder, Optional<Path> dataFolder) {
  static final FileLookup NONE = new FileLookup(Optional.empty(), Optional.empty());

  private static final String DATA = "${data}/";

  /** The value, as an absolute path if it names a file beside the script or in the data folder. */
  String resolve(String value) {
    Optional<String> found = value.startsWith(DATA) ? in(dataFolder, value.substring(DATA.length())) : in(scriptFolder, value).or(() -> in(dataFolder, value));
    return found.orElse(value);
  }

  /** The name of the data file that a resolved value still waits for, if any. */
  static Optional<String> absent(String resolved) {
    return resolved.startsWith(DATA) ? Optional.of(resolved.substring(DATA.length())) : Optional.empty();
  }

  private static Optional<String> in(Optional<Path> folder, String name) {
    // File, unlike Path, takes any text without complaint.
    return folder.map(path -> new File(path.toFile(), name)).filter(File::isFile).map(File::getAbsolutePath);
  }
}
