package org.slotwise.internal.methods.oneslot;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;

/**
 * Weighted scores in fixed point, so that fractional prices can be whole numbers and every bound is
 * an exact sum of longs. Scores too large to leave that room are rounded up instead, which keeps
 * bounds valid. Arrays are shared: do not change them.
 */
public final class ScaledScores {
  /** About 100 MB in this form. */
  private static final long MAX_VOTES = 6_000_000;

  private static final int FINEST_SHIFT = 20;
  private static final int SAFE_BITS = 58;

  private final Scores scores;
  private final int shift;
  private final long[][] byBallot;
  private final long[][] byTalk;
  private final long[] totals;
  private final long grandTotal;

  public ScaledScores(Problem problem) {
    scores = problem.scores();
    shift = shiftFor(problem);
    byBallot = new long[scores.ballotCount()][];
    for (int ballot = 0; ballot < byBallot.length; ballot++) {
      long weight = scores.weight(ballot);
      long[] plain = scores.scores(ballot);
      byBallot[ballot] = new long[plain.length];
      Arrays.setAll(byBallot[ballot], vote -> scale(weight * plain[vote]));
    }
    byTalk = new long[scores.talkCount()][];
    for (int talk = 0; talk < byTalk.length; talk++) {
      int[] fans = scores.fans(talk);
      long[] plain = scores.fanScores(talk);
      byTalk[talk] = new long[fans.length];
      Arrays.setAll(byTalk[talk], fan -> scale(scores.weight(fans[fan]) * plain[fan]));
    }
    totals = Arrays.stream(byTalk).mapToLong(some -> Arrays.stream(some).sum()).toArray();
    grandTotal = Arrays.stream(totals).sum();
  }

  /** Why the problem's scores cannot be held in this form, or empty if they can. */
  public static Optional<String> whyNot(Problem problem) {
    long votes =
        problem.line().isPresent()
            ? (long) problem.line().get().attendeeCount() * problem.talkCount()
            : problem.scores().voteCount();
    return votes <= MAX_VOTES && problem.hasScores()
        ? Optional.empty()
        : Optional.of(
            "it holds at most %s scores, and these ballots have %s.\nMaybe use --method auto."
                .formatted(MAX_VOTES, votes));
  }

  /** A bound adds one term for each talk and place, none of them above the grand total. */
  private static int shiftFor(Problem problem) {
    Scores scores = problem.scores();
    double total = 1;
    double terms = 2.0 + problem.grid().placeCount() + problem.slotCount();
    for (int talk = 0; talk < scores.talkCount(); talk++) {
      total += (double) scores.total(talk);
      terms += problem.lengths().longest(talk);
    }
    return Math.min(FINEST_SHIFT, SAFE_BITS - Math.getExponent(total * terms));
  }

  /** The least scaled value that anything worth this many of the problem's units can have. */
  public long scale(long units) {
    return shift >= 0 ? units << shift : -(-units >> -shift);
  }

  /** The most units that anything of this scaled value can be worth. */
  public long unscale(long scaled) {
    return shift >= 0 ? scaled >> shift : Math.min(scaled, Long.MAX_VALUE >> -shift) << -shift;
  }

  /** Whether no score was rounded. */
  public boolean isExact() {
    return shift >= 0;
  }

  public int ballotCount() {
    return byBallot.length;
  }

  public int talkCount() {
    return byTalk.length;
  }

  /** The ballot's talks from the best score down. */
  public int[] talks(int ballot) {
    return scores.talks(ballot);
  }

  public long[] scores(int ballot) {
    return byBallot[ballot];
  }

  public int[] fans(int talk) {
    return scores.fans(talk);
  }

  public long[] fanScores(int talk) {
    return byTalk[talk];
  }

  /** What the talk earns in a slot by itself. */
  public long total(int talk) {
    return totals[talk];
  }

  /** The sum of all scores. No price may lie further from zero than this. */
  public long grandTotal() {
    return grandTotal;
  }

  /** Raises each ballot's best score to this talk's, and returns the sum of the rises. */
  public long cover(int talk, long[] best) {
    int[] fans = fans(talk);
    long[] fanScores = byTalk[talk];
    long gain = 0;
    for (int i = 0; i < fans.length; i++) {
      long raised = Math.max(best[fans[i]], fanScores[i]);
      gain += raised - best[fans[i]];
      best[fans[i]] = raised;
    }
    return gain;
  }

  /** What {@link #cover} would return. */
  public long gain(int talk, long[] best) {
    int[] fans = fans(talk);
    long[] fanScores = byTalk[talk];
    long gain = 0;
    for (int i = 0; i < fans.length; i++) {
      gain += Math.max(0, fanScores[i] - best[fans[i]]);
    }
    return gain;
  }

  /** These talks as one slot. Costs O(ballots + their votes). */
  public Column column(int... talks) {
    long[] best = new long[ballotCount()];
    return new Column(
        talks, talks.length, IntStream.of(talks).mapToLong(t -> cover(t, best)).sum());
  }
}
