package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.cell.Durations;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.model.Millionths;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;

/** Reads a talks table: our own, or one exported by pretalx, Sessionize, EasyChair or halfnarp. */
public final class TalkTable {
  private static final String EXAMPLE = "id,title,speakers";

  /** A talk, and its rows: one, or one for each of its speakers or runs. */
  public record Entry(Talk talk, List<Row> rows) {}

  /**
   * What a table lists.
   *
   * @param speakersById each speaker's name by their id, where the table has both
   * @param hasIds false when the titles stand in for ids
   * @param days the rows of a program that only name a day
   */
  public record Listing(
      List<Entry> entries, Map<String, String> speakersById, boolean hasIds, List<Row> days) {
    public List<Talk> talks() {
      return entries.stream().map(Entry::talk).toList();
    }
  }

  private final Header header;
  private final Numbers numbers;
  private final int id;
  private final int title;
  private final boolean hasIds;
  private final int description;
  private final int track;
  private final int minutes;
  private final int required;
  private final int group;
  private final int needs;
  private final int position;
  private final int type;
  private final int tags;
  private final int keywords;
  private final int heading;
  private final int capacity;
  private final int changeover;
  private final int votes;

  private TalkTable(Header header, Reading reading) {
    this.header = header;
    numbers = header.table().numbers(reading);
    id = takeId(header);
    description = header.take(Meaning.DESCRIPTION);
    title = takeTitle(header, id);
    // In a program, a lone column "talk" holds titles, among which "Lunch" may well come twice.
    boolean titlesAsTalks =
        title == Header.ABSENT
            && header.has(Meaning.START, Meaning.TIME)
            && header.is(id, Meaning.TALK)
            && isBare(header, id);
    hasIds = !header.is(id, Meaning.TITLE) && !titlesAsTalks;
    track = header.take(Meaning.TRACK);
    minutes = header.take(Meaning.MINUTES);
    required = header.take(Meaning.REQUIRED);
    group = header.take(Meaning.GROUP);
    needs = header.take(Meaning.NEEDS);
    position = header.take(Meaning.POSITION);
    type = header.take(Meaning.TYPE);
    tags = header.take(Meaning.TAGS);
    keywords = header.take(Meaning.KEYWORDS);
    heading = header.take(Meaning.HEADING);
    capacity = header.take(Meaning.CAPACITY);
    changeover = header.take(Meaning.CHANGEOVER);
    votes = header.take(Meaning.VOTES);
  }

  public static Header header(Table table) {
    return Header.require(table, EXAMPLE);
  }

  /** Leaves it to the caller to report the columns, since it may read more of them. */
  public static Listing read(Header header, Reading reading) {
    return new TalkTable(header, reading).read(reading);
  }

