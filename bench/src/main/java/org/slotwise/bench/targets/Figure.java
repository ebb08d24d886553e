package org.slotwise.bench.targets;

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
    return new Figure("status", 0, actual, Optional.of(goal), Optional.empty());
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
