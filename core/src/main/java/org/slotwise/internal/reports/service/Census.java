package org.slotwise.internal.reports.service;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Millionths;
import org.slotwise.result.Report;

/** How well each voter is served, summed up: a distribution, and those served worst. */
record Census(
    int voters, BigDecimal served, List<BigDecimal> distribution, List<Report.Voter> worstServed) {
  /** What a program is worth to one attendee at a time, in the problem's score steps. */
  interface Service {
    /** The most that the attendee can get from the talks on offer. */
    long served(int attendee);

    /** The sum of the attendee's best scores, as many as there is time for. */
    long possible(int attendee);
  }

  private static final int TENTHS = 10;

  private static final Comparator<Share> WORST_FIRST =
      Comparator.comparingDouble(Share::fraction)
          .thenComparingLong(share -> share.served() - share.possible())
          .thenComparingInt(Share::attendee);

  private record Share(int attendee, long served, long possible) {
    double fraction() {
      return (double) served / possible;
    }

    int band() {
      return served == possible ? TENTHS : Math.min(TENTHS - 1, (int) (10.0 * served / possible));
    }
  }

  private record Named(String attendee, BigDecimal served, BigDecimal possible)
      implements Report.Voter {}

  static Census of(Problem problem, Lineup lineup) {
    var ballots = problem.conference().ballots();
    Service service =
        problem.grid().isStepped()
            ? new WholeService(problem, lineup)
            : problem.line().isPresent()
                ? new LineService(problem, lineup)
                : new BallotService(problem, lineup);
    var worst = new PriorityQueue<>(WORST_FIRST.reversed());
    long weightStep = problem.units().weightStep();
    long[] bands = new long[TENTHS + 1];
    int voters = 0;
    var served = BigDecimal.ZERO;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      long weight = ballots.weightInMillionths(attendee) / weightStep;
      long possible = weight > 0 ? service.possible(attendee) : 0;
      if (possible > 0) {
        var share = new Share(attendee, service.served(attendee), possible);
        voters++;
        served =
            served.add(BigDecimal.valueOf(weight).multiply(BigDecimal.valueOf(share.served())));
        bands[share.band()] += weight;
        if (share.served() < possible) {
          worst.add(share);
        }
        if (worst.size() > Reporter.LISTED) {
          worst.remove();
        }
      }
    }
    return new Census(
        voters,
        Millionths.plain(served.multiply(problem.units().toDecimal(1))),
        Arrays.stream(bands).mapToObj(weight -> times(weight, weightStep)).toList(),
        worst.stream().sorted(WORST_FIRST).map(share -> named(problem, share)).toList());
  }

  private static Report.Voter named(Problem problem, Share share) {
    long step = problem.units().scoreStep();
    return new Named(
        problem.conference().ballots().attendee(share.attendee()),
        times(share.served(), step),
        times(share.possible(), step));
  }

  /** A count of steps, each of so many millionths. */
  static BigDecimal times(long steps, long step) {
    return Millionths.plain(Millionths.toDecimal(step).multiply(BigDecimal.valueOf(steps)));
  }
}
