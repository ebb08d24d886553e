package org.slotwise.formats.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.conference.ProgramTable;
import org.slotwise.formats.internal.read.table.Column;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.votes.VoteTables;

/** The tables that make up an input. */
enum Part {
  VOTES("votes vote ballots"),
  TALKS("talks talk"),
  SLOTS("slots slot timeslots"),
  ROOMS("rooms room"),
  RULES("rules rule"),
  PROGRAM("program programme");

  private final String names;

  Part(String names) {
    this.names = names;
  }

  /** The part that a file or sheet of this name holds. */
  static Optional<Part> named(String name) {
    String key = Text.letters(name);
    return Stream.of(values()).filter(part -> Text.words(part.names).contains(key)).findFirst();
  }

  /** Judges a table by its header. Votes are what is left, since they may have none. */
  static Part of(Table table) {
    Header header = Header.find(table).orElse(null);
    if (header == null || VoteTables.hasVoters(header)) {
      return VOTES;
    }
    if (header.has(Column.RULE) && header.has(Column.SUBJECT)) {
      return RULES;
    }
    if (ProgramTable.isProgram(header) && !header.has(Column.ID)) {
      return PROGRAM;
    }
    if (header.has(Column.SPEAKERS, Column.SPEAKER_IDS)
        || (header.has(Column.TITLE)
            && (header.has(Column.ID, Column.TALK) || !header.has(Column.NAME, Column.EMAIL)))) {
      return TALKS;
    }
    return isMostlyNumbers(header) ? VOTES : byDetails(header);
  }

  private static Part byDetails(Header header) {
    if (header.has(Column.CAPACITY, Column.FEATURES)) {
      return ROOMS;
    }
    if (!header.has(Column.TALK)
        && header.has(Column.SLOT, Column.START, Column.BLOCK, Column.ROOMS, Column.ROOM_IDS)) {
      return SLOTS;
    }
    boolean detailed =
        header.has(
            Column.TRACK,
            Column.MINUTES,
            Column.REQUIRED,
            Column.GROUP,
            Column.NEEDS,
            Column.POSITION,
            Column.DESCRIPTION);
    boolean bare =
        header.unused().stream()
            .allMatch(column -> header.is(column, Column.ID, Column.NAME, Column.REMARK));
    List<String> talks = header.sample(header.peek(Column.TALK));
    boolean eachOnce =
        header.has(Column.TALK)
            && !header.has(Column.SCORE, Column.RANK, Column.NAME, Column.EMAIL)
            && new HashSet<>(talks).size() == talks.size();
    return (header.has(Column.ID, Column.TALK) && (detailed || bare)) || eachOnce ? TALKS : VOTES;
  }

  /** As a wide table is, whatever else its header has. */
  private static boolean isMostlyNumbers(Header header) {
    long numeric =
        header.unused().stream()
            .filter(column -> !header.is(column, Column.values()))
            .filter(column -> header.sample(column).stream().allMatch(Numbers::isNumber))
            .count();
    return numeric > 1 && numeric * 2 >= header.width();
  }

  @Override
  public String toString() {
    return Text.words(names).get(0);
  }
}
