package org.slotwise.internal.methods.scoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;

/** {@link WholeTalks} for ballots that give all their talks one score, 64 ballots to a word. */
final class WholeApprovals extends WholeTalks {
  private final int words;
  private final long[][] fans;

  /** What one talk is worth to the ballots of each word, which is the same for all of them. */
  private final long[] worth;

  /** By end: who has just been to a talk. */
  private final long[][] gains;

  private final long[][] replaced;
  private final int[] replacedEnds;
  private int replacedCount;
  private final long[] free;

  WholeApprovals(Problem problem) {
    super(problem);
    long[] worths = worths(scores);
    int[] bits = BitSetScorer.bitsFor(worths);
    words = BitSetScorer.wordCount(bits);
    fans = new long[scores.talkCount()][words];
    worth = new long[words];
    for (int ballot = 0; ballot < bits.length; ballot++) {
      worth[bits[ballot] / 64] = worths[ballot];
      for (int talk : scores.talks(ballot)) {
        fans[talk][bits[ballot] / 64] |= 1L << bits[ballot];
      }
    }
    gains = new long[ends][words];
    replaced = new long[ends + 1][words];
    replacedEnds = new int[ends];
    free = new long[words];
  }

  /** Whether the ballots are approvals, and a talk has about a fan or more to a word. */
  static boolean suits(Problem problem) {
    Scores scores = problem.scores();
    long words = BitSetScorer.wordCount(BitSetScorer.bitsFor(worths(scores)));
    return IntStream.range(0, scores.ballotCount())
            .mapToObj(scores::scores)
            .allMatch(ballot -> ballot[0] == ballot[ballot.length - 1])
        && words * scores.talkCount() <= 2 * scores.voteCount();
  }

  private static long[] worths(Scores scores) {
    long[] worths = new long[scores.ballotCount()];
    Arrays.setAll(worths, ballot -> scores.weight(ballot) * scores.scores(ballot)[0]);
    return worths;
  }

  @Override
  long recount(int end) {
    long[] gained = replaced[replacedCount];
    Arrays.fill(gained, 0);
    for (int i = 0; i < ending.size(end); i++) {
      int talk = ending.get(end, i);
      System.arraycopy(fans[talk], 0, free, 0, words);
      for (int during = startOf[talk] + 1; during < end; during++) {
        if (ending.size(during) > 0) {
          long[] busy = gains[during];
          for (int word = 0; word < words; word++) {
            free[word] &= ~busy[word];
          }
          work += 4 + words / 2;
        }
      }
      for (int word = 0; word < words; word++) {
        gained[word] |= free[word];
      }
      work += 10 + words + end - startOf[talk];
    }
    long[] old = gains[end];
    long change = 0;
    long differing = 0;
    for (int word = 0; word < words; word++) {
      change += worth[word] * (Long.bitCount(gained[word]) - Long.bitCount(old[word]));
      differing |= gained[word] ^ old[word];
    }
    if (differing != 0) {
      gains[end] = gained;
      replaced[replacedCount] = old;
      replacedEnds[replacedCount++] = end;
    }
    work += 10 + 2L * words;
    return change;
  }

  @Override
  int logSize() {
    return replacedCount;
  }

  @Override
  void closeLog(boolean restore) {
    for (int i = 0; restore && i < replacedCount; i++) {
      long[] drafted = gains[replacedEnds[i]];
      gains[replacedEnds[i]] = replaced[i];
      replaced[i] = drafted;
    }
    replacedCount = 0;
  }
}
