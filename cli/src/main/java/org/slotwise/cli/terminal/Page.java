package org.slotwise.cli.terminal;

import java.io.PrintWriter;
import java.util.List;

/** Writes headings, paragraphs, lists and tables, with any control character in them disarmed. */
public final class Page {
  private static final String INDENT = "  ";

  private final PrintWriter out;
  private final int width;
  private boolean started;

  Page(PrintWriter out, int width) {
    this.out = out;
    this.width = width;
  }

  /** The columns that a table may fill. */
  public int tableWidth() {
    return width - INDENT.length();
  }

  /** Starts a new section, after an empty line unless it is the first. */
  public void section(String opening) {
    if (started) {
      write("");
    }
    paragraph(opening);
  }

  /** Writes wrapped text. */
  public void paragraph(String text) {
    TerminalText.wrap(TerminalText.harmless(text), width).forEach(this::write);
  }

  /** Writes a line that is never wrapped, such as a command to copy. */
  public void verbatim(String text) {
    write(TerminalText.harmless(text));
  }

  /** Writes a section of bullets, or nothing if there are none. */
  public void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      section(heading);
    }
    for (String item : items) {
      String marker = "- ";
      for (String line :
          TerminalText.wrap(TerminalText.harmless(item), tableWidth() - marker.length())) {
        write(INDENT + marker + line);
        marker = "  ";
      }
    }
  }

  /** Writes an indented table. */
  public void table(AlignedTable table) {
    table.lines(tableWidth()).forEach(line -> write(line.isEmpty() ? "" : INDENT + line));
  }

  private void write(String line) {
    started = true;
    out.print(line + "\n");
  }
}
