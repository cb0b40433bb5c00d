package org.ugm.data.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into runs of whole lines. */
final class LineChunks {
  /** The first {@code length} bytes are whole lines, each with its line end. */
  record Chunk(byte[] bytes, int length) {}

  private static final int LONGEST_LINE = 1 << 30;

  private final Source source;
  private final int usualSize;
  private final Deque<byte[]> unused = new ArrayDeque<>();
  private byte[] rest = {};
  private boolean finished;

  LineChunks(Source source, int usualSize) {
    this.usualSize = usualSize;
    this.source = source;
  }

  /** The next chunk, or null at the end. */
  @Nullable Chunk next() {
    if (finished) {
      return null;
    }
    // The size never depends on what was recycled, since the cuts become the matrix's blocks.
    int size = Math.max(usualSize, 2 * rest.length);
    byte[] spare = unused.poll();
    byte[] bytes = spare != null && spare.length == size ? spare : new byte[size];
    System.arraycopy(rest, 0, bytes, 0, rest.length);
    int length = rest.length;
    while (true) {
      length += read(bytes, length);
      if (length < bytes.length) {
        finished = true;
        bytes[length] = '\n';
        return new Chunk(bytes, length + 1);
      }
      int cut = lastLineEnd(bytes);
      if (cut > 0) {
        rest = Arrays.copyOfRange(bytes, cut, length);
        return new Chunk(bytes, cut);
      }
      if (length >= LONGEST_LINE) {
        throw source.error("a line is longer than the limit of 1 GB");
      }
      bytes = Arrays.copyOf(bytes, Math.min(LONGEST_LINE, 2 * length));
    }
  }

  /** Takes back a chunk's storage. */
  void recycle(Chunk chunk) {
    unused.push(chunk.bytes());
  }

  private int read(byte[] bytes, int from) {
    try {
      return source.bytes().readNBytes(bytes, from, bytes.length - from);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** Never between a CR and its LF, which would count as two lines. */
  private static int lastLineEnd(byte[] bytes) {
    for (int i = bytes.length - 1; i >= 0; i--) {
      if (bytes[i] == '\n' || (bytes[i] == '\r' && i < bytes.length - 1)) {
        return i + 1;
      }
    }
    return 0;
  }
}
