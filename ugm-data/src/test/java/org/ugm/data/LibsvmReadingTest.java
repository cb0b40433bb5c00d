package org.ugm.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.InputException;
import org.ugm.data.read.LibsvmLines;

class LibsvmReadingTest {
  private static final String CLEAN = "1 1:0.5 3:2\n-1 2:1.5\n1 1:1 2:-1\n-1\n";

  @TempDir Path folder;

  private void assertSameAsClean(Path file) {
    Table table = Table.read(file);
    assertThat(table.classes()).containsExactly("-1", "1");
    assertThat(table.classIndices()).containsExactly(1, 0, 1, 0);
    assertThat(Fixtures.rows(table.encode()))
        .isDeepEqualTo(new double[][] {{0.5, 0, 2}, {0, 1.5, 0}, {1, -1, 0}, {0, 0, 0}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 0:0.5 2:2\n-1 1:1.5\n1 0:1 1:-1\n-1\n",
        "1 3:2 1:0.5\n-1 2:1.5\n1 2:-1 1:1\n-1\n",
        "# about, this\n\n1 qid:3 1:0.5 3:2 # a\n\n-1\t2:1.5  \r\n1 1:1 2:-1\r\n-1",
        "+1 1:.5 3:2e0\r-1.0 2:15E-1\r1.0 1:1. 2:-1.00000000000000000000 3:0\r-1\r",
        "\ufeff1 1:0.5 3:2\n-1 2:1.5\n2:7\n? 1:1\n1 1:1 2:-1\n-1\n"
      })
  void otherSpellingsGiveTheSameRows(String text) {
    assertSameAsClean(Fixtures.write(folder, text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void compressionIsToldFromTheContentAndTruncationIsReported(String kind) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(kind, bytes)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    assertSameAsClean(Fixtures.write(folder, bytes.toByteArray()));
    assertThatThrownBy(
            () ->
                Table.read(
                    Fixtures.write(folder, Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2:1 1:1 2:3|column 1: the index 2 is repeated",
        "1 1:nan|column 5: the value 'nan' is not a finite",
        "1 1:1e999|not a finite",
        "1 1:-Infinity|not a finite",
        "1 1:1f|not a number",
        "1 1:0x1p3|not a number",
        "1 1:|column 5",
        "1 -1:2|column 3",
        "1 1:1 oops|column 7",
        "cat 1:1|the label 'cat'",
        "1,2 1:1|the label",
        "1 2000000000:1|limit of 250000000",
        "1 99999999999999999999999:1|limit"
      })
  void faultsAreLocated(String line, String message) {
    assertThatThrownBy(() -> Table.read(Fixtures.write(folder, CLEAN + line + "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 5", message);
  }

  @Test
  void largeFilesAreReadAlikeOnAnyThreadsAndKeepTheirLineNumbers() {
    Random random = new Random(1);
    double[][] rows = new double[30_000][30];
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rows.length; i++) {
      text.append(i);
      for (int j = 0; j < rows[i].length; j++) {
        if (random.nextDouble() < 0.15) {
          rows[i][j] = random.nextGaussian();
          text.append(' ').append(j + 1).append(':').append(rows[i][j]);
        }
      }
      text.append("\r\n");
    }
    Path file = Fixtures.write(folder, text.toString());
    for (int threads : new int[] {1, 3}) {
      Table table = Table.read(file, TableOptions.defaults().withThreads(threads));
      assertThat(Fixtures.rows(table.encode())).isDeepEqualTo(rows);
      assertThat(table.targets())
          .isEqualTo(IntStream.range(0, rows.length).asDoubleStream().toArray());
    }
    assertThatThrownBy(() -> Table.read(Fixtures.write(folder, text + "1 x\n")))
        .hasMessageContaining("line 30001,");
  }

  @Property(tries = 300, seed = "1")
  void numbersAreParsedExactly(
      @ForAll long digits,
      @ForAll @IntRange(max = 20) int point,
      @ForAll @IntRange(max = 60) int shift) {
    String text = BigDecimal.valueOf(digits >> shift, point).toPlainString();
    byte[] bytes = ("1 1:" + text + "\n").getBytes(UTF_8);
    LibsvmLines lines = new LibsvmLines(bytes, bytes.length);
    assertThat(lines.next()).isTrue();
    assertThat(lines.row().value(0)).isEqualTo(Double.parseDouble(text));
  }
}
