package org.slotwise.formats;

import java.util.List;
import org.slotwise.formats.internal.read.table.ColumnMap;

/**
 * A column of an input table, and what it was read as.
 *
 * @param table the file or sheet
 * @param name the heading or, where that is empty or not unique, the column's number, as in {@code
 *     #3}
 * @param meaning one of {@link #meanings()}; {@code ignore} for a column that was not read
 * @param sample the first value, cut short
 */
public record InputColumn(String table, String name, String meaning, String sample) {
  /** The meanings that {@link ReadOptions.Builder#map} takes. */
  public static List<String> meanings() {
    return ColumnMap.words();
  }
}
