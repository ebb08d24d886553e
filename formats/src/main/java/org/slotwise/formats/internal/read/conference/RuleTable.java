package org.slotwise.formats.internal.read.conference;

import static java.util.stream.Collectors.joining;
import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Conference;
import org.slotwise.model.Nearest;
import org.slotwise.model.Rule;
import org.slotwise.model.Source;

/** Reads a rules table, and spells its names and dates as the model expects them. */
public final class RuleTable {
  private static final String EXAMPLE = "rule,subject,target";
  private static final Map<String, Rule.Kind> SYNONYMS =
      Map.of(
          "pinned", Rule.Kind.PIN,
          "rooms", Rule.Kind.ROOM,
          "notavailable", Rule.Kind.UNAVAILABLE,
          "withdraw", Rule.Kind.WITHDRAWN,
          "cancelled", Rule.Kind.WITHDRAWN,
          "canceled", Rule.Kind.WITHDRAWN,
          "plenary", Rule.Kind.ALONE);

  private final RuleNames names;
  private final Dates dates;

  private RuleTable(RuleNames names, Dates dates) {
    this.names = names;
    this.dates = dates;
  }

  /** The conference holds all that the rules may name. */
  public static List<Rule> read(
      Table table, Conference conference, Map<String, String> speakersById, Reading reading) {
    Header header = Header.require(table, EXAMPLE);
    int kind = header.take(Meaning.RULE);
    int subject = header.take(Meaning.SUBJECT);
    int target = header.take(Meaning.TARGET);
    if (kind == Header.ABSENT || subject == Header.ABSENT) {
      throw Header.missing(table, EXAMPLE);
    }
    List<Row> rows = header.rows(reading);
    var moments =
        rows.stream()
            .filter(row -> kindIn(row.get(kind), table.source(row)) == Rule.Kind.UNAVAILABLE)
            .flatMap(row -> Text.items(row.get(target)).stream())
            .filter(RuleTable::couldBeATime)
            .flatMap(text -> Dates.ends(text).stream())
            .toList();
    var reader =
        new RuleTable(
            new RuleNames(conference, speakersById), Dates.judgedBy(moments, reading.options()));
    var rules = new ArrayList<Rule>();
    for (Row row : rows) {
      Source source = table.source(row);
      rules.addAll(
          reader.rules(kindIn(row.get(kind), source), row.get(subject), row.get(target), source));
    }
    header.reportIgnored(reading);
    return rules;
  }

  private List<Rule> rules(Rule.Kind kind, String subjectCell, String targetCell, Source source) {
    List<String> subjectKinds =
        kind == Rule.Kind.UNAVAILABLE ? List.of("speaker", "talk", "room") : List.of("talk");
    List<String> targetKinds =
        switch (kind) {
          case PIN -> List.of("slot");
          case ROOM -> List.of("room");
          case UNAVAILABLE -> List.of("slot", "block");
          default -> List.of("talk");
        };
    List<String> subjects = names.split(subjectCell, subjectKinds);
    if (subjects.isEmpty()) {
      throw Faults.at(
          source, "The rule has no subject.", "name the talk, speaker or room that it is about.");
    }
    subjects.forEach(text -> names.requireUnambiguous(text, subjectKinds, source));
    var targets =
        names.split(targetCell, targetKinds).stream()
            .map(
                text ->
                    names
                        .find(text, targetKinds)
                        .orElseGet(() -> kind == Rule.Kind.UNAVAILABLE ? iso(text, source) : text))
            .toList();
    return subjects.stream()
        .map(text -> Rule.of(kind, names.find(text, subjectKinds).orElse(text), targets).at(source))
        .toList();
  }

  private String iso(String text, Source source) {
    if (!couldBeATime(text)) {
      return text;
    }
    return Dates.ends(text).stream()
        .map(end -> dates.find(end, source).map(Moment::iso).orElse(end))
        .collect(joining("/"));
  }

  private static boolean couldBeATime(String text) {
    return text.chars().filter(Character::isDigit).count() > 1;
  }

  private static Rule.Kind kindIn(String cell, Source source) {
    String word = Text.letters(cell);
    var words = Stream.of(Rule.Kind.values()).map(Rule.Kind::toString).toList();
    Rule.Kind kind =
        words.contains(word)
            ? Rule.Kind.valueOf(word.toUpperCase(Locale.ROOT))
            : SYNONYMS.get(word);
    if (kind == null) {
      throw Faults.at(
          source,
          "%s is not a rule. The rules are %s.".formatted(quote(cell), String.join(", ", words)),
          "correct it to %s.".formatted(quote(Nearest.to(cell, words).orElseThrow())));
    }
    return kind;
  }
}
