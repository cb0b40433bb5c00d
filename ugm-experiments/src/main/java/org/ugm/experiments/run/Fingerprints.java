package org.ugm.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Plugin;
import org.ugm.api.Problem;
import org.ugm.api.Solver;
import org.ugm.api.Study;
import org.ugm.core.Ugm;
import org.ugm.experiments.plugins.PluginSets;
import org.ugm.experiments.script.Configuration;

/**
 * Names a run by all that can change its outcome: settings, data files and the plugins' code. Where
 * these cannot all be read there is no name, and the run is not kept.
 */
final class Fingerprints {
  private final PluginSets plugins;
  private final Options options;
  private final Map<File, String> files = new HashMap<>();

  @Inject
  Fingerprints(PluginSets plugins, Options options) {
    this.plugins = plugins;
    this.options = options;
  }

  Optional<String> ofProblem(Configuration problem) {
    return describe(Problem.class, problem).map(Fingerprints::hash);
  }

  Optional<String> ofRun(Configuration problem, Configuration solver, Study study) {
    List<Optional<String>> parts =
        List.of(ofProblem(problem), describe(Solver.class, solver), code(Ugm.class));
    // Gaps are measured from the default solver's answer.
    Solver reference = plugins.named(Solver.class, Options.defaults().solver());
    if (parts.contains(Optional.<String>empty()) || !plugins.isDiscovered(reference)) {
      return Optional.empty();
    }
    Stream<Object> settings =
        Stream.of(
            study.maxIterations(),
            study.maxTime(),
            study.targets(),
            study.repeats(),
            options.backend(),
            options.threads());
    return Optional.of(
        hash(
            Stream.concat(parts.stream().map(Optional::orElseThrow), settings)
                .toList()
                .toString()));
  }

  private Optional<String> describe(Class<? extends Plugin> type, Configuration configuration) {
    Map<String, String> values = new TreeMap<>(configuration.parameters());
    values.replaceAll((key, value) -> new File(value).isFile() ? content(new File(value)) : value);
    List<Plugin> used = new ArrayList<>(List.of(plugins.named(type, configuration.name())));
    used.addAll(plugins.namedIn(configuration.parameters()));
    StringBuilder description = new StringBuilder(configuration.name()).append(values);
    for (Plugin plugin : used) {
      // An instance that a program made may hold state that no file shows.
      Optional<String> code =
          plugins.isDiscovered(plugin) ? code(plugin.getClass()) : Optional.empty();
      if (code.isEmpty()) {
        return Optional.empty();
      }
      description.append(code.get());
    }
    return Optional.of(description.toString());
  }

  private Optional<String> code(Class<?> type) {
    try {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      return source == null || source.getLocation() == null
          ? Optional.empty()
          : Optional.of(content(new File(source.getLocation().toURI())));
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  /** The hash of a file, or of all the files in a folder. */
  private String content(File root) {
    return files.computeIfAbsent(
        root,
        unused -> {
          MessageDigest digest = digest();
          try (Stream<Path> tree = Files.walk(root.toPath())) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
              try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), digest)) {
                bytes.transferTo(OutputStream.nullOutputStream());
              }
            }
          } catch (IOException e) {
            throw new InputException(root + ": cannot read it: " + e.getMessage(), e);
          }
          return HexFormat.of().formatHex(digest.digest());
        });
  }

  private static String hash(String text) {
    return HexFormat.of().formatHex(digest().digest(text.getBytes(UTF_8)), 0, 12);
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
