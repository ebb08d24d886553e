package org.slotwise.internal.input.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;

/**
 * Estimates each talk's audience. Not safe to share between threads.
 *
 * <p>In each slot an attendee goes to the best talk that they want, split evenly between ties, and
 * stays away if they want none. A long talk counts its fullest slot. Under a step they go to whole
 * talks, split evenly between their best choices. With an attendance, those who voted stand for
 * that many people. Without ballots, the talks' totals stand in. A talk with nothing beside it
 * draws everyone, and no talk more than its own capacity.
 */
public final class Audiences {
  /** Everyone, where nothing tells how many they are: enough to rank rooms by, and to fill none. */
  private static final double UNCOUNTED = 0.25;

  /** Shares of people are multiples of this, so that they add up alike in any order. */
  private static final double GRAIN = 0x1p-24;

  private final Problem problem;
  private final boolean hasVoters;
  private final double peoplePerWeight;
  private final double[] totals;
  private final double largestTotal;
  private final double everyone;
  private final long[] best;
  private final int[] ties;
  private final Agenda agenda = new Agenda();

  public Audiences(Problem problem) {
    this.problem = problem;
    Conference conference = problem.conference();
    Ballots ballots = conference.ballots();
    double asked = 0;
    double voters = 0;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      asked += (double) ballots.weightInMillionths(attendee);
      voters += ballots.voteCount(attendee) > 0 ? (double) ballots.weightInMillionths(attendee) : 0;
    }
    hasVoters = voters > 0;
    var attendance = conference.attendance();
    peoplePerWeight =
        attendance.isPresent() && hasVoters
            ? attendance.getAsInt() / voters * (double) problem.units().weightStep()
            : (double) problem.units().weightStep() / Millionths.ONE;
    totals = new double[problem.talkCount()];
    for (int talk = 0; talk < totals.length && !hasVoters; talk++) {
      var total = conference.talks().get(talk).votes();
      totals[talk] =
          conference.isWithdrawn(talk) ? 0 : total.map(BigDecimal::doubleValue).orElse(0.0);
    }
    largestTotal = Arrays.stream(totals).max().orElse(0);
    everyone =
        attendance.isPresent()
            ? attendance.getAsInt()
            : Math.max(asked / Millionths.ONE, largestTotal);
    best = new long[problem.line().isPresent() ? 0 : problem.scores().ballotCount()];
    ties = new int[best.length];
  }

  /** People by talk; 0 for one that is left out. Costs O(votes). */
  public static double[] of(Problem problem, Assignment program) {
    return new Audiences(problem).in(program);
  }

  public double[] in(Assignment program) {
    double[] people = new double[problem.talkCount()];
    var accompanied = new BitSet();
    for (int[] talks : taughtBySlot(program)) {
      double[] drawn = goByBallot() ? new double[talks.length] : inSlot(talks);
      for (int i = 0; i < talks.length; i++) {
        people[talks[i]] = Math.max(people[talks[i]], drawn[i]);
        if (talks.length > 1) {
          accompanied.set(talks[i]);
        }
      }
    }
    for (int ballot = 0; goByBallot() && ballot < problem.scores().ballotCount(); ballot++) {
      int[] talks = problem.scores().talks(ballot);
      double[] sent = sentBy(ballot, program);
      for (int vote = 0; vote < talks.length; vote++) {
        people[talks[vote]] += sent[vote];
      }
    }
    Arrays.setAll(people, t -> program.runs(t) ? admitted(t, people[t], !accompanied.get(t)) : 0);
    return people;
  }

  /**
   * Whether votes, totals or an attendance give a head count. If not, audiences only rank talks.
   */
  public boolean areCounted() {
    return everyone > 0;
  }

  /** Whether people are counted by {@link #sentBy}, and not by {@link #inSlot}. */
  public boolean goByBallot() {
    return hasVoters && problem.countsWholeTalks();
  }

  /** The audience of a talk that draws so many people when it has rivals. */
  public double admitted(int talk, double drawn, boolean runsAlone) {
    double people = !runsAlone ? drawn : areCounted() ? everyone : UNCOUNTED;
    return Math.min(people, problem.talk(talk).capacity().orElse(Integer.MAX_VALUE));
  }

  /** Whole people. Halves go up, also those that sums of thirds have left a hair short. */
  public static long rounded(double people) {
    return Math.round(people + 1e-4);
  }

  /** One past the last slot that people spend in the talk: its changeover does not count. */
  public int end(Assignment program, int talk) {
    return program.runs(talk) && problem.grid().isStepped()
        ? program.start(talk) + problem.lengths().taught(talk, program.start(talk))
        : program.end(talk);
  }

  /** The talks that people can be at in each slot, ascending. */
  public int[][] taughtBySlot(Assignment program) {
    var taught = program.copy();
    for (int talk = 0; talk < program.talkCount(); talk++) {
      taught.place(
          talk, program.start(talk), end(program, talk) - program.start(talk), program.room(talk));
    }
    return taught.bySlot(problem.slotCount());
  }

  /** The people that each of one slot's talks draws. */
  public double[] inSlot(int[] talks) {
    if (!hasVoters) {
      double wanted =
          Math.max(largestTotal, Arrays.stream(talks).mapToDouble(t -> totals[t]).sum());
      double scale =
          problem.conference().attendance().isPresent() && wanted > 0 ? everyone / wanted : 1;
      return Arrays.stream(talks).mapToDouble(talk -> totals[talk] * scale).toArray();
    }
    var line = problem.line();
    double[] drawn = line.isPresent() ? onLine(line.get(), talks) : scored(problem.scores(), talks);
    for (int i = 0; i < drawn.length; i++) {
      drawn[i] *= peoplePerWeight;
    }
    return drawn;
  }

  /**
   * The people that one of the merged ballots sends to each of its talks, which they attend whole.
   */
  public double[] sentBy(int ballot, Assignment program) {
    Scores scores = problem.scores();
    int[] talks = scores.talks(ballot);
    agenda.clear();
    for (int vote = 0; vote < talks.length; vote++) {
      if (program.runs(talks[vote])) {
        agenda.add(
            program.start(talks[vote]), end(program, talks[vote]), scores.scores(ballot)[vote]);
      }
    }
    agenda.settle();
    double[] shares = agenda.shares();
    double people = peoplePerWeight * (double) scores.weight(ballot);
    double[] sent = new double[talks.length];
    for (int vote = 0, added = 0; vote < talks.length; vote++) {
      if (program.runs(talks[vote])) {
        sent[vote] = Math.rint(people * shares[added++] / GRAIN) * GRAIN;
      }
    }
    return sent;
  }

  private double[] scored(Scores scores, int[] talks) {
    for (int talk : talks) {
      int[] fans = scores.fans(talk);
      for (int i = 0; i < fans.length; i++) {
        long score = scores.fanScores(talk)[i];
        if (score >= best[fans[i]]) {
          ties[fans[i]] = score > best[fans[i]] ? 1 : ties[fans[i]] + 1;
          best[fans[i]] = score;
        }
      }
    }
    double[] weights = new double[talks.length];
    for (int t = 0; t < talks.length; t++) {
      int[] fans = scores.fans(talks[t]);
      for (int i = 0; i < fans.length; i++) {
        if (scores.fanScores(talks[t])[i] == best[fans[i]]) {
          weights[t] += (double) scores.weight(fans[i]) / ties[fans[i]];
        }
      }
    }
    for (int talk : talks) {
      for (int fan : scores.fans(talk)) {
        best[fan] = 0;
      }
    }
    return weights;
  }

  private static double[] onLine(Line line, int[] talks) {
    long[] points =
        Arrays.stream(talks).mapToLong(line::talkPosition).sorted().distinct().toArray();
    int[] pointOf =
        Arrays.stream(talks).map(t -> Arrays.binarySearch(points, line.talkPosition(t))).toArray();
    int[] sharing = new int[points.length];
    Arrays.stream(pointOf).forEach(point -> sharing[point]++);
    double[] drawn = new double[points.length];
    int from = 0;
    for (int i = 0; i < points.length; i++) {
      boolean last = i + 1 == points.length;
      int nearer = last ? line.attendeeCount() : line.countUpToMiddle(points[i], points[i + 1] - 1);
      int to = last ? nearer : line.countUpToMiddle(points[i], points[i + 1]);
      drawn[i] += (double) line.weight(from, nearer) / sharing[i];
      if (!last) {
        double torn = (double) line.weight(nearer, to) / (sharing[i] + sharing[i + 1]);
        drawn[i] += torn;
        drawn[i + 1] += torn;
      }
      from = to;
    }
    return Arrays.stream(pointOf).mapToDouble(point -> drawn[point]).toArray();
  }
}
