package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.State;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** Finds each proposal's state in a talks table, which may spread it over several columns. */
final class StateColumns {
  private final Header header;
  private final ReadOptions options;
  private final int main;
  private final int start;
  private final List<Integer> others = new ArrayList<>();
  private final List<Integer> deleted;

  StateColumns(Header header, List<Row> rows, Reading reading) {
    this.header = header;
    options = reading.options();
    start = header.peek(Meaning.START, Meaning.TIME);
    int first = header.peek(Meaning.STATE);
    var candidates =
        header.isMapped(first)
            ? List.of(first)
            : Stream.concat(Stream.of(first), header.all(Meaning.STATE).stream())
                .distinct()
                .toList();
    main =
        candidates.stream()
            .filter(column -> holds(rows, column, State::isDecided))
            .findFirst()
            .or(
                () ->
                    candidates.stream()
                        .filter(column -> holds(rows, column, state -> state != State.UNKNOWN))
                        .findFirst())
            .orElse(Header.ABSENT);
    // A paper may be accepted under "decision", and withdrawn under "status".
    candidates.stream()
        .filter(
            column ->
                column != main
                    && Vocabulary.has("state", header.name(column))
                    && holds(rows, column, State.GONE::equals))
        .forEach(others::add);
    deleted = header.unused().stream().filter(this::marksWhatIsGone).toList();
    header.use(main, Meaning.STATE);
    others.forEach(column -> header.use(column, Meaning.STATE));
    deleted.forEach(column -> header.use(column, Meaning.DELETED));
    if (main == Header.ABSENT) {
      warnOfUnknownStates(rows, first, reading);
    }
  }

  /** As ticks under "deleted" or "rejected" do. */
  private boolean marksWhatIsGone(int column) {
    return header.is(column, Meaning.DELETED)
        || (!header.isMapped(column)
            && State.of(Vocabulary.key(header.name(column))) == State.GONE
            && Looks.most(header.sample(column), Looks::isMark));
  }

  String of(Row row) {
    for (int column : deleted) {
      if (isYes(row.get(column))) {
        return State.of(Vocabulary.key(header.name(column))) == State.GONE
            ? Vocabulary.key(header.name(column))
            : "deleted";
      }
    }
    for (int column : others) {
      if (State.of(row.get(column)) == State.GONE) {
        return row.get(column);
      }
    }
    // Keynotes and invited talks get a time without ever being proposed.
    return main != Header.ABSENT && row.get(main).isEmpty() && Looks.isTime(row.get(start))
        ? "scheduled"
        : word(row, main);
  }

  /** Yes and no are states too, and so are ticks under a heading such as "accepted". */
  private String word(Row row, int column) {
    String cell = row.get(column);
    boolean asks =
        header.isMapped(column)
            || (header.is(column, Meaning.STATE) && cell.length() > 1)
            || State.of(Vocabulary.key(header.name(column))) == State.ACCEPTED;
    if (asks && isYes(cell)) {
      return "accepted";
    }
    return asks && (cell.equals("0") || Answer.of(cell).equals(Optional.of(Answer.NO)))
        ? "not accepted"
        : cell;
  }

  private boolean holds(List<Row> rows, int column, Predicate<State> test) {
    return rows.stream().map(row -> States.of(word(row, column), options)).anyMatch(test);
  }

  private void warnOfUnknownStates(List<Row> rows, int named, Reading reading) {
    for (int column : header.unused()) {
      var values =
          rows.stream()
              .map(row -> row.get(column))
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .toList();
      String seen =
          "The column %s holds %s".formatted(quote(header.name(column)), quoteAll(values));
      if (column == named && header.isMapped(column) && !values.isEmpty()) {
        throw Faults.at(
            header.source(),
            seen + ", none of which is a known state.",
            "name those that mean accepted, as in --accepted \"oral;poster\".");
      }
      if (column == named && !values.isEmpty()) {
        reading.note(
            header.table().name(),
            seen
                + ", none of which is a known state, so every talk was kept. To keep only some, name their states with --accepted.");
      } else if (values.size() * 2 <= rows.size() + 2
          && !header.is(column, Meaning.TITLE)
          && holds(rows, column, State::isDecided)) {
        reading.note(
            header.table().name(),
            seen
                + ", which look like states, but every talk was kept. To go by them, pass %s."
                    .formatted(header.hint(column, Meaning.STATE)));
      }
    }
  }

  private static boolean isYes(String cell) {
    return Ids.key(cell).equals("1") || Answer.of(cell).equals(Optional.of(Answer.YES));
  }
}
