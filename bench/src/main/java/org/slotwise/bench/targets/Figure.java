package org.slotwise.bench.targets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.slotwise.bench.run.Markdown;

/** Something measured, beside the target that it has to meet and a stretch goal that it may. */
record Figure(
    String measure, double value, String shown, Optional<Goal> target, Optional<Goal> stretch) {
  /** A condition in words, and whether it holds. */
  record Goal(String text, boolean met) {}

  static Figure of(String measure, double value) {
    return new Figure(measure, value, Markdown.number(value), Optional.empty(), Optional.empty());
  }

  static Figure seconds(double seconds) {
    return of("seconds", Math.ceil(seconds * 100) / 100);
  }

  /** A status that has to be the expected one. */
  static Figure status(String actual, String expected) {
    var goal = new Goal(expected, actual.equals(expected));
    return new Figure("status", Double.NaN, actual, Optional.of(goal), Optional.empty());
  }

  /**
   * Shown with its range. Of two in the middle it is one that misses, and a status must always
   * hold.
   */
  static Figure median(List<Figure> runs) {
    var sorted = runs.stream().sorted(Comparator.comparingDouble(Figure::value)).toList();
    Figure least = sorted.get(0);
    Figure most = sorted.get(runs.size() - 1);
    var middle =
        Double.isNaN(least.value)
            ? runs
            : sorted.subList((runs.size() - 1) / 2, runs.size() / 2 + 1);
    Figure median = middle.stream().filter(run -> !run.isMet()).findFirst().orElse(middle.get(0));
    String range = least.value < most.value ? " (%s to %s)".formatted(least.shown, most.shown) : "";
    return new Figure(
        median.measure, median.value, median.shown + range, median.target, median.stretch);
  }

  boolean isMet() {
    return target.map(Goal::met).orElse(true);
  }

  Figure atLeast(double limit) {
    return target("at least", limit, value >= limit);
  }

  Figure atMost(double limit) {
    return target("at most", limit, value <= limit);
  }

  Figure exactly(double expected) {
    return target("exactly", expected, value == expected);
  }

  Figure ideallyAtLeast(double limit) {
    return stretch("at least", limit, value >= limit);
  }

  Figure ideallyAtMost(double limit) {
    return stretch("at most", limit, value <= limit);
  }

  Figure ideallyUnder(double limit) {
    return stretch("under", limit, value < limit);
  }

  /** The same condition, as a stretch goal only. */
  Figure ideally() {
    return new Figure(measure, value, shown, Optional.empty(), target);
  }

  private Figure target(String relation, double limit, boolean met) {
    return new Figure(measure, value, shown, goal(relation, limit, met), stretch);
  }

  private Figure stretch(String relation, double limit, boolean met) {
    return new Figure(measure, value, shown, target, goal(relation, limit, met));
  }

  private static Optional<Goal> goal(String relation, double limit, boolean met) {
    return Optional.of(new Goal(relation + " " + Markdown.number(limit), met));
  }
}
