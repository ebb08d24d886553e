package org.slotwise.internal.reports.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;
import org.slotwise.model.Program;

/**
 * The {@link Recount} under a step. Each attendee goes to the whole talks that are worth most
 * together and do not overlap, and among such choices takes one with the fewest hops.
 */
final class WholeRecount {
  private record Run(int talk, int room, int block, long start, long end) {}

  /** What an attendee has enjoyed so far, and at how many hops. */
  private record Day(BigDecimal score, long hops) {
    static final Day BEGUN = new Day(BigDecimal.ZERO, 0);

    Day or(Day other) {
      int order = score.compareTo(other.score);
      return order > 0 || (order == 0 && hops <= other.hops) ? this : other;
    }
  }

  private record Visit(Run run, long score) {}

  private record Finish(Run run, Day day) {}

  private final Conference conference;
  private final Map<Integer, Run> runs = new HashMap<>();
  private BigDecimal value = BigDecimal.ZERO;
  private BigDecimal hops = BigDecimal.ZERO;

  WholeRecount(Problem problem, Program program) {
    conference = problem.conference();
    Assignment placed = problem.assignmentOf(program);
    for (int talk = 0; talk < placed.talkCount(); talk++) {
      if (placed.runs(talk) && !conference.isWithdrawn(talk)) {
        long start = problem.grid().startSecond(placed.start(talk));
        runs.put(
            talk,
            new Run(
                talk,
                placed.room(talk),
                problem.grid().block(placed.start(talk)),
                start,
                start + problem.lengths().seconds(talk)));
      }
    }
    for (int attendee = 0; attendee < conference.ballots().size(); attendee++) {
      Day day = bestDay(wishes(attendee));
      var weight = BigDecimal.valueOf(conference.ballots().weightInMillionths(attendee));
      value = value.add(day.score.multiply(weight));
      hops = hops.add(BigDecimal.valueOf(day.hops).multiply(weight));
    }
  }

  BigDecimal value() {
    return Millionths.plain(value.movePointLeft(2 * Millionths.DECIMALS));
  }

  BigDecimal hops() {
    return Millionths.plain(hops.movePointLeft(Millionths.DECIMALS));
  }

  private List<Visit> wishes(int attendee) {
    Ballots ballots = conference.ballots();
    var wishes = new ArrayList<Visit>();
    if (ballots.span().isPresent()) {
      long span = Millionths.exact(ballots.span().get());
      long position = Millionths.exact(ballots.position(attendee).orElseThrow());
      runs.forEach(
          (talk, run) ->
              wishes.add(
                  new Visit(
                      run,
                      span
                          - Math.abs(
                              position
                                  - Millionths.exact(
                                      conference.talks().get(talk).position().orElseThrow())))));
    } else {
      for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
        Run run = runs.get(ballots.talkOf(attendee, vote));
        if (run != null) {
          wishes.add(new Visit(run, ballots.scoreInMillionths(attendee, vote)));
        }
      }
    }
    wishes.removeIf(wish -> wish.score <= 0);
    wishes.sort(Comparator.comparingLong(wish -> wish.run.start));
    return wishes;
  }

  private static Day bestDay(List<Visit> wishes) {
    var running = new PriorityQueue<Finish>(Comparator.comparingLong(finish -> finish.run.end));
    var byRoom = new HashMap<Integer, Day>();
    Day anywhere = Day.BEGUN;
    Day beforeBlock = Day.BEGUN;
    Day best = Day.BEGUN;
    int block = -1;
    for (Visit wish : wishes) {
      if (wish.run.block != block) {
        block = wish.run.block;
        beforeBlock = anywhere;
      }
      while (!running.isEmpty() && running.peek().run.end <= wish.run.start) {
        Finish over = running.poll();
        anywhere = anywhere.or(over.day);
        byRoom.merge(over.run.room, over.day, Day::or);
        beforeBlock = over.run.block < block ? beforeBlock.or(over.day) : beforeBlock;
      }
      Day before =
          beforeBlock
              .or(byRoom.getOrDefault(wish.run.room, Day.BEGUN))
              .or(new Day(anywhere.score, anywhere.hops + 1));
      Day after = new Day(before.score.add(BigDecimal.valueOf(wish.score)), before.hops);
      running.add(new Finish(wish.run, after));
      best = best.or(after);
    }
    return best;
  }
}
