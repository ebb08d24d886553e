package org.slotwise.internal.reports.service;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.slotwise.internal.input.problem.Line;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.model.Millionths;
import org.slotwise.result.Report;

/**
 * Finds the pairs of parallel talks that cost their common fans the most.
 *
 * <p>A pair costs no more than its less wanted talk is worth, so most pairs are never counted. Only
 * a slot's 100 most wanted talks are paired, which keeps the work linear in the votes.
 */
final class Clashes {
  private static final int MAX_PAIRED = 100;

  private record Found(String slot, String first, String second, BigDecimal voters, BigDecimal cost)
      implements Report.Clash {}

  /** Over those who want both talks, in the problem's units. */
  private record Overlap(long weight, long lowerScores) {}

  private final Problem problem;
  private final Lineup lineup;
  private final long[] totals;
  private final List<Report.Clash> worst = new ArrayList<>();

  private Clashes(Problem problem, Lineup lineup, long[] totals) {
    this.problem = problem;
    this.lineup = lineup;
    this.totals = totals;
  }

  static List<Report.Clash> worst(Problem problem, Lineup lineup, long[] totals) {
    var clashes = new Clashes(problem, lineup, totals);
    for (int slot = 0; slot < lineup.slotCount(); slot++) {
      clashes.search(slot);
    }
    return List.copyOf(clashes.worst);
  }

  private void search(int slot) {
    var talks =
        Arrays.stream(lineup.talks(slot))
            .boxed()
            .sorted(Comparator.comparingLong(talk -> -totals[talk]))
            .limit(MAX_PAIRED)
            .toList();
    for (int lesser = 1; lesser < talks.size(); lesser++) {
      int talk = talks.get(lesser);
      if (makesTheList(inVotes(totals[talk], lineup.turns(talk)))) {
        for (int other : talks.subList(0, lesser)) {
          consider(slot, Math.min(talk, other), Math.max(talk, other));
        }
      }
    }
  }

  private void consider(int slot, int first, int second) {
    Overlap overlap =
        problem
            .line()
            .map(line -> overlap(line, first, second))
            .orElseGet(() -> overlap(problem.scores(), first, second));
    if (overlap.lowerScores() == 0) {
      return;
    }
    int[] shared =
        Arrays.stream(lineup.slots(first))
            .filter(own -> Arrays.binarySearch(lineup.slots(second), own) >= 0)
            .toArray();
    if (shared[0] != slot) {
      return;
    }
    var cost = inVotes(overlap.lowerScores(), lineup.turnsIn(shared.length));
    if (makesTheList(cost)) {
      var conference = problem.conference();
      worst.add(
          new Found(
              slotId(slot, first, second),
              conference.talks().get(first).id(),
              conference.talks().get(second).id(),
              Census.times(overlap.weight(), problem.units().weightStep()),
              cost));
      worst.sort(Comparator.comparing(Report.Clash::cost).reversed());
      worst.subList(Math.min(worst.size(), Reporter.LISTED), worst.size()).clear();
    }
  }

  /** Under a step, the row of opening hours in which the later talk starts. */
  private String slotId(int slot, int first, int second) {
    if (!problem.grid().isStepped()) {
      return problem.conference().slots().get(slot).id();
    }
    return lineup
        .offers(lineup.slots(first)[0] == slot ? first : second)
        .get(0)
        .rows()
        .get(0)
        .slot();
  }

  private boolean makesTheList(BigDecimal cost) {
    var least =
        worst.size() < Reporter.LISTED ? BigDecimal.ZERO : worst.get(worst.size() - 1).cost();
    return cost.compareTo(least) > 0;
  }

  private BigDecimal inVotes(long steps, int slots) {
    return Millionths.plain(problem.units().toDecimal(steps).multiply(BigDecimal.valueOf(slots)));
  }

  private static Overlap overlap(Scores scores, int first, int second) {
    int[] fans = scores.fans(first);
    int[] others = scores.fans(second);
    long weight = 0;
    long lowerScores = 0;
    int j = 0;
    for (int i = 0; i < fans.length; i++) {
      while (j < others.length && others[j] < fans[i]) {
        j++;
      }
      if (j < others.length && others[j] == fans[i]) {
        long lower = Math.min(scores.fanScores(first)[i], scores.fanScores(second)[j]);
        weight += scores.weight(fans[i]);
        lowerScores += scores.weight(fans[i]) * lower;
      }
    }
    return new Overlap(weight, lowerScores);
  }

  private static Overlap overlap(Line line, int first, int second) {
    long left = Math.min(line.talkPosition(first), line.talkPosition(second));
    long right = Math.max(line.talkPosition(first), line.talkPosition(second));
    // Only a talk at one end of the line is worth nothing, and only to those at the other.
    int from = right == line.span() ? line.countUpToMiddle(0, 0) : 0;
    int to = left == 0 ? line.countUpToMiddle(line.span() - 1, line.span()) : line.attendeeCount();
    return new Overlap(line.weight(from, to), line.overlap(left, right));
  }
}
