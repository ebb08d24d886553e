package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/** Reads a line of talks per attendee, with no header. */
final class LineVotes {
  private static final String SEPARATORS = " \t,;";
  private static final int TELLING_ROWS = 3;
  private static final int TELLING_ROWS_WITH_SPACES = 20;

  private static final int FEW_TALKS = 6;

  /** One word with a digit in it, or a short code. Neither a time nor a date. */
  private static final Pattern ID =
      Pattern.compile("(?!\\d{4}-\\d\\d-)(?=.*\\d)[\\p{L}\\d_.#-]{1,40}|\\p{L}|\\p{Lu}{2,6}");

  private final Table table;
  private final TalkIndex talks;
  private final boolean hasCells;

  private LineVotes(Table table, TalkIndex talks) {
    this.table = table;
    this.talks = talks;
    this.hasCells = table.head().stream().anyMatch(row -> row.width() > 1);
  }

  static Votes read(Table table, TalkIndex talks, Reading reading) {
    var lines = new LineVotes(table, talks);
    var sample = table.head().stream().map(lines::talksIn).filter(line -> !line.isEmpty()).toList();
    if (reading.options().layout().isEmpty()) {
      lines.requireNoOtherLayout(sample);
    }
    Optional<Boolean> ranked = Rankings.areAskedFor(reading.options());
    if (ranked.isEmpty() && Rankings.areComplete(sample, 3) && Rankings.differInOrder(sample)) {
      throw Rankings.askAboutLists(table.name());
    }
    var marks = new Marks(table, reading);
    var box = new BallotCollector(table.name(), talks, reading);
    table.scan(
        row -> {
          List<String> line = lines.talksIn(row);
          if (!line.isEmpty()) {
            var ballot = new RawBallot("", row.line());
            box.markAll(ballot, line, ranked.orElse(false), marks);
            box.cast(ballot);
          }
          return true;
        });
    return box.close("lines", marks.scale(Marks.Meaning.SCORES, box.ballots()));
  }

  private List<String> talksIn(Row row) {
    var line = new ArrayList<String>();
    if (row.get(0).startsWith("# ")) {
      return line;
    }
    for (String cell : row.cells()) {
      List<String> parts = Text.split(cell, SEPARATORS);
      // Between commas or tabs, a cell with spaces in it is a title.
      boolean whole =
          parts.size() > 1
              && (talks.knows(cell) || (hasCells && !parts.stream().allMatch(Text::isDigits)));
      line.addAll(whole ? List.of(cell) : parts);
    }
    return line;
  }

  /** Any table at all can be read as lines, so one that looks like something else is refused. */
  private void requireNoOtherLayout(List<List<String>> lines) {
    if (lines.size() > 1
        && lines.stream().filter(line -> Looks.repeats(line) > 0).count() * 2 > lines.size()) {
      throw Faults.at(
          table.source(table.head().get(0)),
          "Most lines repeat a value, as rows of scores do and lists of talks do not.",
          "put commas between the scores, and pass --layout matrix. If they are talks, pass --layout lines.");
    }
    // With a talks table, names and headings show up as unknown talks.
    boolean strayWords =
        lines.size() > 1
            && !talks.hasTable()
            && (startsWithNames(lines) || startsWithAHeading(lines));
    boolean isOtherLayout = lines.size() > 1 && (strayWords || repeatsItsFirstColumn(lines));
    if (!talks.hasTable()
        && !lines.isEmpty()
        && !namesTalks(lines)
        && !(isOtherLayout
            && lines.stream()
                .skip(1)
                .allMatch(
                    line -> line.stream().skip(1).allMatch(name -> ID.matcher(name).matches())))) {
      throw Faults.at(
          table.source(table.head().get(0)),
          hasCells
              ? "This looks like a table, but no header was recognised, and its cells do not recur as votes for talks do. It starts with %s."
                  .formatted(quoteAll(table.head().get(0).filled()))
              : "This looks like a list of titles or names, one on each line, and not like votes.",
          (hasCells
                  ? "say what the headings in its first row mean, as in --map \"HEADING=title\" or --map \"HEADING=attendee\". If it has none, add a row such as title,speakers."
                  : "add a first line \"title\" if they are talks.")
              + " If each line is one attendee's talks, pass --layout lines.");
    }
    if (isOtherLayout) {
      throw Faults.at(
          table.source(table.head().get(0)),
          "The layout is in doubt: no header was recognised, yet these do not look like lines of talks.",
          "start with a header such as attendee,talk,score, or name the columns of the one that is there with --map. Or pass --layout long if each row is attendee, talk and score in that order, --layout lists if it is an attendee and their talks, or --layout lines if it holds talks alone.");
    }
  }

