package org.slotwise.internal.input.problem;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import org.slotwise.model.Rule;

/**
 * Finds a longer step that loses nothing. If every length and changeover is a multiple of it, and
 * rooms that are open together open a multiple of it apart, then moving each talk back to the
 * longer step makes no new overlap. The best value stays the same, on fewer and rounder starts.
 */
public final class CoarseStep {
  /** The rules that read only the order of talks and their rooms, and so survive that move. */
  private static final Set<Rule.Kind> TIMELESS =
      EnumSet.of(
          Rule.Kind.WITHDRAWN, Rule.Kind.ROOM, Rule.Kind.APART, Rule.Kind.BEFORE, Rule.Kind.ALONE);

  private static final long MINUTES_A_DAY = 24 * 60;

  private CoarseStep() {}

  /** The same problem on the longest such step, or this one if there is none. */
  public static Problem of(Problem problem) {
    Grid grid = problem.grid();
    var conference = problem.conference();
    if (!problem.countsWholeTalks()
        || !conference.rules().stream().allMatch(rule -> TIMELESS.contains(rule.kind()))) {
      return problem;
    }
    long step = 0;
    long changeover = 0;
    for (int talk = 0; talk < problem.talkCount(); talk++) {
      long own = problem.lengths().speakerChangeoverSeconds(talk);
      step = Units.gcd(Units.gcd(step, problem.lengths().seconds(talk)), own);
      changeover = Math.max(changeover, own);
    }
    long opened = 0;
    long busyUntil = Long.MIN_VALUE;
    for (var hours :
        grid.stretches().stream()
            .sorted(Comparator.comparingLong(Openings.Stretch::opens))
            .toList()) {
      step = hours.opens() < busyUntil ? Units.gcd(step, hours.opens() - opened) : step;
      opened = hours.opens();
      busyUntil = Math.max(busyUntil, hours.closes() + changeover);
    }
    if (step == grid.stepSeconds() || step % grid.stepSeconds() != 0 || step / 60 > MINUTES_A_DAY) {
      return problem;
    }
    // The given step decides whether there are places for all, and so which talks are required.
    return Problem.of(conference.toBuilder().step((int) (step / 60)).build())
        .withConstraints(problem.constraints());
  }
}
