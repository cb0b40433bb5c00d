package org.ugm.core.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import org.ugm.api.InputException;

/**
 * Where the name of an output leads.
 *
 * @param path absolute, with links followed to a file, a name not yet taken, or a descriptor
 */
public record Destination(Path path) {
  private static final int MOST_LINKS = 40;
  private static final String DESCRIPTORS = "/dev/fd/\\d+|/proc/\\d+(/task/\\d+)?/fd/\\d+";

  /** Follows a name; "-" is standard output. */
  public static Destination of(Path name) {
    Path path = name.toString().equals("-") ? Path.of("/dev/fd/1") : name.toAbsolutePath();
    try {
      for (int links = 0; links <= MOST_LINKS; links++) {
        Path folder = path.getParent();
        if (folder != null && Files.isDirectory(folder)) {
          path = folder.toRealPath().resolve(path.getFileName());
        }
        Destination reached = new Destination(path);
        if (reached.isDescriptor() || !Files.isSymbolicLink(path)) {
          return reached;
        }
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
    } catch (IOException e) {
      throw WriteFailure.of(name.toString(), e);
    }
    throw new InputException("cannot write " + name + ": its links form a loop");
  }

  public boolean isStandardOutput() {
    return isOwnDescriptor(1);
  }

  /** Whether it must be written to, not replaced: a descriptor, a pipe or a device. */
  boolean isStream() {
    return isDescriptor() || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Why it plainly cannot be written, if so. */
  Optional<String> obstacle() {
    if (isStandardOutput() || isOwnDescriptor(2)) {
      return Optional.empty();
    }
    if (Files.isDirectory(path)) {
      return Optional.of("it is a folder");
    }
    if (isDescriptor() && !isOpenForWriting()) {
      return Optional.of("that descriptor is not open for writing");
    }
    Path folder = path.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      return Optional.of("there is no folder " + folder);
    }
    if (Files.exists(path) && !Files.isWritable(path)) {
      return Optional.of("permission denied");
    }
    return isStream() || Files.isWritable(folder)
        ? Optional.empty()
        : Optional.of("permission denied in the folder " + folder);
  }

  /** Opens a stream after what it already holds. */
  FileOutputStream openStream() throws IOException {
    if (!isStandardOutput() && !isOwnDescriptor(2)) {
      return new FileOutputStream(path.toFile(), true);
    }
    // The descriptor itself, so that its position is shared with the shell.
    return new FileOutputStream(isStandardOutput() ? FileDescriptor.out : FileDescriptor.err) {
      @Override
      public void close() {
        // The process still needs it.
      }
    };
  }

  private boolean isDescriptor() {
    return path.toString().matches(DESCRIPTORS);
  }

  private boolean isOwnDescriptor(int number) {
    return isDescriptor()
        && path.endsWith(Integer.toString(number))
        && (path.startsWith("/dev") || path.startsWith("/proc/" + ProcessHandle.current().pid()));
  }

  /** Linux would reopen for writing even a file that is only being read, such as a jar. */
  private boolean isOpenForWriting() {
    try {
      return Files.getPosixFilePermissions(path, NOFOLLOW_LINKS)
          .contains(PosixFilePermission.OWNER_WRITE);
    } catch (IOException notOpen) {
      return false;
    }
  }
}
