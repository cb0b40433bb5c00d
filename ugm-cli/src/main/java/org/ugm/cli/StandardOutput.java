package org.ugm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.ugm.core.io.WriteFailure;

/** Standard output that remembers why a write failed, which System.out would hide. */
final class StandardOutput extends PrintWriter {
  private final Descriptor descriptor;

  StandardOutput() {
    this(new Descriptor());
  }

  private StandardOutput(Descriptor descriptor) {
    super(new BufferedWriter(new OutputStreamWriter(descriptor, UTF_8), 1 << 16));
    this.descriptor = descriptor;
  }

  /** Flushes, and fails if anything printed so far was lost. */
  static void requireWritten(PrintWriter out) {
    if (out.checkError()) {
      IOException cause = out instanceof StandardOutput own ? own.descriptor.failure : null;
      throw WriteFailure.of(
          "to standard output", cause != null ? cause : new IOException("it is closed or full"));
    }
  }

  private static final class Descriptor extends FileOutputStream {
    private @Nullable IOException failure;

    Descriptor() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      try {
        super.write(bytes, start, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
