package org.slotwise.internal.methods.interest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Ranking;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;

/** The voters as a sample of all who attend. */
public final class Turnout {
  private static final double USUAL_OTHERS = 9;

  /** Even if all have voted, sessions should hold together where that costs next to nothing. */
  private static final double FEWEST_OTHERS = 0.05;

  private static final int MOST_SAMPLED = 4000;

  /**
   * One voter's scores.
   *
   * @param people how many people the ballot counts for
   * @param damping less than 1, since on a long ballot two wishes in one slot often meet a third
   */
  record Wishes(Ranking ranking, double people, double damping) {}

  /** In random order. */
  final List<Wishes> sample = new ArrayList<>();

  private final double others;
  private final double pairLoss;

  public Turnout(Problem problem) {
    Conference conference = problem.conference();
    Ballots ballots = conference.ballots();
    int[] voters =
        Arrays.stream(Order.shuffled(ballots.size(), new SplittableRandom(0)))
            .filter(
                attendee ->
                    ballots.voteCount(attendee) > 0 && ballots.weightInMillionths(attendee) > 0)
            .toArray();
    double meanLength = problem.everyTalk().map(problem.lengths()::shortest).average().orElse(1);
    int sampled =
        Math.min(voters.length, Math.min(MOST_SAMPLED, 4_000_000 / problem.talkCount() + 1));
    double lost = 0;
    for (int attendee : Arrays.copyOf(voters, sampled)) {
      var ranking =
          Ranking.of(ballots, attendee, problem.units(), talk -> !conference.isWithdrawn(talk));
      long[] scores = ranking.scores();
      if (scores.length > 0) {
        double length = (double) Arrays.stream(scores).sum() / scores[0];
        var wishes =
            new Wishes(
                ranking,
                people(ballots, attendee),
                1 / (1 + 2 * length * meanLength / problem.slotCount()));
        sample.add(wishes);
        // A clash costs the lower score. Half a pair more keeps ballots of one talk from saying
        // that clashes are free.
        double lower =
            0.5 * scores[0]
                + IntStream.range(0, scores.length).mapToDouble(i -> (double) i * scores[i]).sum();
        lost += wishes.people * wishes.damping * lower;
      }
    }
    double people = Arrays.stream(voters).mapToDouble(attendee -> people(ballots, attendee)).sum();
    var attendance = conference.attendance();
    others =
        attendance.isPresent() && people > 0
            ? Math.max(FEWEST_OTHERS, attendance.getAsInt() / people - 1)
            : USUAL_OTHERS;
    double pairs = Math.max(1, 0.5 * problem.talkCount() * (problem.talkCount() - 1));
    pairLoss =
        lost
            / pairs
            * voters.length
            / Math.max(1, sampled)
            * Millionths.ONE
            / problem.units().weightStep();
  }

  private static double people(Ballots ballots, int attendee) {
    return (double) ballots.weightInMillionths(attendee) / Millionths.ONE;
  }

  /** How many attend without voting, for each who voted. */
  public double othersPerVoter() {
    return others;
  }

  /** The value that the others lose when a usual pair of talks clashes; 1 if nobody voted. */
  public double usualClash() {
    return sample.isEmpty() ? 1 : others * pairLoss;
  }
}
