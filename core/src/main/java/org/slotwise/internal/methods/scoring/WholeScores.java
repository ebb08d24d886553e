package org.slotwise.internal.methods.scoring;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Problem;

/** {@link WholeTalks} for any ballots. It recounts only the fans of the talks that moved. */
final class WholeScores extends WholeTalks {
  /** By ballot and then by end, not weighted. */
  private final long[][] gains;

  private final int[] affected;
  private final boolean[] isAffected;
  private int affectedCount;
  private final long[] gained;

  /** Triples of ballot, end and the gain that stood there. */
  private long[] log = new long[3 * 64];

  private int logSize;

  WholeScores(Problem problem) {
    super(problem);
    gains = new long[scores.ballotCount()][ends];
    affected = new int[gains.length];
    isAffected = new boolean[gains.length];
    gained = new long[gains.length];
  }

  @Override
  void noteMoved(int talk) {
    for (int ballot : scores.fans(talk)) {
      if (!isAffected[ballot]) {
        isAffected[ballot] = true;
        affected[affectedCount++] = ballot;
      }
    }
    work += 2L * scores.fans(talk).length;
  }

  @Override
  long recount(int end) {
    for (int i = 0; i < ending.size(end); i++) {
      offer(ending.get(end, i), end);
    }
    long change = 0;
    for (int i = 0; i < affectedCount; i++) {
      int ballot = affected[i];
      long old = gains[ballot][end];
      if (gained[ballot] != old) {
        if (logSize == log.length) {
          log = Arrays.copyOf(log, 2 * logSize);
        }
        log[logSize++] = ballot;
        log[logSize++] = end;
        log[logSize++] = old;
        gains[ballot][end] = gained[ballot];
        change += scores.weight(ballot) * (gained[ballot] - old);
      }
      gained[ballot] = 0;
    }
    work += 10 + 4L * affectedCount;
    return change;
  }

  private void offer(int talk, int end) {
    int[] fans = scores.fans(talk);
    long[] fanScores = scores.fanScores(talk);
    int start = startOf[talk];
    for (int i = 0; i < fans.length; i++) {
      int ballot = fans[i];
      if (isAffected[ballot]) {
        long gain = fanScores[i];
        for (int during = start + 1; during < end; during++) {
          gain -= gains[ballot][during];
        }
        gained[ballot] = Math.max(gained[ballot], gain);
        work += 4 + end - start;
      }
    }
    work += 2L * fans.length;
  }

  @Override
  int logSize() {
    return logSize;
  }

  @Override
  void closeLog(boolean restore) {
    for (int i = 0; restore && i < logSize; i += 3) {
      gains[(int) log[i]][(int) log[i + 1]] = log[i + 2];
    }
    work += logSize;
    logSize = 0;
    while (affectedCount > 0) {
      isAffected[affected[--affectedCount]] = false;
    }
  }
}