  /** Votes name talks by short ids, or else name most talks more than once. */
  private static boolean namesTalks(List<List<String>> lines) {
    var linesByName = new HashMap<String, Integer>();
    lines.forEach(
        line -> new HashSet<>(line).forEach(name -> linesByName.merge(name, 1, Integer::sum)));
    if (linesByName.keySet().stream().allMatch(name -> ID.matcher(name).matches())) {
      return true;
    }
    long recurring = linesByName.values().stream().filter(times -> times > 1).count();
    return linesByName.keySet().stream()
            .allMatch(name -> name.codePoints().anyMatch(Character::isLetterOrDigit))
        && !keepToTheirColumns(lines)
        && recurring * (linesByName.size() > FEW_TALKS ? 2 : 3) >= linesByName.size();
  }

  /** As the values of any table do, and talks on ballots do not. */
  private static boolean keepToTheirColumns(List<List<String>> lines) {
    var columnOf = new HashMap<String, Integer>();
    return lines.size() > 2
        && lines.get(0).size() > 1
        && lines.stream()
            .allMatch(
                line ->
                    line.size() == lines.get(0).size()
                        && IntStream.range(0, line.size())
                            .allMatch(
                                i -> columnOf.computeIfAbsent(line.get(i), unused -> i) == i));
  }

  /** As in a long table: two or three columns, the first in runs. */
  private boolean repeatsItsFirstColumn(List<List<String>> lines) {
    int width = lines.get(0).size();
    long runOn =
        IntStream.range(1, lines.size())
            .filter(
                i ->
                    lines.get(i).get(0).equals(lines.get(i - 1).get(0))
                        && !lines.get(i).equals(lines.get(i - 1)))
            .count();
    return lines.size() > (hasCells ? TELLING_ROWS : TELLING_ROWS_WITH_SPACES)
        && (width == 2 || width == 3)
        && lines.stream().allMatch(line -> line.size() == width)
        && runOn * 2 >= lines.size();
  }

  /** Every line starts with something that is never further right. */
  private static boolean startsWithNames(List<List<String>> lines) {
    var later = lines.stream().flatMap(line -> line.stream().skip(1)).toList();
    var laterSet = new HashSet<>(later);
    var firsts = lines.stream().map(line -> line.get(0)).toList();
    boolean unlike =
        firsts.stream()
            .map(LineVotes::shape)
            .noneMatch(later.stream().map(LineVotes::shape).collect(Collectors.toSet())::contains);
    return lines.stream().allMatch(line -> line.size() > 1)
        && firsts.stream().noneMatch(laterSet::contains)
        && (unlike || (lines.size() > 2 * TELLING_ROWS && laterSet.size() < later.size()));
  }

  /** The first line names columns, or has words where all the others have ids with digits. */
  private static boolean startsWithAHeading(List<List<String>> lines) {
    Predicate<String> hasDigit = text -> text.chars().anyMatch(Character::isDigit);
    return Header.knownNames(new Row(1, lines.get(0))) > 1
        || (!lines.get(0).stream().allMatch(hasDigit)
            && lines.stream().skip(1).flatMap(List::stream).allMatch(hasDigit));
  }

  /** What an id has besides its digits. Ids with none all look alike. */
  private static String shape(String id) {
    String letters = id.replaceAll("\\d", "");
    return letters.equals(id) ? "word" : letters;
  }
}
