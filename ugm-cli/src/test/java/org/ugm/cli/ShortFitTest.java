package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShortFitTest {
  @TempDir Path folder;

  @Test
  void onlyAPlainFileTellsItsSize() throws IOException {
    assertThat(ShortFit.isSmall(Files.write(folder.resolve("a.csv"), new byte[1000]))).isTrue();
    assertThat(ShortFit.isSmall(Files.write(folder.resolve("a.gz"), new byte[1000]))).isFalse();
    assertThat(ShortFit.isSmall(Files.write(folder.resolve("b"), new byte[5_000_000]))).isFalse();
    assertThat(ShortFit.isSmall(Path.of("-"))).isFalse();
  }

  @Test
  void aWideTableIsShortIfItsFileHasFewEntries() throws IOException {
    Path file = Files.write(folder.resolve("wide"), new byte[1000]);
    assertThat(ShortFit.suitsOneScore(file, 1e5, 1e6)).isTrue();
    assertThat(ShortFit.suitsOneScore(Path.of("-"), 1e5, 1e6)).isFalse();
  }

  @Test
  void manyRowsAndLargeHessiansAreNotShort() {
    assertThat(ShortFit.suitsOneScore(Path.of("-"), 1e6, 30)).isTrue();
    assertThat(ShortFit.suitsOneScore(Path.of("-"), 1e7, 3)).isFalse();
    assertThat(ShortFit.suitsOneScore(Path.of("-"), 1e4, 1000)).isFalse();
  }
}
