package org.ugm.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** What the tests of this module share. */
final class Fixtures {
  private Fixtures() {}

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

  static double[][] rows(FeatureMatrix matrix) {
    return IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toArray(double[][]::new);
  }
}
