package org.ugm.api;

import java.util.Collection;

/** A fault in what the caller supplied. The message names the cause and the place. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The error for a name that is none of {@code known}. */
  public static InputException unknown(String kind, String name, Collection<String> known) {
    return new InputException(
        "unknown "
            + kind
            + " '"
            + name
            + "'; "
            + (known.isEmpty() ? "there are none" : "known: " + String.join(", ", known)));
  }
}
