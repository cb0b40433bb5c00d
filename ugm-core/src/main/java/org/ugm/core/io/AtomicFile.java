package org.ugm.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.slf4j.LoggerFactory;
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
    Optional<String> obstacle = Destination.of(file).obstacle();
    if (obstacle.isPresent()) {
      throw new InputException("cannot write " + file + ": " + obstacle.get());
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

  /**
   * Writes UTF-8 beside the file, then renames it into place. A link's target is written. A pipe, a
   * device or an open descriptor is appended to, and "-" is standard output.
   */
  public static void write(Path file, Content content) {
    checkWritable(file);
    Destination destination = Destination.of(file);
    try {
      if (destination.isStream()) {
        try (OutputStream stream = destination.openStream()) {
          send(content, stream);
        }
      } else {
        replace(destination.path(), content);
      }
    } catch (IOException e) {
      throw WriteFailure.of(
          destination.isStandardOutput() ? "to standard output" : file.toString(), e);
    }
  }

  private static void send(Content content, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    try {
      content.writeTo(out);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    out.flush();
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling(".ugm-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    try {
      try (FileOutputStream stream = Drafts.create(draft)) {
        // First, so that the draft of a private file is private too.
        copyAccess(file, draft);
        send(content, stream);
        stream.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Drafts.discard(draft);
    }
  }

  private static void copyAccess(Path file, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.exists(file)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      // The group first: any member may set it, but only root may give a file away.
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException refused) {
      LoggerFactory.getLogger(AtomicFile.class)
          .warn("{} cannot keep its owner and group, {}:{}", file, old.owner(), old.group());
    }
  }
}
