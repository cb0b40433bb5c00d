package org.ugm.data.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Tells UTF-8, UTF-16, UTF-32 and Windows-1252 apart. */
final class Encodings {
  private Encodings() {}

  /** Drops a byte order mark and recodes the wide encodings. The stream must support marks. */
  static InputStream toUtf8(InputStream stream) throws IOException {
    byte[] first = Source.peek(stream, 4);
    String start = HexFormat.of().formatHex(first);
    if (start.startsWith("efbbbf")) {
      stream.skipNBytes(3);
      return stream;
    }
    Charset wide = wideEncoding(start);
    return wide == null
        ? stream
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(stream, wide))
            .setCharsetEncoder(UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE))
            .get();
  }

  static boolean isWide(byte[] start) {
    return wideEncoding(HexFormat.of().formatHex(start, 0, Math.min(4, start.length))) != null;
  }

  private static @Nullable Charset wideEncoding(String start) {
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, the zero halves of ASCII characters give it away.
    if (start.matches("(?!00)..00(?!00)..00")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("00(?!00)..00(?!00)..") ? StandardCharsets.UTF_16BE : null;
  }

  /** UTF-8, with each byte that is not valid in it read as Windows-1252. */
  static Reader lenientUtf8(InputStream stream) {
    return new InputStreamReader(stream, new Lenient());
  }

  private static final class Lenient extends CharsetDecoder {
    private final CharsetDecoder strict = UTF_8.newDecoder();

    Lenient() {
      super(UTF_8, 1, 1);
      onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = strict.decode(in, out, false);
      while (result.isError()) {
        if (!out.hasRemaining()) {
          return CoderResult.OVERFLOW;
        }
        out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        result = strict.decode(in, out, false);
      }
      return result;
    }
  }
}
