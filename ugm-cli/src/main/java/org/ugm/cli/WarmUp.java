package org.ugm.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/**
 * Runs the commonest commands on rows of its own, so that the launcher's archive holds their
 * classes. It takes an empty folder to work in.
 */
final class WarmUp {
  // Enough for the layout and the kernels of large files.
  private static final int ROWS = 10_000;
  private static final int FEW_ROWS = 100;

  private WarmUp() {}

  public static void main(String[] arguments) throws IOException {
    Interrupts.install();
    try {
      rehearse(Path.of(arguments[0]));
    } finally {
      Interrupts.finished(Main.DONE);
    }
  }

  static void rehearse(Path folder) throws IOException {
    String model = folder.resolve("model.json").toString();
    String table =
        write(
            folder.resolve("table.csv"),
            ROWS,
            "x,level,label\n",
            (x, label) -> x + (x > 0.5 ? ",high," : ",low,") + label);
    String rows =
        write(folder.resolve("rows.txt"), FEW_ROWS, "", (x, label) -> label + " 1:" + x + " 3:1");
    // It is refused on a processor without vectors, where the others still need their archive.
    attempt("train", table, "--backend", "simd", "--max-iter", "2", "--model", model);
    run("train", table, "--backend", "scalar", "--max-iter", "2", "--model", model);
    run("predict", model, table, "--output", folder.resolve("predictions.csv").toString());
    run("train", rows, "--model", model);
    run("inspect", model);
    run("compare", "--problem", "softmax", "-P", "data=" + rows, "--tol", "1e-2");
  }

  private static String write(
      Path file, int rows, String header, BiFunction<Double, Integer, String> line)
      throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder(header);
    for (int i = 0; i < rows; i++) {
      text.append(line.apply(random.nextInt(100) / 100.0, random.nextInt(2))).append('\n');
    }
    return Files.writeString(file, text).toString();
  }

  private static int attempt(String... arguments) {
    return Main.run(
        new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), arguments);
  }

  private static void run(String... arguments) {
    int code = attempt(arguments);
    if (code != Main.DONE && code != Main.UNCONVERGED) {
      throw new IllegalStateException(String.join(" ", arguments) + " ended with " + code);
    }
  }
}
