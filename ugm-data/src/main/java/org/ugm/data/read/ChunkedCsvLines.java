package org.ugm.data.read;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Enumeration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rows of {@link CsvLines}, from chunks that are split ahead on other threads. From the first
 * row that is not regular, that class reads the rest. A row is valid until the next is asked for.
 */
final class ChunkedCsvLines implements Lines {
  // Enough to repay the start of a thread.
  private static final int CHUNK_BYTES = 1 << 19;
  // Empty cells take up to 32 times their bytes. So all the chunks stay within a tenth of the heap.
  private static final int HEAP_PER_BYTE = 1600;
  // The one thread that takes the rows cannot keep up with more.
  private static final int MOST_AHEAD = 4;

  private final Source source;
  private final char delimiter;
  private final int mostAhead;
  private final LineChunks chunks;
  private final Deque<Pending> ahead = new ArrayDeque<>();
  private SplitChunk current;
  private LineChunks.@Nullable Chunk text;
  private @Nullable Lines general;
  private char decimalMark = '.';
  private long linesBefore;
  private int row;

  private record Pending(LineChunks.Chunk text, SplitChunk cells, Background task) {}

  ChunkedCsvLines(Source source, char delimiter, int threads) {
    this(
        source,
        delimiter,
        threads,
        (int) Math.min(CHUNK_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE));
  }

  ChunkedCsvLines(Source source, char delimiter, int threads, int chunkBytes) {
    this.source = source;
    this.delimiter = delimiter;
    mostAhead = threads > 1 ? Math.min(MOST_AHEAD, threads + 1) : 0;
    chunks = new LineChunks(source, chunkBytes);
    current = new SplitChunk(delimiter);
  }

  @Override
  public void expect(char mark) {
    decimalMark = mark;
  }

  @Override
  public @Nullable Line next() {
    while (general == null && row == current.rows()) {
      linesBefore += current.lines();
      if (text != null && current.length() < text.length()) {
        general = new CsvLines(source, Encodings.lenientUtf8(rest(text)), delimiter, linesBefore);
      } else if (!advance()) {
        general = () -> null;
      }
    }
    return general != null ? general.next() : current.line(row++, linesBefore);
  }

  /** Returns false at the end. */
  private boolean advance() {
    boolean started = text != null;
    if (text != null) {
      chunks.recycle(text);
    }
    row = 0;
    if (ahead.isEmpty() && (!started || mostAhead == 0)) {
      // A small file needs no thread, and the first rows of any settle the decimal mark.
      text = chunks.next();
      if (text != null) {
        current.split(text, decimalMark);
      }
      return text != null;
    }
    // Only the first time is there room for more than the one that has just been read.
    boolean more = start(current);
    while (more && ahead.size() < mostAhead) {
      more = start(new SplitChunk(delimiter));
    }
    Pending oldest = ahead.poll();
    if (oldest != null) {
      oldest.task().finish();
      text = oldest.text();
      current = oldest.cells();
    }
    return oldest != null;
  }

  private boolean start(SplitChunk room) {
    LineChunks.Chunk next = chunks.next();
    char mark = decimalMark;
    return next != null
        && ahead.add(new Pending(next, room, new Background(() -> room.split(next, mark))));
  }

  /** All the bytes from the row at which the current chunk has stopped. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
  private InputStream rest(LineChunks.Chunk stopped) {
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          private LineChunks.@Nullable Chunk coming = stopped;
          private int from = current.length();

          @Override
          public boolean hasMoreElements() {
            return coming != null;
          }

          @Override
          public InputStream nextElement() {
            LineChunks.Chunk chunk = Objects.requireNonNull(coming);
            InputStream bytes =
                new ByteArrayInputStream(chunk.bytes(), from, chunk.length() - from);
            coming = ahead.isEmpty() ? chunks.next() : ahead.remove().text();
            from = 0;
            return bytes;
          }
        });
  }
}
