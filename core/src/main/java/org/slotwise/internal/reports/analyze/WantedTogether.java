package org.slotwise.internal.reports.analyze;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Line;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Overlaps;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.structure.SinglePeaked;
import org.slotwise.model.Ballots;
import org.slotwise.result.Analysis;

/** Finds the pairs of talks that would lose most by sharing a slot. */
final class WantedTogether {
  private static final int LISTED = 10;

  private record Pair(String first, String second, int attendees, BigDecimal loss)
      implements Analysis.Pair {}

  private record Clash(int first, int second, long loss) {}

  private final Problem problem;
  private final TreeSet<Clash> worst =
      new TreeSet<>(
          Comparator.comparingLong(Clash::loss)
              .reversed()
              .thenComparingInt(Clash::first)
              .thenComparingInt(Clash::second));

  private WantedTogether(Problem problem) {
    this.problem = problem;
  }

  static List<Analysis.Pair> top(Problem problem) {
    var search = new WantedTogether(problem);
    problem.line().ifPresentOrElse(search::tryNeighbours, search::tryPopular);
    return search.worst.stream().map(search::describe).toList();
  }

  /** A pair loses no more than any pair between its two talks. */
  private void tryNeighbours(Line line) {
    int[] axis = SinglePeaked.givenOrder(problem);
    for (int i = 0; i < axis.length; i++) {
      for (int j = i + 1; j < Math.min(axis.length, i + 1 + LISTED); j++) {
        long loss = line.overlap(line.talkPosition(axis[i]), line.talkPosition(axis[j]));
        offer(axis[i], axis[j], loss);
      }
    }
  }

  /** A pair loses no more than its less popular talk earns. */
  private void tryPopular() {
    long[] totals = problem.everyTalk().mapToLong(problem::total).toArray();
    int[] order = Order.descending(totals);
    for (int i = 1; i < order.length && totals[order[i]] > lossToBeat(); i++) {
      long[] overlaps = Overlaps.of(problem, order[i]);
      for (int j = 0; j < i; j++) {
        offer(order[i], order[j], overlaps[order[j]]);
      }
    }
  }

  private long lossToBeat() {
    return worst.size() < LISTED ? 0 : worst.last().loss();
  }

  private void offer(int talk, int other, long loss) {
    if (loss > lossToBeat()) {
      worst.add(new Clash(Math.min(talk, other), Math.max(talk, other), loss));
      if (worst.size() > LISTED) {
        worst.pollLast();
      }
    }
  }

  private Analysis.Pair describe(Clash clash) {
    Ballots ballots = problem.conference().ballots();
    long fans =
        IntStream.range(0, ballots.size())
            .filter(attendee -> wants(attendee, clash.first()) && wants(attendee, clash.second()))
            .count();
    return new Pair(
        ballots.talks().get(clash.first()),
        ballots.talks().get(clash.second()),
        (int) fans,
        problem.units().toDecimal(clash.loss()));
  }

  private boolean wants(int attendee, int talk) {
    Ballots ballots = problem.conference().ballots();
    if (problem.line().isPresent()) {
      return ballots.scoreInMillionths(attendee, talk) > 0;
    }
    for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
      if (ballots.talkOf(attendee, vote) == talk) {
        return true;
      }
    }
    return false;
  }
}
