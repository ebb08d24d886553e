package org.slotwise.internal.methods.solve;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.columns.ColumnSolver;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * Bounds the whole-talk value by columns, on a conference in which each talk earns an equal share
 * of its score in each of its steps. Whoever goes to whole talks collects every share there, and
 * never two at once, so that conference's value is no lower. It drops rules and changeovers.
 */
final class StepBound {
  /** Shares are whole numbers of this many parts, rounded up. Most talks' steps divide it. */
  private static final long PARTS = 720;

  /** Keeps the shares, which the model takes for millionths, well within its limits. */
  private static final double MOST_TOTAL = 1e12;

  private static final ZonedDateTime BEGINNING = Instant.EPOCH.atZone(ZoneOffset.UTC);

  private StepBound() {}

  static void offer(Problem problem, Incumbent incumbent, Budget budget) {
    if (problem.everyTalk().mapToDouble(problem::total).sum() > MOST_TOTAL / PARTS) {
      return;
    }
    Problem shared = Problem.of(inShares(problem));
    var columns = new ColumnSolver();
    if (columns.whyNot(shared).isEmpty()) {
      var own =
          new Incumbent(
              shared,
              Objective.VALUE,
              found -> {
                BigDecimal parts =
                    shared.units().toDecimal(found.bound()).movePointRight(2 * Millionths.DECIMALS);
                incumbent.offerBound(parts.longValueExact() / PARTS);
              });
      own.offer(new Assignment(shared.talkCount()));
      columns.solve(shared, own, budget.until(incumbent::isSettled));
    }
  }

  /** A step becomes a slot of one minute. */
  private static Conference inShares(Problem problem) {
    Grid grid = problem.grid();
    int[] steps = problem.everyTalk().map(talk -> fewestSteps(problem, talk)).toArray();
    var ids = IntStream.range(0, steps.length).mapToObj(Integer::toString).toList();
    var conference = Conference.builder().rooms(grid.roomCount());
    for (int talk = 0; talk < steps.length; talk++) {
      conference.talk(
          Talk.builder(ids.get(talk)).minutes(Math.max(1, steps[talk])).required(false).build());
    }
    var open = Stream.generate(ArrayList<String>::new).limit(grid.slotCount()).toList();
    for (var hours : grid.stretches()) {
      open.subList(grid.slotsBefore(hours.opens()), grid.slotsBefore(hours.closes()))
          .forEach(rooms -> rooms.add(Integer.toString(hours.room() + 1)));
    }
    for (int slot = 0; slot < open.size(); slot++) {
      if (!open.get(slot).isEmpty()) {
        conference.slot(
            Slot.builder(Integer.toString(slot))
                .times(BEGINNING.plusMinutes(slot), BEGINNING.plusMinutes(slot + 1L))
                .block("all")
                .rooms(open.get(slot))
                .build());
      }
    }
    Scores scores = problem.scores();
    var ballots = Ballots.builder(ids);
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      int[] talks = scores.talks(ballot);
      long[] whole = scores.scores(ballot);
      long[] shares = new long[talks.length];
      Arrays.setAll(
          shares,
          vote ->
              steps[talks[vote]] == 0
                  ? 0
                  : (whole[vote] * PARTS + steps[talks[vote]] - 1) / steps[talks[vote]]);
      ballots.addInMillionths(Integer.toString(ballot), scores.weight(ballot), talks, shares);
    }
    return conference.ballots(ballots.build()).build();
  }

  /** 0 for a talk that cannot run. */
  private static int fewestSteps(Problem problem, int talk) {
    return problem
        .everySlot()
        .filter(start -> problem.rules().allowsStart(talk, start))
        .map(start -> problem.lengths().taught(talk, start))
        .min()
        .orElse(0);
  }
}
