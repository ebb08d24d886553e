package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.EnumSet;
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
            rows.stream().flatMap(row -> Text.items(row.get(target)).stream()).toList(),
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
    List<String> subjects = subjects(rule, row.get(subject), source);
    List<String> targets = targets(rule, row, source);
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

  private List<String> subjects(Rule.Kind rule, String cell, Source source) {
    List<String> kinds =
        switch (rule.toString()) {
          case "unavailable", "available" -> List.of("speaker", "talk", "room");
          case "reserved" -> List.of("room", "slot", "block");
          case "capacity" -> List.of("room");
          default -> List.of("talk");
        };
    List<String> items = names.split(cell, kinds);
    if (items.isEmpty()) {
      throw Faults.at(
          source,
          "The rule has no subject.",
          "name the talk, speaker or room that it is about, or write all.");
    }
    items.forEach(text -> names.requireUnambiguous(text, kinds, source));
    return items.stream().map(text -> names.find(text, kinds).orElse(text)).toList();
  }

  private List<String> targets(Rule.Kind rule, Row row, Source source) {
    String cell = row.get(target);
    List<String> kinds =
        switch (rule.toString()) {
          case "pin" -> List.of("slot");
          case "room" -> List.of("room");
          case "unavailable", "available" -> List.of("slot", "block");
          case "rest", "daily" -> List.of();
          default -> List.of("talk");
        };
    var targets = new ArrayList<String>();
    boolean timed = false;
    for (String text : names.split(cell, kinds)) {
      Optional<String> name = names.find(text, kinds);
      Optional<String> time =
          name.isEmpty() && kinds.contains("slot")
              ? times.spell(text, row.get(zone), rule == Rule.Kind.PIN, source)
              : Optional.empty();
      timed |= time.isPresent();
      if (rule.toString().equals("rest") && Durations.isLength(text)) {
        targets.add(Integer.toString(Durations.gap(text, "", source)));
      } else {
        targets.add(name.or(() -> time).orElse(kinds.isEmpty() ? Ids.key(text) : text));
      }
    }
    if (!timed && !row.get(zone).isEmpty()) {
      RuleTimes.zone(row.get(zone), source);
      reading.note(
          header.table().name(),
          "A time zone changes nothing in a rule that names no time of day or date.");
    }
    return targets;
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
