package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Durations;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Hints;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;
import org.slotwise.model.Rule;
import org.slotwise.model.Source;

/** Reads a rules table, and spells its names and dates as the model expects them. */
public final class RuleTable {
  private static final String EXAMPLE = "rule,subject,target";
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "pinned",
          "pin",
          "rooms",
          "room",
          "notavailable",
          "unavailable",
          "withdraw",
          "withdrawn",
          "cancelled",
          "withdrawn",
          "canceled",
          "withdrawn",
          "plenary",
          "alone",
          "reserve",
          "reserved");

  /** The rules that say of several subjects what they say of each. */
  private static final Set<Rule.Kind> FOR_EACH =
      EnumSet.of(
          Rule.Kind.PIN,
          Rule.Kind.ROOM,
          Rule.Kind.UNAVAILABLE,
          Rule.Kind.APART,
          Rule.Kind.BEFORE,
          Rule.Kind.ALONE,
          Rule.Kind.WITHDRAWN);

  private final Header header;
  private final Reading reading;
  private final Numbers numbers;
  private final RuleNames names;
  private final RuleTimes times;
  private final Set<String> spelledTimes = new HashSet<>();
  private final List<Row> rows;
  private final int kind;
  private final int subject;
  private final int target;
  private final int cost;
  private final int zone;

  private RuleTable(Header header, RuleNames names, Reading reading) {
    this.header = header;
    this.names = names;
    this.reading = reading;
    numbers = header.table().numbers(reading);
    kind = header.take(Meaning.RULE);
    subject = header.take(Meaning.SUBJECT);
    target = header.take(Meaning.TARGET);
    cost = header.take(Meaning.COST, Meaning.WEIGHT);
    zone = header.take(Meaning.TIME_ZONE);
    if (kind == Header.ABSENT || subject == Header.ABSENT) {
      throw Header.missing(header.table(), EXAMPLE);
    }
    rows = header.rows(reading);
    times =
        new RuleTimes(
            rows.stream()
                .flatMap(row -> Text.items(row.get(subject) + ";" + row.get(target)).stream())
                .toList(),
            reading.options());
  }

  /** The conference holds all that the rules may name. */
  public static List<Rule> read(
      Table table, Conference conference, Map<String, String> speakersById, Reading reading) {
    var reader =
        new RuleTable(
            Header.require(table, EXAMPLE), new RuleNames(conference, speakersById), reading);
    var rules = new ArrayList<Rule>();
    for (Row row : reader.rows) {
      reader.requireNothingUnread(row);
      rules.addAll(reader.rules(row, table.source(row)));
    }
    if (!new ProgramClock(conference).isZoned()
        && reader.spelledTimes.stream()
            .anyMatch(time -> time.matches(".*T.*\\d[+-]\\d\\d:\\d\\d"))) {
      reading.note(
          table.name(),
          "Its times have offsets and the slots have no zone, so the slots were taken to be in UTC. If they are not, pass --time-zone.");
    }
    reader.numbers.finish();
    reader.header.report(reading);
    return rules;
  }

  /** A rule without its "until" or its "soft" would say something else. */
  private void requireNothingUnread(Row row) {
    for (int column = 0; column < row.width(); column++) {
      boolean bearsOnIt =
          header.name(column).isEmpty()
              || header.is(
                  column,
                  Meaning.START,
                  Meaning.END,
                  Meaning.TIME,
                  Meaning.DATE,
                  Meaning.MINUTES,
                  Meaning.ROOM,
                  Meaning.SLOT,
                  Meaning.PREFERENCE,
                  Meaning.COST,
                  Meaning.TIME_ZONE,
                  Meaning.TARGET);
      if (!header.isUsed(column) && !row.get(column).isEmpty() && bearsOnIt && column > kind) {
        throw Faults.at(
            header.table().source(row),
            "%s in column %s is no part of a rule, and would be lost."
                .formatted(quote(row.get(column)), column + 1),
            "move it into the target or the cost. If it is a mere remark, head its column \"notes\".");
      }
    }
  }

  private List<Rule> rules(Row row, Source source) {
    Rule.Kind rule = kindIn(row.get(kind), source);
    List<String> subjects = items(rule.subject(), row.get(subject), row, source);
    List<String> targets = items(rule.target(), row.get(target), row, source);
    if (subjects.isEmpty()) {
      throw Faults.at(
          source,
          "The rule has no subject.",
          "name the talk, speaker or room that it is about, or write all.");
    }
    if (!row.get(zone).isEmpty()
        && Stream.concat(subjects.stream(), targets.stream()).noneMatch(spelledTimes::contains)) {
      RuleTimes.zone(row.get(zone), source);
      reading.note(
          header.table().name(),
          "A time zone changes nothing in a rule that names no time of day or date.");
    }
    boolean soft = !row.get(cost).isEmpty() && !Text.folded(row.get(cost)).equals("hard");
    // Sets may overlap, and a talk in two of them breaks the rule only once.
    boolean each =
        FOR_EACH.contains(rule)
            && subjects.stream().noneMatch(names::isSet)
            && !(rule == Rule.Kind.APART && (targets.isEmpty() || soft));
    var rules = new ArrayList<Rule>();
    for (String one : each ? subjects : List.of(String.join(";", subjects))) {
      Rule hard = Rule.of(rule, one, targets).at(source);
      rules.add(
          soft
              ? hard.withCost(
                  Millionths.toDecimal(numbers.require(row.get(cost), row.line(), "cost")))
              : hard);
    }
    return rules;
  }

  /** What fits nothing stays as it is written, for the model to refuse. */
  private List<String> items(Rule.Operand operand, String cell, Row row, Source source) {
    List<String> kinds =
        switch (operand) {
          case TALKS, OPTIONAL_TALKS -> List.of("talk");
          case TALKS_OR_ROOMS -> List.of("speaker", "talk", "room");
          case ROOMS -> List.of("room");
          case PLACES -> List.of("room", "slot", "block");
          case START -> List.of("slot");
          case TIMES -> List.of("slot", "block");
          case MINUTES, COUNT, NOTHING -> List.of();
        };
    var items = new ArrayList<String>();
    for (String text : names.split(cell, kinds)) {
      names.requireUnambiguous(text, kinds, source);
      Optional<String> spelled = names.find(text, kinds);
      if (spelled.isEmpty() && kinds.contains("slot")) {
        spelled = times.spell(text, row.get(zone), operand == Rule.Operand.START, source);
        spelled.ifPresent(spelledTimes::add);
      } else if (operand == Rule.Operand.MINUTES && Durations.isLength(text)) {
        spelled = Optional.of(Integer.toString(Durations.gap(text, "", source)));
      }
      items.add(spelled.orElse(operand == Rule.Operand.COUNT ? Ids.key(text) : text));
    }
    return items;
  }

  private static Rule.Kind kindIn(String cell, Source source) {
    String key = Text.letters(cell);
    String word = SYNONYMS.getOrDefault(key, key);
    for (Rule.Kind kind : Rule.Kind.values()) {
      if (Text.letters(kind.toString()).equals(word)) {
        return kind;
      }
    }
    var words = Stream.of(Rule.Kind.values()).map(Rule.Kind::toString).toList();
    // "inavailable" and "unreserved" are two letters from their opposites.
    Optional<String> near =
        Hints.closest(cell, words).filter(other -> isNegated(other) == isNegated(key));
    throw Faults.at(
        source,
        "%s is not a rule. The rules are %s.".formatted(quote(cell), String.join(", ", words)),
        near.map(other -> "correct it to %s.".formatted(quote(other)))
            .orElse("use one of those. With a cost, any of them is a preference."));
  }

  private static boolean isNegated(String word) {
    return word.matches("(un|nu|in|no).*|[un]av.*");
  }
}