  private Listing read(Reading reading) {
    String file = header.table().name();
    List<Row> all = header.rows(reading);
    boolean timed = header.has(Meaning.START, Meaning.TIME);
    List<Row> days = all.stream().filter(row -> timed && headsADay(row)).toList();
    List<Row> rows =
        all.stream().filter(row -> !(timed && headsADay(row)) && !isEmptyPlace(row)).toList();
    if (!days.isEmpty()) {
      reading.note(
          file,
          "Took %s for days, and not for talks."
              .formatted(quoteAll(days.stream().map(row -> row.filled().get(0)).toList())));
    }
    BrokenRows.refuse(header, rows, id, description);
    var stateColumns = new StateColumns(header, rows, reading);
    var speakers = new SpeakerColumns(header, rows, reading);
    var states =
        new States<>(byTalk(rows, speakers), own -> stateColumns.of(own.get(0)), file, reading);
    List<List<Row>> kept = states.keep(own -> List.of(own.get(0).get(id), own.get(0).get(title)));
    Limit.TALKS.check(kept.size(), file);
    List<Row> firsts = kept.stream().map(own -> own.get(0)).toList();
    List<String> ids = Header.ids(firsts, id);
    var titles = new TitleIds();
    var tracks = new SameNames();
    var groups = new SameNames();
    var types = new SameNames();
    var labels = new SameNames();
    var entries = new ArrayList<Entry>();
    for (int i = 0; i < kept.size(); i++) {
      Row row = firsts.get(i);
      if (!hasIds && row.get(id).isEmpty()) {
        throw Faults.at(
            header.table().source(row),
            "This row has no title under %s.".formatted(quote(header.name(id))),
            "fill it in, or remove the row.");
      }
      if (row.get(id).isEmpty()) {
        throw Faults.at(
            header.table().source(row),
            "This talk has no id under %s.".formatted(quote(header.name(id))),
            "give it one or remove the row. To go by titles instead, pass %s."
                .formatted(header.hint(id, Meaning.IGNORE)));
      }
      var talk =
          Talk.builder(hasIds ? ids.get(i) : titles.next(ids.get(i)))
              .title(row.get(hasIds ? title : id));
      states.required(kept.get(i)).ifPresent(talk::required);
      details(talk, row)
          .speakers(speakers.of(kept.get(i)))
          .track(tracks.first(row.get(track)))
          .group(groups.first(row.get(group)))
          .type(types.first(row.get(type)))
          .tags(list(row.get(tags)).stream().map(labels::first).toList());
      entries.add(new Entry(talk.build(), kept.get(i)));
    }
    numbers.finish();
    noteRepeats(firsts, reading);
    var joined =
        kept.stream()
            .filter(own -> own.size() > 1 && !own.get(1).get(title).isEmpty())
            .map(own -> own.get(0).get(id))
            .toList();
    if (!joined.isEmpty()) {
      reading.note(
          file,
          "Took rows with the same id and title for one talk, with the speakers of all and the other cells of the first: %s."
              .formatted(quoteAll(joined)));
    }
    speakers.report(reading);
    return new Listing(entries, speakers.namesById(), hasIds, days);
  }

  private static boolean headsADay(Row row) {
    return row.filled().size() == 1 && Looks.isDay(row.filled().get(0));
  }

  /** A program has rows with a time or a room, but no talk: free places, and untitled breaks. */
  private boolean isEmptyPlace(Row row) {
    if (row.get(id).isEmpty()
        && row.get(title).isEmpty()
        && Vocabulary.has("word.break", row.get(type))) {
      return true;
    }
    return IntStream.range(0, row.width())
        .allMatch(
            column ->
                row.get(column).isEmpty()
                    || (!header.isUsed(column)
                        && header.is(
                            column,
                            Meaning.START,
                            Meaning.END,
                            Meaning.TIME,
                            Meaning.DATE,
                            Meaning.ROOM,
                            Meaning.SLOT)));
  }

  /** A co-speaker's row repeats the id and title, as merged cells do, or has no title. */
  private List<List<Row>> byTalk(List<Row> rows, SpeakerColumns speakers) {
    var talks = new ArrayList<List<Row>>();
    var byIdAndTitle = new HashMap<List<String>, List<Row>>();
    for (Row row : rows) {
      List<Row> last = talks.isEmpty() ? null : talks.get(talks.size() - 1);
      boolean untitled = row.get(hasIds ? title : id).isEmpty();
      List<Row> own =
          hasIds && !untitled && !row.get(id).isEmpty()
              ? byIdAndTitle.get(List.of(row.get(id), row.get(title)))
              : null;
      if (last != null
          && untitled
          && speakers.comeOnExtraRows()
          && (row.get(id).isEmpty() || row.get(id).equals(last.get(0).get(id)))) {
        own = last;
      }
      if (own == null) {
        own = new ArrayList<>();
        talks.add(own);
        byIdAndTitle.put(List.of(row.get(id), row.get(title)), own);
      }
      own.add(row);
    }
    return talks;
  }

  private void noteRepeats(List<Row> rows, Reading reading) {
    int column = header.take(Meaning.SLOT_COUNT);
    var repeated =
        rows.stream()
            .filter(row -> numbers.parse(row.get(column), row.line()) > Millionths.ONE)
            .map(row -> row.get(id))
            .toList();
    if (!repeated.isEmpty()) {
      reading.note(
          header.table().name(),
          "%s is above 1 for %s, but each talk is placed once. To run one again, add a row for it with another id."
              .formatted(quote(header.name(column)), quoteAll(repeated)));
    }
  }

