package org.slotwise.cli.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Aligned columns. Where they are too wide for the page, the widest wrap. */
public final class AlignedTable {
  private static final String GAP = "  ";
  private static final int NARROWEST_WRAPPED = 10;

  private final List<List<List<String>>> rows = new ArrayList<>();
  private final Map<Integer, String> across = new HashMap<>();
  private int columns;
  private int ruleAfter;

  /** Adds a row whose cells each hold one paragraph. */
  public AlignedTable row(String... cells) {
    return row(Arrays.stream(cells).map(List::of).toList());
  }

  /** Adds a row whose cells each hold any number of paragraphs. */
  public AlignedTable row(List<List<String>> cells) {
    rows.add(
        cells.stream().map(cell -> cell.stream().map(TerminalText::harmless).toList()).toList());
    columns = Math.max(columns, cells.size());
    return this;
  }

  /** Adds a line that runs across the columns, and widens none. */
  public AlignedTable across(String text) {
    across.put(rows.size(), TerminalText.harmless(text));
    return row(List.of());
  }

  /** Adds an empty line, unless it would follow the rule. */
  public AlignedTable gap() {
    return rows.size() == ruleAfter ? this : row("");
  }

  /** Underlines the row added last. */
  public AlignedTable rule() {
    ruleAfter = rows.size();
    return this;
  }

  List<String> lines(int pageWidth) {
    int[] widths = widths(pageWidth);
    var lines = new ArrayList<String>();
    int done = 0;
    for (List<List<String>> row : rows) {
      if (across.containsKey(done)) {
        lines.addAll(TerminalText.wrapTightly(across.get(done), pageWidth));
      }
      var cells = new ArrayList<List<String>>();
      for (int column = 0; column < row.size(); column++) {
        cells.add(wrap(row.get(column), widths[column]));
      }
      int height = cells.stream().mapToInt(List::size).max().orElse(0);
      for (int line = 0; line < height; line++) {
        lines.add(join(cells, line, widths));
      }
      if (++done == ruleAfter) {
        lines.add(String.join(GAP, Arrays.stream(widths).mapToObj("-"::repeat).toList()));
      }
    }
    return lines;
  }

  private static List<String> wrap(List<String> paragraphs, int width) {
    var lines = new ArrayList<String>();
    paragraphs.forEach(paragraph -> lines.addAll(TerminalText.wrapTightly(paragraph, width)));
    return lines;
  }

  private static String join(List<List<String>> cells, int line, int[] widths) {
    var text = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      List<String> cell = cells.get(column);
      text.append(TerminalText.pad(line < cell.size() ? cell.get(line) : "", widths[column]))
          .append(GAP);
    }
    return text.toString().stripTrailing();
  }

  private int[] widths(int pageWidth) {
    int[] natural = new int[columns];
    for (List<List<String>> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        for (String paragraph : row.get(column)) {
          natural[column] = Math.max(natural[column], TerminalText.width(paragraph));
        }
      }
    }
    int room = pageWidth - GAP.length() * (columns - 1);
    int cap = Math.max(room, NARROWEST_WRAPPED);
    while (cap > NARROWEST_WRAPPED && Arrays.stream(capped(natural, cap)).sum() > room) {
      cap--;
    }
    return capped(natural, cap);
  }

  private static int[] capped(int[] widths, int cap) {
    return Arrays.stream(widths).map(width -> Math.min(width, cap)).toArray();
  }
}
