package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** Reads a row per attendee: wide tables, lists, forms and polls. */
final class RowVotes {
  /** Adds one question's answer in one row to a ballot. */
  private interface Answers {
    void addTo(RawBallot ballot, Row row);
  }

  private final Header header;
  private final String file;
  private final TalkIndex talks;
  private final Reading reading;
  private final Marks marks;
  private final BallotCollector box;
  private final boolean isForm;
  private final Map<String, Boolean> meansNothing = new LinkedHashMap<>();
  private int unnamed;

  private RowVotes(Header header, TalkIndex talks, Reading reading) {
    this.header = header;
    this.file = header.table().name();
    this.talks = talks;
    this.reading = reading;
    this.marks = new Marks(header.table(), reading);
    Optional<Timestamps> timestamps =
        Timestamps.take(header, reading).or(this::takeUnnamedTimestamps);
    this.isForm = timestamps.isPresent();
    this.box = new BallotCollector(file, talks, reading, timestamps);
  }

  static Votes read(Header header, TalkIndex talks, Reading reading) {
    return new RowVotes(header, talks, reading).read();
  }

  private Votes read() {
    var respondents = Respondents.take(header, isForm, talks, reading.options());
    int weight = header.take(Meaning.WEIGHT);
    List<Question> questions = Questions.take(header, isForm, talks, reading);
    requireOneRowEach(respondents, questions);
    List<Answers> answers = questions.stream().map(this::answersTo).toList();
    Consumer<Row> cast = row -> cast(row, respondents, weight, answers);
    if (questions.stream().anyMatch(this::spills)) {
      header.forEachRaggedRow(reading, cast);
    } else {
      header.forEachRow(reading, cast);
    }
    header.report(reading);
    if (unnamed > 0 && !isForm) {
      reading.note(
          file, "Took %s with no name for an attendee each.".formatted(count(unnamed, "row")));
    }
    meansNothing.values().removeIf(nothing -> !nothing);
    if (!meansNothing.isEmpty()) {
      reading.note(file, "Took %s for no talk.".formatted(quoteAll(meansNothing.keySet())));
    }
    String layout = questions.get(0).kind() == Question.Kind.GRID ? "wide" : "lists";
    return box.close(
        isForm ? "form, " + layout : layout, marks.scale(meaning(questions), box.ballots()));
  }

  /**
   * Where people fill several rows that differ in a column which is not read, that column names the
   * talk. Keeping each person's latest row would lose the others.
   */
  private void requireOneRowEach(Respondents respondents, List<Question> questions) {
    List<Row> rows =
        header.sample().stream().filter(row -> !respondents.of(row).isEmpty()).toList();
    if (rows.size() < 4
        || Looks.repeats(rows.stream().map(respondents::of).toList()) < 0.3
        || reading.options().layout().isPresent()
        || !questions.get(0).name().equals(Questions.PLAIN_COLUMNS)) {
      return;
    }
    var telling =
        header.unused().stream()
            .filter(
                column ->
                    !header.is(column, Meaning.REMARK)
                        && Looks.repeats(
                                rows.stream()
                                    .map(row -> respondents.of(row) + "\n" + row.get(column))
                                    .toList())
                            == 0)
            .map(header::name)
            .toList();
    if (!telling.isEmpty()) {
      throw Faults.at(
          header.source(),
          "The same people fill several rows, which differ under %s, so each row may be one vote."
              .formatted(quoteAll(telling)),
          "name the columns, with --map \"HEADING=attendee\", --map \"HEADING=talk\" and --map \"HEADING=score\". If each row is a whole ballot, pass --layout wide.");
    }
  }

  /** The corner may say what the numbers are, as in "attendee (scores)". */
  private Marks.Meaning meaning(List<Question> questions) {
    String corner = Text.folded(header.name(0));
    if (corner.endsWith("(scores)") || corner.endsWith("(ranks)")) {
      return corner.endsWith("(scores)") ? Marks.Meaning.SCORES : Marks.Meaning.RANKS;
    }
    return questions.stream().anyMatch(Question::speaksOfRanks)
        ? Marks.Meaning.DOUBTFUL
        : Marks.Meaning.UNSTATED;
  }

  /** Forms head their first column in the owner's language. */
  private Optional<Timestamps> takeUnnamedTimestamps() {
    if (!startsWithTimestamps(header)) {
      return Optional.empty();
    }
    header.use(0, Meaning.TIMESTAMP);
    return Optional.of(new Timestamps(header, 0, reading));
  }

  static boolean startsWithTimestamps(Header header) {
    List<String> cells = header.sample(0);
    return !cells.isEmpty() && cells.stream().allMatch(RowVotes::isTimestamp);
  }

  private static boolean isTimestamp(String cell) {
    return cell.indexOf(':') > 2 && Dates.isMoment(cell);
  }

