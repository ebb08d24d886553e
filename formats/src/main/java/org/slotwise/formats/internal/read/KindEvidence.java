package org.slotwise.formats.internal.read;

import static java.util.stream.Collectors.joining;
import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.conference.ProgramRows;
import org.slotwise.formats.internal.read.export.RoomColumns;
import org.slotwise.formats.internal.read.export.ScheduleRows;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.formats.internal.read.votes.Totals;
import org.slotwise.formats.internal.read.votes.VoteTables;
import org.slotwise.model.InvalidInputException;

/**
 * Weighs what a table is, when no file name or option says. Clues come from the meanings of its
 * columns and from their values. Votes and talks can look alike, and then it asks.
 */
final class KindEvidence {
  /** One side wins with this lead, which no single weak clue gives. */
  private static final int LEAD = 2;

  private static final Meaning[] PEOPLE = {
    Meaning.ATTENDEE, Meaning.ATTENDEE_NAME, Meaning.EMAIL, Meaning.NAME, Meaning.FAMILY_NAME
  };

  private record Clue(int weight, String reason) {}

  private final Header header;
  private final boolean hasPeople;
  private final List<Clue> forVotes = new ArrayList<>();
  private final List<Clue> forTalks = new ArrayList<>();

  private KindEvidence(Header header) {
    this.header = header;
    hasPeople = header.has(PEOPLE);
    weighVotes();
    weighTalks();
  }

  /**
   * A timetable counts as talks. Votes are what is left, since they may have no header; their
   * readers ask for evidence of their own.
   *
   * @param hasTalks whether the talks come from elsewhere, which settles a doubt
   */
  static Part judge(Table table, boolean hasTalks) {
    return weigh(table, hasTalks)
        .orElseThrow(() -> new KindEvidence(Header.find(table).orElseThrow()).question());
  }

  /** Empty when the evidence is split. */
  static Optional<Part> weigh(Table table, boolean hasTalks) {
    if (RoomColumns.find(table).isPresent()) {
      return Optional.of(Part.TALKS);
    }
    return Header.find(table)
        .map(header -> new KindEvidence(header).verdict(hasTalks))
        .orElse(Optional.of(Part.VOTES));
  }

  /** Whether anything speaks for votes, and they are not merely what is left. */
  static boolean showsVotes(Table table) {
    return Header.find(table)
        .map(KindEvidence::new)
        .filter(evidence -> sum(evidence.forVotes) > sum(evidence.forTalks))
        .isPresent();
  }

  private Optional<Part> verdict(boolean hasTalks) {
    int votes = sum(forVotes);
    int talks = sum(forTalks);
    if ((Totals.areIn(header) && (hasTalks || header.width() == 2)) || Totals.mightBeIn(header)) {
      return Optional.of(Part.VOTES);
    }
    Optional<Part> other = votes < LEAD ? otherTable(talks) : Optional.empty();
    if (other.isPresent()) {
      return other;
    }
    if (talks >= votes + LEAD) {
      return Optional.of(Part.TALKS);
    }
    return votes >= talks + LEAD || talks < LEAD || hasTalks
        ? Optional.of(Part.VOTES)
        : Optional.empty();
  }

  private Optional<Part> otherTable(int talks) {
    if (header.has(Meaning.RULE) && header.has(Meaning.SUBJECT)) {
      return Optional.of(Part.RULES);
    }
    if (header.has(Meaning.SETTING) && header.hasName("value")) {
      return Optional.of(Part.SETTINGS);
    }
    if (hasRoomsAsColumns()) {
      return Optional.of(Part.PROGRAM);
    }
    if (ProgramRows.isProgram(header)
        && !header.has(Meaning.ID)
        && !ScheduleRows.hasTimes(header)) {
      return Optional.of(Part.PROGRAM);
    }
    if (talks > LEAD || header.has(Meaning.TALK, Meaning.TIMESTAMP, Meaning.EMAIL)) {
      return Optional.empty();
    }
    if (header.has(Meaning.CAPACITY, Meaning.FEATURES)) {
      return Optional.of(Part.ROOMS);
    }
    boolean timing =
        header.has(Meaning.SLOT, Meaning.START, Meaning.BLOCK, Meaning.ROOMS, Meaning.ROOM_IDS);
    return timing ? Optional.of(Part.SLOTS) : Optional.empty();
  }

