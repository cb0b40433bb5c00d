package org.ugm.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where a written file ends up, and what it keeps of the one it replaces. */
class DestinationTest {
  @TempDir Path folder;

  @Test
  void danglingLinksLeadToTheirTarget() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("second"), Path.of("../target"));
    Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("inner/second"));
    AtomicFile.write(link, out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("target")).hasContent("new");
  }

  @Test
  void linksThatLeadNowhereAreRefused() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    Path lost = Files.createSymbolicLink(folder.resolve("lost"), Path.of("gone/file"));
    assertThatThrownBy(() -> AtomicFile.checkWritable(loop)).hasMessageContaining("form a loop");
    assertThatThrownBy(() -> AtomicFile.checkWritable(lost))
        .hasMessageContaining("there is no folder")
        .hasMessageEndingWith("gone");
  }

  @Test
  void replacementKeepsOwnerGroupAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    AtomicFile.write(file, out -> out.write("new"));
    assertThat(file).hasContent("new");
    assertThat(Files.getAttribute(file, "unix:uid")).isEqualTo(1234);
    assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo(5678);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
