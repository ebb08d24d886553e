package org.slotwise.internal.methods.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Ranking;

/**
 * Finds an order of the ballots along which, for every two talks x and y, the sign of u(x) - u(y)
 * moves one way only.
 *
 * <p>In such an order {@linkplain RankDistance distances} add up, and in no other. So the ballot
 * farthest from any one is an end: sort by distance from it, and check that the steps sum to the
 * whole. That takes O(votes × log talks). The first few ballots are tried first, which rejects
 * ballots with no structure at almost no cost.
 */
public final class SingleCrossing {
  private static final int FIRST_SAMPLE = 8;
  private static final int SAMPLE_GROWTH = 8;

  private final Profile profile;
  private final Optional<int[]> order;

  /** The number of ballots that were looked at. */
  private final int sample;

  private SingleCrossing(Profile profile) {
    this.profile = profile;
    RankDistance distance = distance();
    int count = Math.min(FIRST_SAMPLE, profile.size());
    Optional<int[]> found = sort(profile.rankings().subList(0, count), distance);
    while (found.isPresent() && count < profile.size()) {
      count = (int) Math.min(profile.size(), (long) count * SAMPLE_GROWTH);
      found = sort(profile.rankings().subList(0, count), distance);
    }
    order = found;
    sample = count;
  }

  /** Looks at the ballots of {@link Problem#scores}, so ask {@link Problem#hasScores} first. */
  public static SingleCrossing of(Problem problem) {
    return of(Profile.ofScores(problem));
  }

  public static SingleCrossing of(Profile profile) {
    return new SingleCrossing(profile);
  }

  static Optional<int[]> sort(List<Ranking> rankings, RankDistance distance) {
    if (rankings.isEmpty()) {
      return Optional.of(new int[0]);
    }
    Ranking end = rankings.get(farthestFirst(rankings, rankings.get(0), distance)[0]);
    int[] order = farthestFirst(rankings, end, distance);
    long left = distance.between(rankings.get(order[0]), end);
    for (int i = 1; i < order.length && left >= 0; i++) {
      left -= distance.between(rankings.get(order[i - 1]), rankings.get(order[i]));
    }
    return left == 0 ? Optional.of(order) : Optional.empty();
  }

  private static int[] farthestFirst(List<Ranking> rankings, Ranking from, RankDistance distance) {
    return Order.descending(
        rankings.stream().mapToLong(other -> distance.between(from, other)).toArray());
  }

  private RankDistance distance() {
    return new RankDistance(profile.talks().cardinality(), profile.talkLimit());
  }

  public boolean holds() {
    return order.isPresent();
  }

  /** The ballots in order, if it {@link #holds}. Shared: do not change it. */
  public int[] ballotOrder() {
    return order.orElseThrow();
  }

  /**
   * Every talk, by the first ballot's score, then the second's, and so on. If each ballot takes the
   * earliest of its best talks in a slot, each talk's ballots are consecutive in {@link
   * #ballotOrder}, and a later talk has later ballots.
   */
  public int[] talkOrder() {
    int[] talks = IntStream.range(0, profile.talkLimit()).toArray();
    long[] score = new long[talks.length];
    long[] keys = new long[talks.length];
    // Places where a run of talks that tie on all ballots so far begins.
    boolean[] begins = new boolean[talks.length + 1];
    begins[talks.length] = true;
    for (int ballot : ballotOrder()) {
      Ranking ranking = profile.rankings().get(ballot);
      for (int vote = 0; vote < ranking.talks().length; vote++) {
        score[ranking.talks()[vote]] = ranking.scores()[vote];
      }
      for (int start = 0, end = 1; end <= talks.length; end++) {
        keys[end - 1] = score[talks[end - 1]];
        score[talks[end - 1]] = 0;
        if (begins[end]) {
          splitRun(talks, keys, begins, start, end);
          start = end;
        }
      }
    }
    return talks;
  }

  private static void splitRun(int[] talks, long[] keys, boolean[] begins, int start, int end) {
    int differing = start + 1;
    while (differing < end && keys[differing] == keys[start]) {
      differing++;
    }
    if (differing == end) {
      return;
    }
    int[] run = Arrays.copyOfRange(talks, start, end);
    int[] byScore = Order.descending(Arrays.copyOfRange(keys, start, end));
    for (int i = 0; i < run.length; i++) {
      talks[start + i] = run[byScore[i]];
      begins[start + i] |= i > 0 && keys[start + byScore[i]] < keys[start + byScore[i - 1]];
    }
  }

  /**
   * Where {@link #ballotOrder} is cut into runs of ballots that rank the talks alike: 0, then the
   * end of each run.
   */
  public int[] alikeRuns() {
    int[] ballots = ballotOrder();
    List<Ranking> rankings = profile.rankings();
    RankDistance distance = distance();
    return IntStream.rangeClosed(0, ballots.length)
        .filter(
            i ->
                i == 0
                    || i == ballots.length
                    || distance.between(rankings.get(ballots[i - 1]), rankings.get(ballots[i])) > 0)
        .toArray();
  }

  /** Works out why there is no order; empty if there is one. */
  public Optional<Witness> witness() {
    return holds() ? Optional.empty() : Optional.of(CrossingWitness.among(profile, sample));
  }
}
