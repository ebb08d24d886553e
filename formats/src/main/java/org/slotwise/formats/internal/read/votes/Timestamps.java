package org.slotwise.formats.internal.read.votes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Source;

/** Says which of two rows was sent later. The column is read only once an answer repeats. */
final class Timestamps {
  private final Header header;
  private final int column;
  private final Reading reading;
  private final List<String> cells = new ArrayList<>();
  private int[] lines = {};
  private @Nullable Dates dates;

  Timestamps(Header header, int column, Reading reading) {
    this.header = header;
    this.column = column;
    this.reading = reading;
  }

  static Optional<Timestamps> take(Header header, Reading reading) {
    int column = header.take(Meaning.TIMESTAMP);
    return column == Header.ABSENT
        ? Optional.empty()
        : Optional.of(new Timestamps(header, column, reading));
  }

  /** Whether the lower of two rows replaces the upper. It does when they were sent together. */
  boolean supersedes(int lower, int upper) {
    if (dates == null) {
      load();
      dates = Dates.judgedBy(cells, reading.options());
    }
    String file = header.table().name();
    return dates.compare(at(upper), new Source(file, upper), at(lower), new Source(file, lower))
        <= 0;
  }

  private void load() {
    var found = IntStream.builder();
    header.scan(
        row -> {
          // An attendee's rows often share one time, which then is kept once.
          if (cells.isEmpty() || !row.get(column).equals(cells.get(cells.size() - 1))) {
            cells.add(row.get(column));
            found.add(row.line());
          }
          return true;
        });
    lines = found.build().toArray();
  }

  private String at(int line) {
    int index = Arrays.binarySearch(lines, line);
    return cells.get(index >= 0 ? index : -index - 2);
  }
}
