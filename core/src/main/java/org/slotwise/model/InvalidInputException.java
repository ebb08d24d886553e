package org.slotwise.model;

import java.util.Optional;

/**
 * Input that cannot be used, or a method that does not apply to it. The message is meant for the
 * user: it says where, what, and what to try.
 */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Starts the message with the file and line, where they are known. */
  public static InvalidInputException at(Optional<Source> source, String message) {
    return new InvalidInputException(source.map(where -> where + ": ").orElse("") + message);
  }
}
