package org.ugm.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ugm.api.Arguments;
import org.ugm.api.Objective;
import org.ugm.api.Problem;
import org.ugm.core.Plugins;

/** What the tests of this module share. */
final class Fixtures {
  private Fixtures() {}

  /** A public data set; the test is skipped without it. */
  static Path data(String name) {
    String folder = System.getenv("UGM_DATA");
    assumeTrue(folder != null && !folder.isEmpty(), "UGM_DATA is not set");
    return Path.of(folder, name);
  }

  static Objective problem(String name, Map<String, ?> parameters) {
    Problem problem = Plugins.installed().problem(name);
    return problem.objective(Arguments.of(problem, parameters));
  }

  static Path write(Path folder, String text) {
    return write(folder, text.getBytes(UTF_8));
  }

  static Path write(Path folder, byte[] bytes) {
    try {
      return Files.write(Files.createTempFile(folder, "data", ""), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Seeded rows in LIBSVM format, with every class present. */
  static String libsvm(long seed, int rows, int columns, int classes, double density) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rows; i++) {
      text.append(i % classes);
      for (int j = 1; j <= columns; j++) {
        if (j == columns || random.nextDouble() < density) {
          text.append(' ')
              .append(j)
              .append(':')
              .append(random.nextGaussian() + (j % classes == i % classes ? 1 : 0));
        }
      }
      text.append('\n');
    }
    return text.toString();
  }

  static double[] coefficients(Model model) {
    return DoubleStream.concat(
            Arrays.stream(model.weights()).flatMapToDouble(Arrays::stream),
            Arrays.stream(model.intercepts()))
        .toArray();
  }

  static List<Prediction> predictions(Model model, Path file) {
    List<Prediction> predictions = new ArrayList<>();
    model.predict(file, ReadOptions.defaults(), predictions::add);
    return predictions;
  }

  /** Runs a peer and returns its output; the test is skipped if the peer is not installed. */
  static String run(Object... command) throws IOException, InterruptedException {
    assumeTrue(
        Files.isExecutable(Path.of(command[0].toString())), command[0] + " is not installed");
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int code = process.waitFor();
    assumeTrue(!output.contains("No module named"), output);
    assertThat(code).as(output).isZero();
    return output;
  }
}