  private void cast(Row row, Respondents respondents, int weight, List<Answers> answers) {
    var ballot = new RawBallot(respondents.of(row), row.line());
    unnamed += ballot.attendee().isEmpty() && respondents.areNamed() ? 1 : 0;
    if (!row.get(weight).isEmpty()) {
      ballot.weigh(marks.numbers().require(row.get(weight), row.line(), "weight"));
    }
    for (Answers answer : answers) {
      answer.addTo(ballot, row);
    }
    box.cast(ballot);
  }

  private Answers answersTo(Question question) {
    return switch (question.kind()) {
      case GRID -> grid(question);
      case LIST -> lists(question);
      case CHOICES -> choices(question);
    };
  }

  private Answers grid(Question question) {
    int[] columns = question.columns().stream().mapToInt(Integer::intValue).toArray();
    int[] talkOf = talksOf(question);
    return (ballot, row) -> {
      for (int i = 0; i < columns.length; i++) {
        long mark = marks.read(row.get(columns[i]), row.line());
        if (mark != Marks.NOTHING) {
          box.mark(ballot, talkOf[i], mark);
        }
      }
    };
  }

  private int[] talksOf(Question question) {
    int[] talkOf = new int[question.labels().size()];
    var seen = new BitSet();
    for (int i = 0; i < talkOf.length; i++) {
      String label = question.labels().get(i);
      talkOf[i] = talks.indexOf(label, file, header.source().line());
      if (talkOf[i] != TalkIndex.DROPPED) {
        if (seen.get(talkOf[i])) {
          throw Faults.at(
              header.source(),
              "Two columns are for the talk %s.".formatted(quote(label)),
              "rename one, or leave the second out with %s."
                  .formatted(header.hint(question.columns().get(i), Meaning.IGNORE)));
        }
        seen.set(talkOf[i]);
      }
    }
    return talkOf;
  }

  private Answers choices(Question question) {
    boolean ranked = Rankings.areAskedFor(reading.options()).orElse(true);
    return (ballot, row) -> {
      var seen = new HashSet<String>();
      for (int i = 0; i < question.columns().size(); i++) {
        String talk = row.get(question.columns().get(i));
        if (!talk.isEmpty() && !choosesNothing(talk) && seen.add(talk)) {
          box.mark(ballot, talk, ranked ? marks.rank(i + 1) : marks.tick());
        }
      }
    };
  }

  /** As "none" and "-" do, unless the talks table has such a talk. */
  private boolean choosesNothing(String cell) {
    return meansNothing.computeIfAbsent(
        cell,
        unused ->
            (cell.matches("(?i)[-–—/]+|n/a") || Vocabulary.has("word.no-choice", cell))
                && !talks.knows(cell));
  }

  private Answers lists(Question question) {
    int column = question.columns().get(0);
    boolean spills = spills(question);
    String glue = header.table().separator().equals(Optional.of(',')) ? "," : ";";
    var cells = new ArrayList<String>();
    var indexByLine = new HashMap<Integer, Integer>();
    header.forEachRaggedRow(
        reading,
        row -> {
          indexByLine.put(row.line(), cells.size());
          Limit.ATTENDEES.check(cells.size(), file);
          cells.add(
              spills && row.width() > column + 1
                  ? String.join(glue, row.cells().subList(column, row.width()))
                  : row.get(column));
        });
    var lists = TalkLists.split(cells, !isGoogleDownload(), talks, file, reading);
    boolean ranked =
        Rankings.areAskedFor(reading.options()).orElseGet(() -> areRanked(question, lists));
    return (ballot, row) -> {
      List<String> list = lists.get(indexByLine.getOrDefault(row.line(), -1));
      if (list.size() != 1 || !choosesNothing(list.get(0))) {
        box.markAll(ballot, list, ranked, marks);
      }
    };
  }

  /** Whether a list is in the last column, where one typed without quotes runs on. */
  private boolean spills(Question question) {
    return question.kind() == Question.Kind.LIST
        && !isForm
        && IntStream.range(question.columns().get(0) + 1, header.width())
            .allMatch(column -> header.name(column).isEmpty());
  }

  /** A direct download, told by its timestamps, joins ticks with semicolons alone. */
  private boolean isGoogleDownload() {
    return isForm
        && header.sample(0).stream()
            .allMatch(cell -> cell.matches("\\d{4}/\\d\\d/\\d\\d .*[AP]M .+"));
  }

  private boolean areRanked(Question question, List<List<String>> lists) {
    var answered = lists.stream().filter(list -> !list.isEmpty()).toList();
    // Microsoft Forms writes a ranking just as it writes ticks, but with every option in it.
    boolean microsoft = isForm && header.has(Meaning.START);
    boolean complete = Rankings.areComplete(answered, microsoft ? 2 : 3);
    boolean differ = Rankings.differInOrder(answered);
    if (question.speaksOfRanks() || (complete && differ && microsoft)) {
      reading.note(
          file, "Read the lists as rankings, best first. If they are ticks, pass --cells scores.");
      return true;
    }
    if (complete && (differ || microsoft)) {
      throw Rankings.askAboutLists(file);
    }
    return false;
  }
}
