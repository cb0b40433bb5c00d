package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmUpTest {
  /** The launcher would hide a failure, and only start more slowly. */
  @Test
  void itsCommandsStillRun(@TempDir Path folder) throws IOException {
    WarmUp.rehearse(folder);
    assertThat(Files.readAllLines(folder.resolve("predictions.csv"))).hasSize(10_001);
  }
}
