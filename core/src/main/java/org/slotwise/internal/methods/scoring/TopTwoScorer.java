package org.slotwise.internal.methods.scoring;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Scores;

/**
 * Keeps each ballot's best and second best talk in each slot. A change matters only to ballots that
 * rank the piece that high, and only for the talks that they rank above their second best, which
 * are the start of the sorted ballot. Takes O(slots x (talks + ballots)) memory.
 */
abstract class TopTwoScorer extends Scorer {
  final Scores scores;

  /** For each slot and talk, what it would add there. */
  final long[][] gain;

  final long[][] best;
  final long[][] second;
  final int[][] bestPiece;

  /** For each slot and talk, its piece there or none. A slot holds a talk only once. */
  private final int[][] present;

  TopTwoScorer(Scores scores, Slices pieces, int slotCount) {
    super(pieces, slotCount);
    this.scores = scores;
    int talks = scores.talkCount();
    long[] totals = new long[talks + 1];
    Arrays.setAll(totals, talk -> talk < talks ? scores.total(talk) : 0);
    gain = new long[slotCount][];
    Arrays.setAll(gain, slot -> totals.clone());

    best = new long[slotCount][scores.ballotCount()];
    second = new long[slotCount][scores.ballotCount()];
    bestPiece = new int[slotCount][scores.ballotCount()];
    present = new int[slotCount][talks];
    for (int slot = 0; slot < slotCount; slot++) {
      Arrays.fill(bestPiece[slot], pieces.none());
      Arrays.fill(present[slot], pieces.none());
    }
  }

  static double bytes(Scores scores, int slotCount) {
    return slotCount * (12.0 * scores.talkCount() + 20.0 * scores.ballotCount());
  }

  long workPerFan() {
    return 4;
  }

  /** Hears that a band of the ballot's scores has come to rest on the piece alone, or ceased to. */
  void noteHeld(int piece, int ballot, long low, long high, long weight) {}

  @Override
  void enter(int slot, int piece) {
    int talk = pieces.talk(piece);
    present[slot][talk] = piece;
    int[] fans = scores.fans(talk);
    long[] fanScores = scores.fanScores(talk);
    for (int i = 0; i < fans.length; i++) {
      int ballot = fans[i];
      if (fanScores[i] > best[slot][ballot]) {
        revise(slot, ballot, piece, fanScores[i], best[slot][ballot]);
      } else if (fanScores[i] > second[slot][ballot]) {
        revise(slot, ballot, bestPiece[slot][ballot], best[slot][ballot], fanScores[i]);
      }
    }
    work += workPerFan() * fans.length;
  }

  @Override
  void leave(int slot, int piece) {
    int talk = pieces.talk(piece);
    present[slot][talk] = pieces.none();
    int[] fans = scores.fans(talk);
    long[] fanScores = scores.fanScores(talk);
    for (int i = 0; i < fans.length; i++) {
      if (fanScores[i] >= second[slot][fans[i]]) {
        findTopTwo(slot, fans[i]);
      }
    }
    work += workPerFan() * fans.length;
  }

  private void findTopTwo(int slot, int ballot) {
    int[] talks = scores.talks(ballot);
    long[] own = scores.scores(ballot);
    int top = nextPresent(slot, talks, 0);
    if (top == talks.length) {
      revise(slot, ballot, pieces.none(), 0, 0);
      return;
    }
    int next = nextPresent(slot, talks, top + 1);
    revise(slot, ballot, present[slot][talks[top]], own[top], next < own.length ? own[next] : 0);
  }

  private int nextPresent(int slot, int[] talks, int from) {
    int at = from;
    while (at < talks.length && present[slot][talks[at]] == pieces.none()) {
      at++;
    }
    return at;
  }

  private void revise(int slot, int ballot, int piece, long newBest, long newSecond) {
    long weight = scores.weight(ballot);
    long oldBest = best[slot][ballot];
    long oldSecond = second[slot][ballot];
    int oldPiece = bestPiece[slot][ballot];
    if (oldPiece == piece && oldBest == newBest) {
      int sign = Long.signum(oldSecond - newSecond);
      long low = Math.min(oldSecond, newSecond);
      noteHeld(piece, ballot, low, Math.max(oldSecond, newSecond), sign * weight);
    } else {
      int sign = Long.signum(oldBest - newBest);
      long low = Math.min(oldBest, newBest);
      addBand(gain[slot], ballot, low, Math.max(oldBest, newBest), sign * weight);
      noteHeld(oldPiece, ballot, oldSecond, oldBest, -weight);
      noteHeld(piece, ballot, newSecond, newBest, weight);
    }
    held[oldPiece] -= weight * (oldBest - oldSecond);
    held[piece] += weight * (newBest - newSecond);
    best[slot][ballot] = newBest;
    second[slot][ballot] = newSecond;
    bestPiece[slot][ballot] = piece;
  }

  /** Adds to each talk's entry the weighted part of its score that lies between two levels. */
  final void addBand(long[] row, int ballot, long low, long high, long weight) {
    int[] talks = scores.talks(ballot);
    long[] own = scores.scores(ballot);
    int vote = 0;
    for (; low < high && vote < own.length && own[vote] > low; vote++) {
      row[talks[vote]] += weight * (Math.min(own[vote], high) - low);
    }
    work += 15 + 2L * vote;
  }
}
