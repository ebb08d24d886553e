package org.slotwise.formats.internal.read;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.conference.ProgramRows;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.votes.VoteTables;

/** The tables that make up an input. */
enum Part {
  VOTES("votes vote ballots", EnumSet.range(Meaning.ATTENDEE, Meaning.CONFLICT)),
  TALKS(
      "talks talk",
      EnumSet.of(
          Meaning.ID,
          Meaning.TALK,
          Meaning.TITLE,
          Meaning.NAME,
          Meaning.GIVEN_NAME,
          Meaning.FAMILY_NAME,
          Meaning.VOTES,
          Meaning.POSITION,
          Meaning.CAPACITY,
          Meaning.ROOM,
          Meaning.ROOM_COLUMN),
      EnumSet.range(Meaning.SPEAKERS, Meaning.TIME_ZONE)),
  SLOTS(
      "slots slot timeslots",
      EnumSet.of(Meaning.ID, Meaning.MINUTES),
      EnumSet.range(Meaning.SLOT, Meaning.ROOM)),
  ROOMS("rooms room", EnumSet.of(Meaning.ID, Meaning.ROOM, Meaning.CAPACITY, Meaning.FEATURES)),
  RULES("rules rule", EnumSet.of(Meaning.TIME_ZONE), EnumSet.range(Meaning.RULE, Meaning.COST)),
  SETTINGS("settings", Set.of()),
  PROGRAM(
      "program programme",
      EnumSet.of(
          Meaning.ID,
          Meaning.TALK,
          Meaning.TITLE,
          Meaning.SPEAKERS,
          Meaning.MINUTES,
          Meaning.ROOM,
          Meaning.ROOM_COLUMN),
      EnumSet.range(Meaning.SLOT, Meaning.TIME_ZONE));

  private final String names;

  @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf is immutable.
  private final Set<Meaning> meanings;

  Part(String names, Set<Meaning> meanings) {
    this(names, meanings, Set.of());
  }

  Part(String names, Set<Meaning> some, Set<Meaning> more) {
    this.names = names;
    meanings = Set.copyOf(Stream.concat(some.stream(), more.stream()).toList());
  }

  /** The entries of a map that can hold for this table. */
  ColumnMap share(ColumnMap map) {
    return map.within(toString(), meanings);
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
    if (header.has(Meaning.RULE) && header.has(Meaning.SUBJECT)) {
      return RULES;
    }
    if (ProgramRows.isProgram(header) && !header.has(Meaning.ID)) {
      return PROGRAM;
    }
    if (header.has(Meaning.SPEAKERS, Meaning.SPEAKER_IDS)
        || (header.has(Meaning.TITLE)
            && (header.has(Meaning.ID, Meaning.TALK)
                || !header.has(Meaning.NAME, Meaning.EMAIL)))) {
      return TALKS;
    }
    return isMostlyNumbers(header) ? VOTES : byDetails(header);
  }

  private static Part byDetails(Header header) {
    if (header.has(Meaning.CAPACITY, Meaning.FEATURES)) {
      return ROOMS;
    }
    if (!header.has(Meaning.TALK)
        && header.has(
            Meaning.SLOT, Meaning.START, Meaning.BLOCK, Meaning.ROOMS, Meaning.ROOM_IDS)) {
      return SLOTS;
    }
    boolean detailed =
        header.has(
            Meaning.TRACK,
            Meaning.MINUTES,
            Meaning.REQUIRED,
            Meaning.GROUP,
            Meaning.NEEDS,
            Meaning.POSITION,
            Meaning.DESCRIPTION);
    boolean bare =
        header.unused().stream()
            .allMatch(column -> header.is(column, Meaning.ID, Meaning.NAME, Meaning.REMARK));
    List<String> talks = header.sample(header.peek(Meaning.TALK));
    boolean eachOnce =
        header.has(Meaning.TALK)
            && !header.has(Meaning.SCORE, Meaning.RANK, Meaning.NAME, Meaning.EMAIL)
            && new HashSet<>(talks).size() == talks.size();
    return (header.has(Meaning.ID, Meaning.TALK) && (detailed || bare)) || eachOnce ? TALKS : VOTES;
  }

  /** As a wide table is, whatever else its header has. */
  private static boolean isMostlyNumbers(Header header) {
    long numeric =
        header.unused().stream()
            .filter(column -> !header.is(column, Meaning.values()))
            .filter(column -> header.sample(column).stream().allMatch(Numbers::isNumber))
            .count();
    return numeric > 1 && numeric * 2 >= header.width();
  }

  @Override
  public String toString() {
    return Text.words(names).get(0);
  }
}
