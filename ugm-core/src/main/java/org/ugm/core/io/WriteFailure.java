package org.ugm.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.ugm.api.InputException;

/** Words a failed write, and tells a reader that has left from a real fault. */
public final class WriteFailure {
  private static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;

    ClosedPipeException(IOException cause) {
      super(cause);
    }
  }

  private WriteFailure() {}

  /** The error for a write to this place. */
  public static InputException of(String place, IOException cause) {
    return new InputException(
        "cannot write " + place + ": " + cause.getMessage(),
        saysBrokenPipe(cause) ? new ClosedPipeException(cause) : cause);
  }

  /** Whether this is an error from {@link #of} for a pipe that nobody reads any more. */
  public static boolean isClosedPipe(Throwable failure) {
    return failure.getCause() instanceof ClosedPipeException;
  }

  /** Java gives only the system's translated message, so a pipe is broken here to learn it. */
  private static boolean saysBrokenPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.requireNonNullElse(broken.getMessage(), "Broken pipe")
          .equals(failure.getMessage());
    }
  }
}
