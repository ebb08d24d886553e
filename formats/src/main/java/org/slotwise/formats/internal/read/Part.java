package org.slotwise.formats.internal.read;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.text.Text;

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

  @Override
  public String toString() {
    return Text.words(names).get(0);
  }
}
