package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Millionths;

/** Answers in words, as marks below zero: those that the options list, or else the usual ones. */
final class Categories {
  private final ReadOptions options;
  private final List<String> given;

  /** The first spelling of each answer met, by its place from the best. */
  private final TreeMap<Integer, String> seen = new TreeMap<>();

  Categories(ReadOptions options) {
    this.options = options;
    this.given = options.categories().stream().map(Text::folded).toList();
  }

  static boolean isAnswer(String cell, ReadOptions options) {
    return Answer.of(cell).isPresent()
        || options.categories().stream().map(Text::folded).anyMatch(Text.folded(cell)::equals);
  }

  /** The scores of categories that a file lists in order, as PrefLib does. */
  static long[] scoresOf(List<String> names, ReadOptions options) {
    if (!options.scores().isEmpty()) {
      return Scale.given(options);
    }
    var answers = names.stream().map(Answer::of).toList();
    boolean bids =
        answers.stream()
            .allMatch(
                found ->
                    found
                        .filter(a -> a == Answer.YES || a == Answer.MAYBE || a.isWorthNothing())
                        .isPresent());
    boolean hasMaybe = answers.contains(Optional.of(Answer.MAYBE));
    long[] scores = new long[names.size()];
    for (int place = 0; place < scores.length; place++) {
      Optional<Answer> answer = answers.get(place);
      if (answer.filter(Answer::isWorthNothing).isEmpty()) {
        int bid = hasMaybe && answer.equals(Optional.of(Answer.YES)) ? 2 : 1;
        scores[place] =
            (bids || scores.length == 1 ? bid : scores.length - 1 - place) * Millionths.ONE;
      }
    }
    return scores;
  }

  static void report(List<String> names, long[] scores, String file, Reading reading) {
    var pairs = new StringJoiner(", ");
    for (int place = 0; place < Math.min(names.size(), 20); place++) {
      pairs.add(
          quote(names.get(place))
              + " "
              + Millionths.toDecimal(place < scores.length ? scores[place] : 0));
    }
    reading.note(file, "Scored %s. To change that, pass --scores.".formatted(pairs));
  }

  boolean areGiven() {
    return !given.isEmpty();
  }

  long tick() {
    return markOf(areGiven() ? 0 : Answer.YES.place(), "yes");
  }

  OptionalLong mark(String cell) {
    int listed = given.indexOf(Text.folded(cell));
    if (listed >= 0) {
      return OptionalLong.of(markOf(listed, cell));
    }
    Answer answer = Answer.of(cell).orElse(null);
    if (answer == null || (areGiven() && !answer.isWorthNothing())) {
      return OptionalLong.empty();
    }
    // "No" is a category like any other only when --scores could give it a score.
    boolean scored =
        !answer.isWorthNothing()
            || (answer == Answer.NO && !areGiven() && !options.scores().isEmpty());
    return OptionalLong.of(scored ? markOf(answer.place(), cell) : Marks.NOTHING);
  }

  boolean anyWorthSomething() {
    return !seen.isEmpty();
  }

  Scale scale(String file, Reading reading) {
    List<Integer> places = places();
    long[] scores = options.scores().isEmpty() ? countDown(places.size()) : Scale.given(options);
    if (places.size() > 1 && !seen.keySet().equals(Set.of(Answer.YES.place()))) {
      report(places.stream().map(this::nameOf).toList(), scores, file, reading);
    }
    long[] byPlace = new long[Math.max(given.size(), Answer.BEST_FIRST.size())];
    for (int i = 0; i < Math.min(places.size(), scores.length); i++) {
      byPlace[places.get(i)] = scores[i];
    }
    return Scale.of(mark -> mark < 0 ? byPlace[(int) (-1 - mark)] : 0);
  }

  private long markOf(int place, String spelling) {
    if (!seen.containsKey(place)) {
      seen.put(place, spelling);
    }
    return -1L - place;
  }

  private List<Integer> places() {
    if (areGiven()) {
      return IntStream.range(0, given.size()).boxed().toList();
    }
    var places = new TreeSet<>(seen.keySet());
    var bids = Set.of(Answer.YES.place(), Answer.MAYBE.place(), Answer.NO.place());
    // Yes is the first category and maybe the second, whether or not anyone said so.
    if (bids.containsAll(places)
        && (places.contains(Answer.MAYBE.place()) || !options.scores().isEmpty())) {
      places.addAll(List.of(Answer.YES.place(), Answer.MAYBE.place()));
    }
    return List.copyOf(places);
  }

  private long[] countDown(int count) {
    // The usual answers have "no" below them; a given list ends in its own.
    int top = areGiven() && count > 1 ? count - 1 : count;
    return IntStream.range(0, count).mapToLong(place -> (top - place) * Millionths.ONE).toArray();
  }

  private String nameOf(int place) {
    return areGiven()
        ? options.categories().get(place)
        : seen.getOrDefault(place, Answer.BEST_FIRST.get(place).name().toLowerCase(Locale.ROOT));
  }
}
