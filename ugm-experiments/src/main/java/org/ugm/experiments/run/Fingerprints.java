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
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Plugin;
import org.ugm.api.Study;
import org.ugm.core.Plugins;
import org.ugm.core.Ugm;
import org.ugm.experiments.script.Configuration;

/** Names a run by all that can change its outcome: settings, data files and the plugins' code. */
final class Fingerprints {
  private final Plugins plugins;
  private final Options options;
  private final Map<File, String> files = new HashMap<>();

  @Inject
  Fingerprints(Plugins plugins, Options options) {
    this.plugins = plugins;
    this.options = options;
  }

  String ofProblem(Configuration problem) {
    return hash(describe(plugins.problem(problem.name()), problem));
  }

  String ofRun(Configuration problem, Configuration solver, Study study) {
    return hash(
        List.of(
                ofProblem(problem),
                describe(plugins.solver(solver.name()), solver),
                code(Ugm.class),
                study.maxIterations(),
                study.maxTime(),
                study.targets(),
                study.repeats(),
                options.backend(),
                options.threads())
            .toString());
  }

  private String describe(Plugin plugin, Configuration configuration) {
    Map<String, String> values = new TreeMap<>(configuration.parameters());
    values.replaceAll((key, value) -> new File(value).isFile() ? content(new File(value)) : value);
    return configuration.name() + values + code(plugin.getClass());
  }

  private String code(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source == null ? type.getName() : content(new File(source.getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return type.getName();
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
