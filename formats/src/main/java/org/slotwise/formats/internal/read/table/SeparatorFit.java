package org.slotwise.formats.internal.read.table;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/**
 * How much sense a separator makes of a file's first rows.
 *
 * @param knownNames how many cells of the likeliest header are known names of columns
 * @param evenRows how many rows are as wide as that header, or else as most rows
 */
record SeparatorFit(int knownNames, int evenRows, int width) {
  static SeparatorFit of(List<Row> rows) {
    var rowsByWidth = new TreeMap<Integer, Integer>();
    rows.forEach(row -> rowsByWidth.merge(row.cells().size(), 1, Integer::sum));
    Optional<Row> header = Header.likeliest(rows, ColumnMap.NONE);
    if (header.isPresent()) {
      int width = header.get().cells().size();
      return new SeparatorFit(
          Header.knownNames(header.get()), rowsByWidth.getOrDefault(width, 0), width);
    }
    var best = new SeparatorFit(0, 0, 1);
    for (var entry : rowsByWidth.tailMap(2).entrySet()) {
      var fit = new SeparatorFit(0, entry.getValue(), entry.getKey());
      best = fit.beats(best) ? fit : best;
    }
    return best;
  }

  boolean beats(SeparatorFit other) {
    if (knownNames != other.knownNames) {
      return knownNames > other.knownNames;
    }
    return evenRows != other.evenRows ? evenRows > other.evenRows : width > other.width;
  }
}
