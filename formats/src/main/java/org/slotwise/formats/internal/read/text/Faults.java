package org.slotwise.formats.internal.read.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Source;
import org.slotwise.text.Words;

/** Builds errors in one shape: where, what is wrong, and a line that starts with "Maybe". */
public final class Faults {
  private Faults() {}

  public static InvalidInputException at(Source source, String problem, String maybe) {
    return in(source.toString(), problem, maybe);
  }

  public static InvalidInputException in(String file, String problem, String maybe) {
    return new InvalidInputException(file + ": " + problem + "\nMaybe " + maybe);
  }

  public static InvalidInputException unreadable(String file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return in(file, "The file was not found.", "check its name and folder.");
    }
    if (cause instanceof AccessDeniedException) {
      return in(file, "There is no permission to read it.", "check who owns it.");
    }
    return damaged(file, "file", cause);
  }

  /** For what a parser reports in its own words. */
  public static InvalidInputException damaged(String file, String kind, Exception cause) {
    String reason = Objects.requireNonNullElse(cause.getMessage(), "");
    // Some parsers fail with internals that tell an organiser nothing.
    boolean telling =
        !reason.isBlank() && !reason.contains("java.") && !reason.contains("Exception");
    var fault =
        in(
            file,
            "The %s cannot be read%s."
                .formatted(kind, telling ? " (" + Words.shown(reason, 160) + ")" : ""),
            "it is damaged or cut short: save or export it again.");
    fault.initCause(cause);
    return fault;
  }
}