  /** As a timetable has whose rows go by names, and not by times. */
  private boolean hasRoomsAsColumns() {
    long rooms =
        header.unused().stream()
            .filter(
                column ->
                    !header.is(column, Meaning.values())
                        && Vocabulary.occursIn("room", header.name(column))
                        && Looks.most(header.sample(column), cell -> !Looks.isMark(cell)))
            .count();
    return !hasPeople && !header.has(Meaning.TITLE, Meaning.ID) && rooms * 2 > header.width();
  }

  private void weighVotes() {
    int mapped =
        header.peek(
            Meaning.ATTENDEE,
            Meaning.ATTENDEE_NAME,
            Meaning.TALK_SCORE,
            Meaning.CHOICE,
            Meaning.SCORE,
            Meaning.RANK,
            Meaning.TALK_LIST);
    add(forVotes, 40, header.isMapped(mapped) && !header.is(mapped, Meaning.VOTES), "the map");
    add(forVotes, 12, VoteTables.isHotCrp(header), "HotCRP's columns");
    int voter = header.peek(PEOPLE);
    boolean voters =
        header.has(Meaning.ATTENDEE)
            || (Vocabulary.occursIn("attendee", header.name(voter))
                && !header.is(voter, Meaning.NAME));
    add(forVotes, 4, voters, column(voter));
    add(forVotes, 3, voters && header.has(Meaning.TALK), column(header.peek(Meaning.TALK)));
    int score = header.peek(Meaning.SCORE, Meaning.RANK);
    add(forVotes, 4, hasPeople && Looks.most(header.sample(score), Looks::isMark), column(score));
    List<String> talks = header.sample(header.peek(Meaning.TITLE, Meaning.TALK));
    add(forVotes, 4, hasPeople && Looks.repeats(talks) >= 0.2, "talks that repeat");
    int list = header.peek(Meaning.TALK_LIST);
    add(
        forVotes,
        4,
        VoteTables.hasQuestions(header)
            || (list != Header.ABSENT && !header.is(list, Meaning.VOTES)),
        "columns of choices");
    long marked =
        header.unused().stream()
            .filter(
                column ->
                    !header.is(column, Meaning.values())
                        && header.sample(column).stream().allMatch(Looks::isMark))
            .count();
    add(forVotes, 4, marked > 1 && marked * 2 >= header.width(), "columns of scores");
    add(forVotes, 1, header.has(Meaning.TIMESTAMP), column(header.peek(Meaning.TIMESTAMP)));
  }

