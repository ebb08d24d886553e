package org.slotwise.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * Loads the public data sets beside the checkout, just well enough for tests of the core, which
 * cannot use the real readers. A test that asks for a file that is absent is skipped.
 */
public final class SharedData {
  private static final Pattern CATEGORY = Pattern.compile("\\{([^}]*)\\}|(\\d+)");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private SharedData() {}

  public static List<String> lines(String name) {
    var path = Path.of(System.getProperty("slotwise.data", "../../shared/data"), name);
    assumeTrue(Files.exists(path), () -> "No public data at " + path);
    try {
      return Files.readAllLines(path);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** {@code orbel2017} or {@code chi2014}, on its own grid. */
  public static Conference folder(String name) {
    var conference = Conference.builder().ballots(longTable(name + "/votes.csv", 0, 1, -1));
    boolean hasSpeakers = lines(name + "/talks.csv").get(0).contains("presenter");
    for (String[] row : rows(name + "/talks.csv")) {
      conference.talk(
          Talk.builder(row[0]).speakers(hasSpeakers ? List.of(row[1]) : List.of()).build());
    }
    for (String[] row : rows(name + "/slots.csv")) {
      var slot = Slot.builder(row[0]).block(row[1]);
      conference.slot(
          NUMBER.matcher(row[2]).matches()
              ? slot.rooms(Integer.parseInt(row[2])).build()
              : slot.rooms(List.of(row[2].split(";", -1))).build());
    }
    return conference.build();
  }

  /** {@code alpine.csv}, a yes-and-maybe {@code .cat} file, or a Toronto {@code .txt} file. */
  public static Conference onGrid(String name, int slots, int rooms) {
    var ballots =
        name.endsWith(".csv")
            ? longTable(name, 0, 2, 4)
            : name.endsWith(".cat") ? categories(name) : talkLines(name);
    return Conference.builder().ballots(ballots).slots(slots).rooms(rooms).build();
  }

  private static List<String[]> rows(String name) {
    return lines(name).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static Ballots longTable(String name, int attendee, int talk, int score) {
    var scores = new LinkedHashMap<String, Map<String, Double>>();
    for (String[] row : rows(name)) {
      var own = scores.computeIfAbsent(row[attendee], unused -> new HashMap<>());
      if (!row[talk].isBlank()) {
        own.put(
            row[talk], score < 0 ? 1 : row[score].isBlank() ? 0 : Double.parseDouble(row[score]));
      }
    }
    var ballots = Ballots.builder();
    scores.forEach(ballots::add);
    return ballots.build();
  }

  private static Ballots talkLines(String name) {
    var ballots = Ballots.builder();
    int attendee = 0;
    for (String line : lines(name)) {
      ballots.approve("a" + attendee++, numbers(line).toArray(String[]::new));
    }
    return ballots.build();
  }

  private static Ballots categories(String name) {
    var talks = new ArrayList<String>();
    var lines = lines(name);
    lines.stream()
        .filter(line -> line.startsWith("# ALTERNATIVE NAME"))
        .forEach(line -> talks.add(numbers(line).get(0)));
    var ballots = Ballots.builder(talks);
    int attendee = 0;
    for (String line : lines.stream().filter(text -> !text.startsWith("#")).toList()) {
      var scores = new HashMap<String, Integer>();
      var category = CATEGORY.matcher(line.substring(line.indexOf(':')));
      for (int score = 2; score > 0 && category.find(); score--) {
        for (String talk : numbers(category.group())) {
          scores.put(talk, score);
        }
      }
      ballots.add("a" + attendee++, Integer.parseInt(numbers(line).get(0)), scores);
    }
    return ballots.build();
  }

  private static List<String> numbers(String text) {
    return NUMBER.matcher(text).results().map(match -> match.group()).toList();
  }
}
