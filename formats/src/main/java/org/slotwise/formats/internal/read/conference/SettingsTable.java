package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.cell.Durations;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Hints;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;
import org.slotwise.model.Source;

/**
 * The settings table: options without their dashes, for an input to carry with it.
 *
 * @param options those that were given, completed by the table
 * @param rest the settings that do not bear on reading, by name
 */
public record SettingsTable(ReadOptions options, Map<String, String> rest) {
  private static final List<String> NAMES =
      Text.words(
          "title id time-zone attendance weighting hop-cost for step changeover map undecided accepted");

  /** Whether a file or sheet that is called "settings" holds any of ours. */
  public static boolean isIn(Table table) {
    return table.head().stream()
            .limit(3)
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> Text.letters(cell).equals("setting"))
        || (!table.head().isEmpty()
            && named(table.head().get(table.head().size() - 1).get(0)).isPresent());
  }

  public static SettingsTable read(Table table, Reading reading) {
    Header header =
        Header.find(table)
            .filter(found -> found.has(Meaning.SETTING, Meaning.NAME) && found.hasName("value"))
            .orElseGet(() -> new Header(table, new Row(0, List.of("setting", "value"))));
    int name = header.take(Meaning.SETTING, Meaning.NAME);
    int value = header.take(Meaning.SCORE);
    ReadOptions given = reading.options();
    ReadOptions.Builder options = given.toBuilder();
    var rest = new LinkedHashMap<String, String>();
    var lines = new HashMap<String, Integer>();
    for (Row row : header.rows(reading)) {
      Source source = table.source(row);
      String setting = named(row.get(name)).orElseThrow(() -> unknown(row.get(name), source));
      Integer earlier = lines.put(setting, row.line());
      if (earlier != null && !setting.equals("map")) {
        throw Faults.at(
            source,
            "The setting %s is already on line %s.".formatted(setting, earlier),
            "keep one of the two.");
      }
      if (!row.get(value).isEmpty()) {
        var cell = new Cell(setting, row.get(value), source, table.numbers(reading));
        cell.applyTo(options, given).ifPresent(text -> rest.put(setting, text));
      }
    }
    given.map().forEach(options::map);
    return new SettingsTable(options.build(), rest);
  }

  private static Optional<String> named(String cell) {
    return NAMES.stream().filter(name -> Text.letters(name).equals(Text.letters(cell))).findFirst();
  }

  private static InvalidInputException unknown(String cell, Source source) {
    return Faults.at(
        source,
        "%s is not a setting. The settings are %s."
            .formatted(quote(cell), String.join(", ", NAMES)),
        Hints.closest(cell, NAMES)
            .map(near -> "correct it to %s.".formatted(quote(near)))
            .orElse("remove the row, or give it on the command line."));
  }

  private record Cell(String setting, String text, Source source, Numbers numbers) {
    /** Sets an option that was not given, or returns the value of a setting that is no option. */
    Optional<String> applyTo(ReadOptions.Builder options, ReadOptions given) {
      switch (setting) {
        case "time-zone" -> options.timeZone(given.timeZone().orElseGet(this::zone));
        case "step" ->
            options.step(given.step().orElseGet(() -> Durations.minutes(text, "", source)));
        case "changeover" ->
            options.changeover(given.changeover().orElseGet(() -> Durations.gap(text, "", source)));
        case "undecided" ->
            options.undecided(
                given
                    .undecided()
                    .orElseGet(
                        () ->
                            ReadOptions.Undecided.valueOf(
                                oneOf("skip", "choose", "accept").toUpperCase(Locale.ROOT))));
        case "accepted" ->
            options.accepted(given.accepted().isEmpty() ? Text.items(text) : given.accepted());

        case "map" -> map(options);
        default -> {
          return Optional.of(checked());
        }
      }
      return Optional.empty();
    }

    private String checked() {
      return switch (setting) {
        case "weighting" -> oneOf("none", "equal");
        case "for" -> oneOf("voters", "everyone");
        case "hop-cost" -> number().toPlainString();
        case "attendance" -> Integer.toString(attendance());
        default -> text;
      };
    }

    private int attendance() {
      int people = numbers.requireWhole(text, source.line(), setting);
      if (people == 0) {
        throw Faults.at(
            source, "The attendance is 0.", "give the expected head count, or leave it empty.");
      }
      return people;
    }

    private void map(ReadOptions.Builder options) {
      // A heading may hold a semicolon itself.
      List<String> entries = Text.items(text);
      try {
        (entries.stream().allMatch(entry -> entry.contains("=")) ? entries : List.of(text))
            .forEach(options::map);
        ColumnMap.of(options.build().map());
      } catch (InvalidInputException e) {
        throw new InvalidInputException(source + ": " + e.getMessage(), e);
      }
    }

    private BigDecimal number() {
      long number = numbers.require(text, source.line(), setting);
      numbers.finish();
      return Millionths.toDecimal(number);
    }

    private ZoneId zone() {
      return MomentSyntax.zoneNamed(text)
          .orElseThrow(
              () ->
                  Faults.at(
                      source,
                      "%s is no time zone.".formatted(quote(text)),
                      "write one such as Europe/Paris."));
    }

    private String oneOf(String... choices) {
      if (!List.of(choices).contains(Text.folded(text))) {
        throw Faults.at(
            source,
            "The setting %s cannot be %s.".formatted(setting, quote(text)),
            "write %s.".formatted(String.join(" or ", choices)));
      }
      return Text.folded(text);
    }
  }
}
