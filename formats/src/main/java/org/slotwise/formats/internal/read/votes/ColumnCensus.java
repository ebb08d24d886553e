package org.slotwise.formats.internal.read.votes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.table.Header;

/** Counts, for each column, the cells that are marks and those that are other text. */
final class ColumnCensus {
  /** This many cells settle what a column is, and the scan stops once all are settled. */
  private static final int ENOUGH = 20;

  private final int[] marks;
  private final List<List<String>> texts = new ArrayList<>();
  private final Map<String, Integer> firstColumnOf = new HashMap<>();
  private final Set<String> shared = new HashSet<>();
  private int unsettled;

  ColumnCensus(Header header, ReadOptions options) {
    marks = new int[header.width()];
    for (int column = 0; column < marks.length; column++) {
      texts.add(new ArrayList<>());
      unsettled += header.isUsed(column) ? 0 : 1;
    }
    header.scan(
        row -> {
          for (int column = 0; column < Math.min(marks.length, row.cells().size()); column++) {
            if (!row.get(column).isEmpty() && filled(column) < ENOUGH && !header.isUsed(column)) {
              add(column, row.get(column), options);
            }
          }
          return unsettled > 0;
        });
  }

  private void add(int column, String cell, ReadOptions options) {
    if (Marks.isMark(cell, options)) {
      marks[column]++;
    } else {
      texts.get(column).add(cell);
      if (firstColumnOf.computeIfAbsent(cell, unused -> column) != column) {
        shared.add(cell);
      }
    }
    unsettled -= filled(column) == ENOUGH ? 1 : 0;
  }

  int filled(int column) {
    return marks[column] + texts.get(column).size();
  }

  int marks(int column) {
    return marks[column];
  }

  /** Whether half of its texts stand in other columns too, as answers on one scale do. */
  boolean sharesItsWords(int column) {
    List<String> own = texts.get(column);
    return own.stream().filter(shared::contains).count() * 2 >= own.size();
  }

  /** Some of the cells that are no marks. */
  List<String> texts(int column) {
    return texts.get(column);
  }
}