  private Talk.Builder details(Talk.Builder talk, Row row) {
    Source source = header.table().source(row);
    talk.source(source)
        .description(row.get(description))
        .keywords(list(row.get(keywords)))
        .heading(row.get(heading))
        .needs(RoomTable.features(row.get(needs)));
    if (!row.get(capacity).isEmpty()) {
      talk.capacity(numbers.requireWhole(row.get(capacity), row.line(), "capacity"));
    }
    if (!row.get(changeover).isEmpty()) {
      talk.changeover(Durations.gap(row.get(changeover), header.name(changeover), source));
    }
    if (!row.get(votes).isEmpty()) {
      talk.votes(Millionths.toDecimal(numbers.requireTotal(row.get(votes), row.line())));
    }
    if (!row.get(minutes).isEmpty()) {
      talk.minutes(Durations.minutes(row.get(minutes), header.name(minutes), source));
    }
    if (!row.get(required).isEmpty()) {
      talk.required(isYes(row.get(required), source));
    }
    if (!row.get(position).isEmpty()) {
      talk.position(
          Millionths.toDecimal(numbers.require(row.get(position), row.line(), "position")));
    }
    return talk;
  }

  /** Commas separate only where semicolons and line breaks do not. */
  private static List<String> list(String cell) {
    return Text.scriptedList(cell)
        .orElseGet(
            () -> Text.split(cell, cell.contains(";") || cell.contains("\n") ? ";\n" : ",|"));
  }

  private static int takeId(Header header) {
    int talk = header.peek(Meaning.TALK);
    List<String> cells = header.sample(talk);
    // "Session" may as well say where or when a talk runs, and "Abstract" may be its text.
    boolean bare = !header.isMapped(talk) && isBare(header, talk);
    boolean unfit =
        header.is(talk, Meaning.DESCRIPTION)
            || Looks.repeats(cells) > 0
            || cells.size() < header.sample().size();
    boolean plain = header.hasName("id") || header.hasName("code");
    int id =
        plain || (bare && unfit && header.has(Meaning.ID, Meaning.TITLE))
            ? header.take(Meaning.ID)
            : header.take(Meaning.TALK, Meaning.ID);
    id = id == Header.ABSENT ? header.take(Meaning.TITLE, Meaning.NAME) : id;
    if (id == Header.ABSENT) {
      throw header.unused().stream()
          .filter(
              column ->
                  Looks.most(
                          header.sample(column),
                          cell -> Looks.isProse(cell) && !Looks.isPeople(cell, 2))
                      && Looks.repeats(header.sample(column)) < 0.2
                      && !header.is(column, Meaning.DESCRIPTION, Meaning.SPEAKERS))
          .findFirst()
          .map(
              column ->
                  Faults.at(
                      header.source(),
                      "These look like talks, but no column is known to hold their ids or titles.",
                      "pass %s if that column holds the titles."
                          .formatted(header.hint(column, Meaning.TITLE))))
          .orElseGet(() -> Header.missing(header.table(), "title,speakers"));
    }
    return id;
  }

  private static boolean isBare(Header header, int talk) {
    return !Vocabulary.key(header.name(talk)).matches(".*(id|code|number|no|nr)");
  }

  private static int takeTitle(Header header, int id) {
    if (header.is(id, Meaning.TITLE)) {
      return Header.ABSENT;
    }
    int talk = header.peek(Meaning.TALK);
    if (header.has(Meaning.TITLE)
        || header.hasName("talk")
        || (Looks.most(header.sample(talk), Looks::isProse)
            && Looks.repeats(header.sample(talk)) == 0)) {
      int title = header.take(Meaning.TITLE, Meaning.TALK);
      // Where the talk's own column holds its title, a name beside it is the speaker's.
      if (title != Header.ABSENT || Looks.most(header.sample(id), Looks::isProse)) {
        return title;
      }
    }
    return header.take(Meaning.NAME);
  }

  private static boolean isYes(String cell, Source source) {
    Answer answer =
        switch (Ids.key(cell)) {
          case "1", "required", "must" -> Answer.YES;
          case "0", "optional" -> Answer.NO;
          default -> Answer.of(cell).orElse(Answer.SILENT);
        };
    if (answer != Answer.YES && answer != Answer.NO) {
      throw Faults.at(
          source,
          "Under required, %s is neither yes nor no.".formatted(quote(cell)),
          "write one of those, or leave the cell empty.");
    }
    return answer == Answer.YES;
  }
}
