package org.ugm.spark.engine;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.ugm.api.InputException;

/** An installation's spark-defaults.conf, which only spark-submit reads by itself. */
final class SparkDefaults {
  private SparkDefaults() {}

  /** The properties in the folder that the environment names; none if there is no such file. */
  static Map<String, String> read(Map<String, String> environment) {
    String folder = environment.getOrDefault("SPARK_CONF_DIR", "");
    String home = environment.getOrDefault("SPARK_HOME", "");
    Path file =
        (folder.isEmpty() ? Path.of(home, "conf") : Path.of(folder)).resolve("spark-defaults.conf");
    if ((folder + home).isEmpty() || !Files.exists(file)) {
      return Map.of();
    }
    Properties properties = new Properties();
    try (Reader text = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
      properties.load(text);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file + ": cannot read it: " + e.getMessage(), e);
    }
    return properties.stringPropertyNames().stream()
        .filter(key -> key.startsWith("spark."))
        .collect(Collectors.toMap(key -> key, key -> properties.getProperty(key).strip()));
  }
}
