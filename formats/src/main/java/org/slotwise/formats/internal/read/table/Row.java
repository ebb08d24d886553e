package org.slotwise.formats.internal.read.table;

import java.util.List;

/**
 * The cleaned cells of one row.
 *
 * @param line where the row starts, counted from 1
 */
public record Row(int line, List<String> cells) {
  /** Empty past the end of the row, and for the column -1 of a header that lacks it. */
  public String get(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that holds anything. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }
}
