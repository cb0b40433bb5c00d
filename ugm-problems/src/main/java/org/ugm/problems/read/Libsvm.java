package org.ugm.problems.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.ugm.core.linalg.Row;

/** Reads LIBSVM files. */
public final class Libsvm {
  /** Takes one row at a time. The label is NaN if the row has none, and the row is reused. */
  @FunctionalInterface
  public interface RowSink {
    void accept(double label, Row row);
  }

  private record Parsed(LineChunks.Chunk chunk, SparseRows rows, int lines) {}

  private static final int CHUNKS_OF_A_SMALL_FILE = 16;

  private Libsvm() {}

  /** Streams the rows in constant memory. */
  public static void forEachRow(Source source, RowSink sink) {
    LineChunks chunks = new LineChunks(source);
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
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    LineChunks chunks = new LineChunks(source);
    Deque<CompletableFuture<Parsed>> pending = new ArrayDeque<>();
    Deque<SparseRows> unused = new ArrayDeque<>();
    SparseRows all = new SparseRows();
    long linesBefore = 0;
    try {
      for (long count = 0; ; count++) {
        LineChunks.Chunk chunk = chunks.next();
        if (chunk != null) {
          SparseRows rows = unused.isEmpty() ? new SparseRows() : unused.pop();
          if (count >= CHUNKS_OF_A_SMALL_FILE) {
            rows.builder().saveMemory();
          }
          pending.add(CompletableFuture.supplyAsync(() -> collect(chunk, rows), pool));
        }
        if (pending.isEmpty()) {
          return all;
        }
        if (chunk == null || pending.size() > 2 * threads) {
          Parsed parsed = pending.remove().join();
          all.take(parsed.rows());
          linesBefore += parsed.lines();
          chunks.recycle(parsed.chunk());
          unused.push(parsed.rows());
        }
      }
    } catch (CompletionException e) {
      if (e.getCause() instanceof LibsvmLines.Fault fault) {
        throw fault.locate(source.name(), linesBefore);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    } finally {
      pool.shutdownNow();
    }
  }

  private static Parsed collect(LineChunks.Chunk chunk, SparseRows rows) {
    int lines = parse(chunk, rows::add);
    rows.builder().closeBlock();

    return new Parsed(chunk, rows, lines);
  }

  private static int parse(LineChunks.Chunk chunk, RowSink sink) {
    LibsvmLines lines = new LibsvmLines(chunk.bytes(), chunk.length());
    while (lines.next()) {
      sink.accept(lines.label(), lines.row());
    }
    return lines.lines();
  }
}