  private void weighTalks() {
    int speakers = header.peek(Meaning.SPEAKERS, Meaning.SPEAKER_IDS);
    int title = header.peek(Meaning.TITLE);
    int description = header.peek(Meaning.DESCRIPTION);
    add(forTalks, 20, header.isMapped(speakers) || header.isMapped(title), "the map");
    add(
        forTalks,
        5,
        speakers != Header.ABSENT
            && (header.has(Meaning.SPEAKER_IDS, Meaning.TITLE)
                || !Looks.most(header.sample(speakers), Looks::isMark)
                || !hasPeople),
        column(speakers));
    boolean titled =
        title != Header.ABSENT
            && (!hasPeople
                || (!Looks.most(header.sample(title), Looks::isMark)
                    && Looks.repeats(header.sample(title)) < 0.2));
    add(forTalks, 3, titled, column(title) + ", with another in each row");
    add(
        forTalks,
        2,
        speakers != Header.ABSENT && header.has(Meaning.ROOM) && ScheduleRows.hasTimes(header),
        "their rooms and times");
    boolean identified = header.has(Meaning.ID, Meaning.TALK);
    add(forTalks, 3, titled && identified && !hasPeople, "their ids");
    add(forTalks, 2, Looks.most(header.sample(description), Looks::isProse), column(description));
    boolean detailed =
        header.has(
            Meaning.TRACK,
            Meaning.MINUTES,
            Meaning.REQUIRED,
            Meaning.GROUP,
            Meaning.NEEDS,
            Meaning.POSITION,
            Meaning.DESCRIPTION,
            Meaning.TYPE,
            Meaning.TAGS,
            Meaning.STATE);
    boolean bare =
        header.unused().stream()
            .allMatch(column -> header.is(column, Meaning.ID, Meaning.NAME, Meaning.REMARK));
    int talk = header.peek(Meaning.TALK);
    boolean eachOnce =
        talk != Header.ABSENT
            && Looks.repeats(header.sample(talk)) == 0
            && (!header.has(Meaning.SCORE, Meaning.RANK) || Totals.areIn(header));
    boolean unmanned =
        !header.has(Meaning.ATTENDEE, Meaning.ATTENDEE_NAME, Meaning.EMAIL, Meaning.TIMESTAMP);
    add(
        forTalks,
        2,
        unmanned && ((identified && (detailed || bare)) || (eachOnce && !hasPeople)),
        "one talk in each row");
    long details =
        header.unused().stream()
            .filter(
                column ->
                    header.is(
                        column,
                        Meaning.MINUTES,
                        Meaning.TRACK,
                        Meaning.TYPE,
                        Meaning.DESCRIPTION,
                        Meaning.STATE,
                        Meaning.KEYWORDS))
            .count();
    add(
        forTalks,
        2,
        !hasPeople && !identified && !titled && details * 2 >= header.width(),
        "columns that describe a talk");
    add(
        forTalks,
        3,
        hasPeople
            && title != Header.ABSENT
            && !titled
            && details > 1
            && !header.has(Meaning.SCORE, Meaning.RANK),
        "columns that describe a talk");
    // "name,talk" lists speakers as well as it lists voters.
    if (hasPeople
        && eachOnce
        && sum(forVotes) < LEAD
        && sum(forTalks) < LEAD
        && header.sample(talk).size() > 2
        && Looks.most(header.sample(talk), Looks::isProse)
        && header.sample(talk).stream().noneMatch(cell -> cell.contains(";"))) {
      add(forTalks, 2, true, "another talk in each row");
      add(forVotes, 2, true, column(header.peek(PEOPLE)));
    }
  }

  private InvalidInputException question() {
    int person = header.peek(PEOPLE);
    return Faults.at(
        header.source(),
        "This could be a list of talks, going by %s, or votes, going by %s."
            .formatted(reasons(forTalks), reasons(forVotes)),
        person == Header.ABSENT
            ? "pass --layout wide if each row is an attendee. If each is a talk, name a column with --map \"HEADING=title\"."
            : "pass %s if each row is a talk, or %s if the rows are votes."
                .formatted(
                    header.hint(
                        header.has(Meaning.SPEAKERS) ? header.peek(Meaning.SPEAKERS) : person,
                        Meaning.SPEAKERS),
                    header.hint(person, Meaning.ATTENDEE)));
  }

  private String column(int column) {
    return "the column " + quote(header.name(column));
  }

  private static void add(List<Clue> clues, int weight, boolean holds, String reason) {
    if (holds) {
      clues.add(new Clue(weight, reason));
    }
  }

  private static int sum(List<Clue> clues) {
    return clues.stream().mapToInt(Clue::weight).sum();
  }

  private static String reasons(List<Clue> clues) {
    return clues.stream().map(Clue::reason).collect(joining(" and "));
  }
}
