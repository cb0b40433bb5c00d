package org.ugm.data.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineChunksTest {
  @Test
  void cutsDoNotDependOnWhatIsRecycled() {
    String text = "1".repeat(1_500_000) + "\n" + ("1".repeat(999) + "\n").repeat(5000);
    assertThat(lengths(text, true)).hasSizeGreaterThan(2).isEqualTo(lengths(text, false));
  }

  private static List<Integer> lengths(String text, boolean recycle) {
    List<Integer> lengths = new ArrayList<>();
    try (Source source = Source.of("text", new ByteArrayInputStream(text.getBytes(US_ASCII)))) {
      LineChunks chunks = new LineChunks(source, 1 << 20);
      for (LineChunks.Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
        lengths.add(chunk.length());
        if (recycle) {
          chunks.recycle(chunk);
        }
      }
    }
    return lengths;
  }
}
