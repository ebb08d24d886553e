package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.TextFile;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;
import org.slotwise.model.Source;

/** Reads PrefLib's rankings and categories. A talk's id is its number, and its name the title. */
public final class PrefLibVotes {
  static final Set<String> TYPES = Set.of("soc", "soi", "toc", "toi", "cat");

  private final String file;
  private final TalkIndex talks;
  private final Reading reading;
  private final PrefLibHeader header;
  private final BallotCollector box;

  /** What the talks table, or else the talk itself, calls each number. */
  private final Map<Integer, String> nameByNumber = new HashMap<>();

  private List<String> categories = List.of();
  private long[] categoryScores = {};

  private PrefLibVotes(TextFile file, TalkIndex talks, Reading reading) {
    this.file = file.name();
    this.talks = talks;
    this.reading = reading;
    this.header = new PrefLibHeader(file);
    this.box = new BallotCollector(file.name(), talks, reading);
  }

  public static boolean recognises(TextFile file, String start) {
    if (TYPES.contains(file.extension())) {
      return true;
    }
    if (start.startsWith("#")) {
      return Stream.of("# DATA TYPE:", "# NUMBER ALTERNATIVES:", "# FILE NAME:")
          .anyMatch(start::contains);
    }
    List<String> lines = start.lines().limit(3).map(String::strip).toList();
    return lines.size() == 3
        && Text.isDigits(lines.get(0))
        && lines.get(1).matches("1,.*\\p{L}.*")
        && lines.get(2).startsWith("2,");
  }

  public static Votes read(TextFile file, TalkIndex talks, Reading reading) {
    var votes = new PrefLibVotes(file, talks, reading);
    file.forEachLine(votes::take);
    return votes.close();
  }

  private void take(String line, int number) {
    var source = new Source(file, number);
    if (header.absorbs(line, source)) {
      return;
    }
    begin(source);
    int countEnd = line.indexOf(header.countEnd());
    if (countEnd < 0) {
      throw malformed(source);
    }
    int voters = PrefLibHeader.number(line.substring(0, countEnd).strip(), Limit.ATTENDEES, source);
    if (voters > 0) {
      var ballot = new RawBallot("", number);
      ballot.castBy(voters);
      int groups = addGroups(ballot, line.substring(countEnd + 1), source);
      if (!categories.isEmpty() && groups != categories.size()) {
        throw Faults.at(
            source,
            "This ballot has %s, but there are %s categories."
                .formatted(count(groups, "group"), categories.size()),
            "write {} for an empty category.");
      }
      box.cast(ballot);
    }
  }

  private void begin(Source source) {
    if (!nameByNumber.isEmpty()) {
      return;
    }
    categories = header.categories();
    categoryScores = Categories.scoresOf(categories, reading.options());
    header
        .alternatives()
        .forEach(
            (number, title) -> {
              String id = number.toString();
              nameByNumber.put(number, !talks.knows(id) && talks.knows(title) ? title : id);
              if (!talks.hasTable()) {
                talks.entitle(talks.indexOf(id, file, source.line()), title);
              }
            });
  }

  /** Reads {@code 2,{1,3},{}}, and returns the number of groups. */
  private int addGroups(RawBallot ballot, String text, Source source) {
    int groups = 0;
    boolean inBraces = false;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if (c >= '0' && c <= '9') {
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
          end++;
        }
        groups += inBraces ? 0 : 1;
        add(ballot, text.substring(at, end), groups, source);
      } else if (c == (inBraces ? '}' : '{')) {
        inBraces = !inBraces;
        groups += inBraces ? 1 : 0;
      } else if (c != ',' && !Character.isWhitespace(c)) {
        throw malformed(source);
      }
      at = end;
    }
    if (inBraces) {
      throw malformed(source);
    }
    return groups;
  }

  private void add(RawBallot ballot, String number, int group, Source source) {
    String name = number.length() > 9 ? null : nameByNumber.get(Integer.valueOf(number));
    if (name == null) {
      throw Faults.at(
          source,
          "A ballot names the alternative %s, but the header lists only %s."
              .formatted(quote(number), nameByNumber.size()),
          "correct the ballot or the header.");
    }
    if (categories.isEmpty() || (group <= categoryScores.length && categoryScores[group - 1] > 0)) {
      box.mark(ballot, name, group * Millionths.ONE);
    }
  }

  private Votes close() {
    header.voters().ifPresent(box::expectVoters);
    if (categories.isEmpty()) {
      return box.close("PrefLib rankings", Scale.ranks(reading.options()));
    }
    Categories.report(categories, categoryScores, file, reading);
    return box.close("PrefLib categories", Scale.listed(categoryScores));
  }

  private static InvalidInputException malformed(Source source) {
    return Faults.at(
        source,
        "This is not a PrefLib ballot.",
        "write the number of voters and then their order, as in 4: 2,{1,3}.");
  }
}
