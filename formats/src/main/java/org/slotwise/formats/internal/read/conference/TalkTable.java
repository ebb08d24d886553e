package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.cell.Durations;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Millionths;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;

/** Reads a talks table: our own, or one exported by pretalx, Sessionize, EasyChair or halfnarp. */
public final class TalkTable {
  private static final String EXAMPLE = "id,title,speakers";

  /** The talks, and each speaker's name by their id where the table has both. */
  public record Listing(List<Talk> talks, Map<String, String> speakersById) {}

  private final Header header;
  private final Numbers numbers;
  private final int id;
  private final int title;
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
    title = takeTitle(header);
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

  public static Listing read(Table table, Reading reading) {
    return new TalkTable(Header.require(table, EXAMPLE), reading).read(reading);
  }

  private Listing read(Reading reading) {
    var speakers = new SpeakerColumns(header);
    List<Row> rows =
        States.keep(speakers.absorbExtraRows(header.rows(reading), id, title), header, reading);
    Limit.TALKS.check(rows.size(), header.table().name());
    List<String> ids = Header.ids(rows, id);
    List<List<String>> speakersByRow = speakers.read(rows, reading);
    var tracks = new SameNames();
    var groups = new SameNames();
    var types = new SameNames();
    var labels = new SameNames();
    var talks = new ArrayList<Talk>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      talks.add(
          details(Talk.builder(ids.get(i)), row)
              .speakers(speakersByRow.get(i))
              .track(tracks.first(row.get(track)))
              .group(groups.first(row.get(group)))
              .type(types.first(row.get(type)))
              .tags(list(row.get(tags)).stream().map(labels::first).toList())
              .build());
    }
    numbers.finish();
    header.report(reading);
    return new Listing(talks, speakers.namesById());
  }

  private Talk.Builder details(Talk.Builder talk, Row row) {
    Source source = header.table().source(row);
    talk.source(source)
        .title(row.get(title))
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
      talk.votes(
          Millionths.toDecimal(numbers.require(row.get(votes), row.line(), "number of votes")));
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
    return Text.split(cell, cell.contains(";") || cell.contains("\n") ? ";\n" : ",|");
  }

  private static int takeId(Header header) {
    boolean plain = header.hasName("id") || header.hasName("code");
    boolean prose =
        header.is(header.peek(Meaning.TALK), Meaning.DESCRIPTION)
            && header.has(Meaning.ID, Meaning.TITLE);
    int id =
        plain || prose
            ? header.take(Meaning.ID, Meaning.TITLE)
            : header.take(Meaning.TALK, Meaning.ID, Meaning.TITLE, Meaning.NAME);
    if (id == Header.ABSENT) {
      throw Header.missing(header.table(), EXAMPLE);
    }
    return id;
  }

  private static int takeTitle(Header header) {
    return header.hasName("talk")
        ? header.take(Meaning.TITLE, Meaning.TALK, Meaning.NAME)
        : header.take(Meaning.TITLE, Meaning.NAME);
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
