package org.slotwise.internal.methods.oneslot;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;

/**
 * Weighted scores in fixed point, so that fractional prices can be whole numbers and every bound is
 * an exact sum of longs. Scores too large to leave that room are rounded up instead, which keeps
 * bounds valid. Every weight is 1.
 */
public final class ScaledScores extends Scores {
  /** About 100 MB in this form. */
  private static final long MAX_VOTES = 6_000_000;

  private static final int FINEST_SHIFT = 20;
  private static final int SAFE_BITS = 58;

  private final int shift;
  private final long grandTotal;

  public ScaledScores(Problem problem) {
    this(problem.scores(), shiftFor(problem));
  }

  private ScaledScores(Scores plain, int shift) {
    super(
        plain.talkCount(),
        LongStream.generate(() -> 1).limit(plain.ballotCount()).toArray(),
        IntStream.range(0, plain.ballotCount()).mapToObj(plain::talks).toArray(int[][]::new),
        IntStream.range(0, plain.ballotCount())
            .mapToObj(
                b -> Arrays.stream(plain.scores(b)).map(s -> scale(plain.weight(b) * s, shift)))
            .map(LongStream::toArray)
            .toArray(long[][]::new));
    this.shift = shift;
    grandTotal = IntStream.range(0, talkCount()).mapToLong(this::total).sum();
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
    return scale(units, shift);
  }

  private static long scale(long units, int shift) {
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

  /** The sum of all scores. No price may lie further from zero than this. */
  public long grandTotal() {
    return grandTotal;
  }

  /** Raises each ballot's best score to this talk's, and returns the sum of the rises. */
  public long cover(int talk, long[] best) {
    int[] fans = fans(talk);
    long[] fanScores = fanScores(talk);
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
    long[] fanScores = fanScores(talk);
    long gain = 0;
    for (int i = 0; i < fans.length; i++) {
      gain += Math.max(0, fanScores[i] - best[fans[i]]);
    }
    return gain;
  }

  /** These talks as one slot. Costs O(ballots + their votes). */
  public Column column(int... talks) {
    return new Column(talks, talks.length, valueOf(talks));
  }
}
