package org.ugm.data.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The byte parser against the general one. */
class ChunkedCsvLinesTest {
  private static final String[] REGULAR = {
    "",
    " ",
    "a",
    "1",
    "-0",
    "-",
    "+2",
    "007",
    "1.",
    ".5",
    ".",
    "1,5",
    "1.2.3",
    "3e5",
    "3E-2",
    "1e",
    "1e999",
    "0x1p3",
    "2020-01-01",
    " 4 ",
    "5f",
    "0.12345678901234567",
    "123456789012345678901",
    "\"q\"",
    "\"6.5\"",
    "\"7,5\"",
    "\"a;b\"",
    "\"a\"\"b\"",
    "\"\"\"\"",
    "\"\"",
    "#",
    "caf\351",
    "\303\251",
    "\303",
    "\342\210\2221"
  };
  private static final String[] IRREGULAR = {"\"a\nb\"", "5\" disk", "\"a\"b", "\"open", " \"a\""};
  private static final String[] LINE_ENDS = {"\n", "\r\n", "\r", "\n\n"};

  private static Source source(String text) {
    return Source.of("text", new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
  }

  private static String draw(Random random, char delimiter) {
    StringBuilder text = new StringBuilder("first\n");
    for (int cells = random.nextInt(120); cells > 0; cells--) {
      String[] kind = random.nextInt(150) == 0 ? IRREGULAR : REGULAR;
      text.append(kind[random.nextInt(kind.length)]);
      text.append(random.nextInt(3) == 0 ? LINE_ENDS[random.nextInt(LINE_ENDS.length)] : delimiter);
    }
    return text + REGULAR[random.nextInt(20)];
  }

  @Test
  void givesTheSameRowsAndNumbers() {
    int numbers = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      char delimiter = ",;\t".charAt(seed % 3);
      NumberStyle style = new NumberStyle(random.nextBoolean() ? '.' : ',', false, true);
      String text = draw(random, delimiter);
      if (CsvLines.hasSpacedQuotes(source(text), delimiter)) {
        continue;
      }
      Lines general = new CsvLines(source(text), source(text).text(), delimiter, 0);
      Lines chunked =
          new ChunkedCsvLines(
              source(text), delimiter, 1 + random.nextInt(3), 16 + random.nextInt(200));
      chunked.expect(style.mark());
      for (Line expected = general.next(); expected != null; expected = general.next()) {
        Line line = Objects.requireNonNull(chunked.next());
        assertThat(line.copy()).as("seed %d", seed).isEqualTo(expected);
        for (int j = 0; j < line.width(); j++) {
          double number = line.number(j, style.mark());
          if (!Double.isNaN(number)) {
            numbers++;
            assertThat(Double.valueOf(number))
                .as(line.cell(j))
                .isEqualTo(Double.valueOf(style.parse(line.cell(j))));
          }
        }
      }
      assertThat(chunked.next()).as("seed %d", seed).isNull();
    }
    assertThat(numbers).isGreaterThan(3000);
  }
}
