package org.slotwise.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;

/** The three standard streams, in UTF-8 whatever the locale. */
public final class Terminal {
  /** Fixed, so that redirected output is the same bytes everywhere. */
  private static final int REDIRECTED_WIDTH = 100;

  private static final int NARROWEST = 40;
  private static final int WIDEST = 240;

  private final InputStream in;
  private final WatchedStream watchedOut;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Page page;
  private final int statusWidth;
  private int statusShown;

  /**
   * Wraps streams.
   *
   * @param width the columns of standard output
   * @param statusWidth the columns of standard error, or 0 where it can show no status line
   */
  public Terminal(InputStream in, OutputStream out, OutputStream err, int width, int statusWidth) {
    this.in = in;
    this.watchedOut = new WatchedStream(out);
    this.out = writer(watchedOut);
    this.err = writer(err);
    this.page = new Page(this.out, width);
    this.statusWidth = statusWidth;
  }

  /** This process's streams, as the start script describes them in system properties. */
  public static Terminal ofProcess() {
    String told = System.getProperty("slotwise.progress");
    boolean live = told == null ? hasConsole() : Boolean.parseBoolean(told);
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        columns("slotwise.columns", REDIRECTED_WIDTH),
        live && !"dumb".equals(System.getenv("TERM"))
            ? columns("slotwise.progress.columns", 80)
            : 0);
  }

  // Console.isTerminal, which the check asks for, came after Java 17.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    return System.console() != null;
  }

  private static int columns(String property, int otherwise) {
    int columns = Integer.getInteger(property, 0);
    return columns <= 0 ? otherwise : Math.max(NARROWEST, Math.min(WIDEST, columns));
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
  }

  /** Standard input. */
  public InputStream in() {
    return in;
  }

  /** Standard output, for text that is already safe. */
  public PrintWriter out() {
    clearStatus();
    return out;
  }

  /** Standard output, for everything else. */
  public Page page() {
    clearStatus();
    return page;
  }

  /** Writes a note, warning or error to standard error, keeping its line breaks. */
  public synchronized void note(String message) {
    clearStatus();
    out.flush();
    message.lines().forEach(line -> err.print(TerminalText.harmless(line) + "\n"));
    err.flush();
  }

  /** Writes each as a note. */
  public void notes(List<String> notes) {
    notes.forEach(note -> note("Note: " + note));
  }

  /**
   * Flushes standard output.
   *
   * @throws IOException if some of it was lost, as on a full disk
   */
  public void finish() throws IOException {
    out().flush();
    watchedOut.requireNothingLost();
  }

  /** Whether anyone would see a status line. */
  public boolean showsStatus() {
    return statusWidth > 0;
  }

  /** Replaces the status line on standard error. */
  public synchronized void status(String text) {
    if (showsStatus()) {
      String line = TerminalText.cut(TerminalText.harmless(text), statusWidth - 1);
      err.print("\r" + TerminalText.pad(line, statusShown));
      err.flush();
      statusShown = TerminalText.width(line);
    }
  }

  /** Removes the status line. Spaces do it, since not every console knows escape sequences. */
  public synchronized void clearStatus() {
    if (statusShown > 0) {
      // The whole line, since a terminal echoes "^C" after the text.
      err.print("\r" + " ".repeat(statusWidth - 1) + "\r");
      err.flush();
      statusShown = 0;
    }
  }
}
