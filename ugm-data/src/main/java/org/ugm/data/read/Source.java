package org.ugm.data.read;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;
import org.ugm.api.InputException;

/** A file or stream with its compression and encoding undone, and its beginning open to view. */
public final class Source implements AutoCloseable {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int MOST_HEAD_BYTES = 1 << 24;
  private static final int HEAD_LINES = 8;
  private static final int XZ_MEMORY_KB = 1 << 20;
  private static final String GZIP = "\037\213";
  private static final String BZIP2 = "BZh";
  private static final String XZ = "\3757zXZ";
  private static final String ZIP = "PK\003\004";

  private final String name;
  private final InputStream bytes;
  private final String head;

  private Source(String name, InputStream raw) throws IOException {
    this.name = name;
    bytes = decoded(raw);
    head = readHead();
    if (head.indexOf(0) >= 0) {
      throw error("this is a binary file, not LIBSVM, CSV or Matrix Market text");
    }
    if (head.isBlank() && peek(bytes, HEAD_BYTES).length < HEAD_BYTES) {
      throw error("the file is empty");
    }
  }

  /** Opens a file; "-" is standard input. */
  public static Source open(Path file) {
    if (file.toString().equals("-")) {
      return of("standard input", System.in);
    }
    requireFile(file);
    try {
      // Unlike Files.newInputStream, this can read pipes.
      InputStream stream =
          file.getFileSystem().equals(java.nio.file.FileSystems.getDefault())
              ? new java.io.FileInputStream(file.toFile())
              : Files.newInputStream(file);
      try {
        return new Source(file.toString(), stream);
      } catch (IOException | RuntimeException e) {
        stream.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** A stream with its compression and encoding undone, as its first bytes show them. */
  public static InputStream decoded(InputStream raw) throws IOException {
    return markable(Encodings.toUtf8(markable(decompress(markable(raw)))));
  }

  /** Whether a stream that begins so is text in which ASCII characters are single bytes. */
  public static boolean isPlain(byte[] start) {
    String magic = new String(start, StandardCharsets.ISO_8859_1);
    return Stream.of(GZIP, BZIP2, XZ, ZIP).noneMatch(magic::startsWith) && !Encodings.isWide(start);
  }

  /** Fails if there is nothing by this name to open. */
  public static void requireFile(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    if (!Files.exists(file) && !file.toString().equals("-")) {
      throw new InputException(file + ": no such file");
    }
  }

  /** Wraps a stream, which closing this source closes. */
  public static Source of(String name, InputStream stream) {
    try {
      return new Source(name, stream);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public String name() {
    return name;
  }

  /** The first whole lines. */
  public String head() {
    return head;
  }

  /** The content, in which ASCII characters are single bytes. */
  InputStream bytes() {
    return bytes;
  }

  /** The content as text. */
  public Reader text() {
    return Encodings.lenientUtf8(bytes);
  }

  public InputException error(String message) {
    return new InputException(name + ": " + message);
  }

  public InputException error(long line, String message) {
    return new InputException(name + ", line " + line + ": " + message);
  }

  public InputException unreadable(IOException cause) {
    return unreadable(name, cause);
  }

  private static InputException unreadable(String name, IOException cause) {
    return new InputException(
        name
            + ": cannot read it: "
            + (cause instanceof EOFException
                ? "the compressed data is truncated"
                : cause.getMessage()),
        cause);
  }

  /** Text from a file, cut and cleaned to fit into a message. */
  public static String quote(String text) {
    return "'"
        + (text.length() > 40 ? text.substring(0, 40) + "..." : text).replaceAll("\\p{Cc}", "?")
        + "'";
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private String readHead() throws IOException {
    for (int size = HEAD_BYTES; ; size *= 4) {
      byte[] start = peek(bytes, size);
      StringWriter decoded = new StringWriter();
      Encodings.lenientUtf8(new ByteArrayInputStream(start)).transferTo(decoded);
      String text = decoded.toString();
      if (start.length < size || size >= MOST_HEAD_BYTES) {
        return text;
      }
      if (text.lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .limit(HEAD_LINES)
              .count()
          == HEAD_LINES) {
        return text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
      }
    }
  }

  private static InputStream decompress(InputStream raw) throws IOException {
    String magic = new String(peek(raw, 6), StandardCharsets.ISO_8859_1);
    if (magic.startsWith(GZIP)) {
      return new GZIPInputStream(new NeverDry(raw), HEAD_BYTES);
    }
    if (magic.startsWith(BZIP2) && magic.endsWith("1A")) {
      return new BZip2CompressorInputStream(raw, true);
    }
    if (magic.startsWith(XZ)) {
      return new XZInputStream(raw, XZ_MEMORY_KB);
    }
    if (magic.startsWith(ZIP)) {
      throw new IOException("it is a zip archive or a spreadsheet; unpack it, or save it as CSV");
    }
    return raw;
  }

  static byte[] peek(InputStream stream, int count) throws IOException {
    stream.mark(count);
    byte[] start = stream.readNBytes(count);
    stream.reset();
    return start;
  }

  private static InputStream markable(InputStream stream) {
    return stream instanceof BufferedInputStream
        ? stream
        : new BufferedInputStream(stream, HEAD_BYTES);
  }

  /** GZIPInputStream drops later members of a file when a slow pipe has nothing available yet. */
  private static final class NeverDry extends FilterInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
