package org.ugm.core.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The temporary files being written, so that a program that is stopped can remove them. */
public final class Drafts {
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static boolean abandoned;

  private Drafts() {}

  /** Removes every draft and allows no more. For the last moment of a process. */
  public static synchronized void abandonAll() {
    abandoned = true;
    UNFINISHED.forEach(draft -> draft.toFile().delete());
  }

  static synchronized FileOutputStream create(Path draft) throws IOException {
    if (abandoned) {
      throw new IOException("the program was stopped");
    }
    UNFINISHED.add(draft);
    // Not a channel, which an interrupt would close, losing the result of the interrupted run.
    return new FileOutputStream(draft.toFile());
  }

  static synchronized void discard(Path draft) throws IOException {
    UNFINISHED.remove(draft);
    Files.deleteIfExists(draft);
  }
}
