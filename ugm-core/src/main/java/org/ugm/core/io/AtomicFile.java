package org.ugm.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.SplittableRandom;
import org.ugm.api.InputException;

/** Writes a text file so that a reader sees the old content or the new, never a part. */
public final class AtomicFile {
  /** Produces the text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  /** Fails now, before any long work, if the file plainly cannot be written later. */
  public static void checkWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("cannot write " + file + ": it is a folder");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InputException("cannot write " + file + ": there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InputException("cannot write " + file + ": permission denied");
    }
  }

  /** Makes a folder and those above it. */
  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          "cannot create the folder "
              + folder
              + ": "
              + (e instanceof FileAlreadyExistsException ? "a file is in the way" : e.getMessage()),
          e);
    }
  }

  /** Writes UTF-8 beside the file, then renames it into place. */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must be written to, not replaced.
        try (Writer out = Files.newBufferedWriter(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling(".ugm-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    try {
      // Not a channel, which an interrupt would close, losing the result of the interrupted run.
      try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
        content.writeTo(out);
        out.flush();
        stream.getFD().sync();
      }
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
