package org.ugm.data.read;

import java.util.ArrayDeque;
import java.util.Deque;
import org.ugm.core.linalg.Row;

/** Reads LIBSVM files. */
public final class Libsvm {
  /** Takes one row at a time. The label is NaN if the row has none, and the row is reused. */
  @FunctionalInterface
  public interface RowSink {
    void accept(double label, Row row);
  }

  private static final int CHUNK_BYTES = 1 << 20;
  private static final int CHUNKS_OF_A_SMALL_FILE = 16;
  // The one thread that reads cannot feed more.
  private static final int MOST_THREADS = 16;
  // A thread's text and open rows take about 3 MB, which this keeps to a tenth of the heap.
  private static final long HEAP_PER_THREAD = 32 << 20;

  private Libsvm() {}

  /** Streams the rows in constant memory. */
  public static void forEachRow(Source source, RowSink sink) {
    LineChunks chunks = new LineChunks(source, CHUNK_BYTES);
    long linesBefore = 0;
    for (LineChunks.Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
      try {
        linesBefore += parse(chunk, sink);
      } catch (LibsvmLines.Fault fault) {
        throw fault.locate(source.name(), linesBefore);
      }
      chunks.recycle(chunk);
    }
  }

  /**
   * Reads the whole file, parsing chunks in parallel. The result does not depend on the threads.
   */
  public static SparseRows read(Source source, int threads) {
    LineChunks chunks = new LineChunks(source, CHUNK_BYTES);
    long affordable = Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD);
    long parsers = Math.min(Math.min(threads, MOST_THREADS), affordable);
    Deque<Parsing> running = new ArrayDeque<>();
    SparseRows all = new SparseRows();
    long linesBefore = 0;
    try {
      for (long count = 0; ; count++) {
        LineChunks.Chunk chunk = chunks.next();
        SparseRows rows;
        if (running.size() == parsers || (chunk == null && !running.isEmpty())) {
          Parsing oldest = running.remove();
          int lines = oldest.lines();
          all.take(oldest.rows, linesBefore);
          linesBefore += lines;
          chunks.recycle(oldest.chunk);
          rows = oldest.rows;
        } else if (chunk == null) {
          return all;
        } else {
          rows = new SparseRows();
        }
        if (count >= CHUNKS_OF_A_SMALL_FILE) {
          rows.builder().saveMemory();
        }
        if (chunk != null) {
          running.add(new Parsing(chunk, rows));
        }
      }
    } catch (LibsvmLines.Fault fault) {
      throw fault.locate(source.name(), linesBefore);
    } finally {
      running.forEach(parsing -> parsing.task.await());
    }
  }

  private static int parse(LineChunks.Chunk chunk, RowSink sink) {
    LibsvmLines lines = new LibsvmLines(chunk.bytes(), chunk.length());
    while (lines.next()) {
      sink.accept(lines.label(), lines.row());
    }
    return lines.lines();
  }

  /** One chunk, parsed in the background. */
  private static final class Parsing {
    final LineChunks.Chunk chunk;
    final SparseRows rows;
    final Background task;
    private int lines;

    Parsing(LineChunks.Chunk chunk, SparseRows rows) {
      this.chunk = chunk;
      this.rows = rows;
      task = new Background(this::run);
    }

    private void run() {
      LibsvmLines parser = new LibsvmLines(chunk.bytes(), chunk.length());
      while (parser.next()) {
        rows.add(parser.label(), parser.row(), parser.lines());
      }
      lines = parser.lines();
      rows.builder().closeBlock();
    }

    /** Waits for the chunk, and returns its number of lines. */
    int lines() {
      task.finish();
      return lines;
    }
  }
}
