package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.util.List;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Faults;

/** Finds a row of a text file that a line break in an unquoted cell has cut in two. */
final class BrokenRows {
  private BrokenRows() {}

  static void refuse(Header header, List<Row> rows, int id, int description) {
    if (header.table().separator().isEmpty()) {
      return;
    }
    int width = header.width();
    var whole = rows.stream().filter(row -> row.cells().size() >= width).toList();
    boolean idsAreWords =
        !whole.isEmpty() && whole.stream().noneMatch(row -> row.get(id).contains(" "));
    for (int i = 1; i < rows.size(); i++) {
      Row row = rows.get(i);
      int before = rows.get(i - 1).cells().size();
      int size = row.cells().size();
      String first = row.get(0);
      boolean completes = before + size - 1 == width;
      boolean inDescription = before - 1 == description && size < width - description + 1;
      boolean runsOn =
          Looks.isProse(first) && (Character.isLowerCase(first.charAt(0)) || first.endsWith("."));
      if (size < width
          && ((inDescription && (runsOn || (completes && before < width && Looks.isProse(first))))
              || (id == 0 && idsAreWords && Looks.isProse(first) && (completes || runsOn)))) {
        throw Faults.at(
            header.table().source(row),
            "This line, which starts with %s, seems to continue a cell of line %s."
                .formatted(quote(first), rows.get(i - 1).line()),
            "put quotation marks around a cell that holds a line break. If the line is a talk of its own, give it all %s cells."
                .formatted(width));
      }
    }
  }
}
