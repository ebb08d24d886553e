package org.slotwise.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import org.slotwise.cli.terminal.Terminal;
import org.slotwise.model.InvalidInputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says why a command could not go on, with no stack trace unless SLOTWISE_DEBUG is set. */
public final class Failures {
  private Failures() {}

  /** Writes the reason to standard error, and returns the exit code. */
  public static int report(Throwable failure, Terminal terminal) {
    terminal.note("slotwise: " + describe(failure));
    if (System.getenv("SLOTWISE_DEBUG") != null) {
      var trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.note(trace.toString());
    }
    return ExitCode.REFUSED;
  }

  private static String describe(Throwable failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      root = cause;
      if (cause instanceof InvalidInputException || cause instanceof ParameterException) {
        return cause instanceof ParameterException usage ? misuse(usage) : message(cause);
      }
    }
    if (root instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "Ran out of memory, with %s MB to use.\nMaybe allow more, as in JAVA_OPTS=-Xmx%sg."
          .formatted(megabytes, Math.max(2, megabytes / 256));
    }
    if (root instanceof IOException) {
      return "Could not read or write a file: " + message(root);
    }
    return """
        Failed through a fault of its own (%s: %s).
        Maybe run it again with SLOTWISE_DEBUG=1, and report what that prints."""
        .formatted(root.getClass().getSimpleName(), message(root));
  }

  private static String misuse(ParameterException usage) {
    String help = usage.getCommandLine().getCommandSpec().qualifiedName() + " --help";
    List<String> near =
        usage instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
    return message(usage)
        + (near.isEmpty()
            ? "\nMaybe see \"%s\".".formatted(help)
            : "\nMaybe you meant %s, or see \"%s\".".formatted(String.join(" or ", near), help));
  }

  private static String message(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), "no reason was given");
  }
}
