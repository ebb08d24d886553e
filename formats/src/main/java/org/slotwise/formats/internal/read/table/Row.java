package org.slotwise.formats.internal.read.table;

import static java.util.stream.Collectors.joining;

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

  /** Several cells as one text, as the parts of a name are. */
  public String joined(List<Integer> columns) {
    return columns.size() == 1
        ? get(columns.get(0))
        : columns.stream().map(this::get).collect(joining(" ")).strip();
  }
}
