package org.slotwise.internal.reports.forecast;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.internal.reports.service.Reporter;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;
import org.slotwise.model.Program;
import org.slotwise.result.Forecast;
import org.slotwise.result.Report;

/**
 * Estimates how a program will serve attendees who did not vote, by five-fold cross-validation.
 *
 * <p>The voters are dealt into five folds. A program is fitted to every four and scored on the
 * fifth, and each share is taken over the wishes of all five rounds. It assumes that those who did
 * not vote are like those who did. Costs five solves.
 */
public final class Forecaster {
  /** Also the fewest voters that give a forecast. */
  public static final int FOLDS = 5;

  private record Shares(
      double voters, double others, double random, double hops, double missedIfStaying)
      implements Forecast {}

  /** Wishes, and how many of them are missed, summed over the rounds. */
  private static final class Tally {
    private double wishes;
    private double missed;

    void add(Report report, double served) {
      wishes += report.wishes().doubleValue();
      missed += report.wishes().doubleValue() - served;
    }

    double share() {
      return wishes > 0 ? Math.max(0, missed / wishes) : 0;
    }
  }

  private Forecaster() {}

  /** Empty with too few voters, or if a round ends without a program. */
  public static Optional<Forecast> estimate(
      Conference conference,
      BiFunction<Problem, Budget, Optional<Assignment>> solve,
      Budget budget) {
    int[] voters = voters(conference);
    if (voters.length < FOLDS) {
      return Optional.empty();
    }
    int[] rank = Order.shuffled(voters.length, new SplittableRandom(budget.seed()));
    var fitted = new Tally();
    var others = new Tally();
    var random = new Tally();
    var staying = new Tally();
    double hops = 0;
    for (int round = 0; round < FOLDS; round++) {
      int fold = round;
      Problem training = problemOf(conference, voters, i -> rank[i] % FOLDS != fold);
      Optional<Assignment> solved =
          budget.isInterrupted()
              ? Optional.empty()
              : solve.apply(training, budget.part(1.0 / (FOLDS - round)));
      if (solved.isEmpty()) {
        return Optional.empty();
      }
      Program program = training.programOf(solved.get());
      Report own = Reporter.report(training, program);
      Problem rest = problemOf(conference, voters, i -> rank[i] % FOLDS == fold);
      Report heldOut = Reporter.report(rest, program);
      hops += Checker.hops(rest, program).doubleValue();
      staying.add(heldOut, servedIfStaying(rest, solved.get()));
      fitted.add(own, own.served().doubleValue());
      others.add(heldOut, heldOut.served().doubleValue());
      random.add(heldOut, heldOut.randomValue());
    }
    return Optional.of(
        new Shares(
            fitted.share(),
            others.share(),
            random.share(),
            others.wishes > 0 ? hops / others.wishes : 0,
            staying.share()));
  }

  /** What the voters get if each spends every block in the one room that offers them most. */
  private static double servedIfStaying(Problem problem, Assignment program) {
    Ballots ballots = problem.conference().ballots();
    Grid grid = problem.grid();
    double[] offered = new double[grid.blockCount() * grid.roomCount()];
    double served = 0;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      Arrays.fill(offered, 0);
      double[] best = new double[grid.blockCount()];
      for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
        int talk = ballots.talkOf(attendee, vote);
        if (program.runs(talk)) {
          int block = grid.block(program.start(talk));
          int session = block * grid.roomCount() + program.room(talk);
          double score = (double) ballots.scoreInMillionths(attendee, vote) / Millionths.ONE;
          offered[session] += score * (grid.isStepped() ? 1 : program.length(talk));
          best[block] = Math.max(best[block], offered[session]);
        }
      }
      served += ballots.weight(attendee).doubleValue() * Arrays.stream(best).sum();
    }
    return served;
  }

  private static int[] voters(Conference conference) {
    Ballots ballots = conference.ballots();
    return IntStream.range(0, ballots.size())
        .filter(attendee -> ballots.weightInMillionths(attendee) > 0)
        .filter(
            attendee ->
                IntStream.range(0, ballots.voteCount(attendee))
                    .anyMatch(vote -> !conference.isWithdrawn(ballots.talkOf(attendee, vote))))
        .toArray();
  }

  private static Problem problemOf(Conference conference, int[] voters, IntPredicate chosen) {
    int[] attendees =
        IntStream.range(0, voters.length).filter(chosen).map(i -> voters[i]).toArray();
    return Problem.of(
        conference.toBuilder().ballots(subset(conference.ballots(), attendees)).build());
  }

  private static Ballots subset(Ballots all, int[] attendees) {
    if (all.span().isPresent()) {
      var onLine = Ballots.onLine(all.span().get());
      for (int attendee : attendees) {
        onLine.add(
            all.attendee(attendee), all.weight(attendee), all.position(attendee).orElseThrow());
      }
      return onLine.build();
    }
    var scored = Ballots.builder(all.talks());
    for (int attendee : attendees) {
      int[] talks = new int[all.voteCount(attendee)];
      long[] scores = new long[talks.length];
      Arrays.setAll(talks, vote -> all.talkOf(attendee, vote));
      Arrays.setAll(scores, vote -> all.scoreInMillionths(attendee, vote));
      scored.addInMillionths(
          all.attendee(attendee), all.weightInMillionths(attendee), talks, scores);
    }
    return scored.build();
  }
}
