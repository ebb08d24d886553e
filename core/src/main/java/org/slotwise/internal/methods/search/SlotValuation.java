package org.slotwise.internal.methods.search;

import java.util.Arrays;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.scoring.Scorer;
import org.slotwise.internal.methods.scoring.Slices;

/** The {@link Valuation} where each slot counts by itself. */
final class SlotValuation implements Valuation {
  private final Board board;
  private final Slices pieces;
  private final Scorer scorer;
  private final long[] slotHashes;

  // The drafted move, slot by slot.
  private final int[] changedSlots;
  private final boolean[] isChanged;
  private final int[] leaving;
  private final int[] entering;
  private final long[] hashChanges;
  private int changedCount;
  private boolean severalInOneSlot;

  SlotValuation(Board board, Scorer scorer) {
    this.board = board;
    this.scorer = scorer;
    pieces = scorer.pieces();
    int slots = board.problem.slotCount();
    slotHashes = new long[slots];
    changedSlots = new int[slots];
    isChanged = new boolean[slots];
    leaving = new int[slots];
    entering = new int[slots];
    hashChanges = new long[slots];
    Arrays.fill(leaving, pieces.none());
    Arrays.fill(entering, pieces.none());
  }

  @Override
  public long change() {
    for (int i = 0; i < board.touchedCount(); i++) {
      int talk = board.touched(i);
      if (changesSlots(talk)) {
        note(talk, board.before(), leaving, -1);
        note(talk, board.after(), entering, 1);
      }
    }
    long change = 0;
    long shuffled = 0;
    for (int i = 0; i < changedCount; i++) {
      int slot = changedSlots[i];
      if (severalInOneSlot) {
        shuffled += mix(slotHashes[slot] + hashChanges[slot]) - mix(slotHashes[slot]);
      } else {
        change += scorer.worth(slot, leaving[slot], entering[slot]) - scorer.held(leaving[slot]);
      }
      isChanged[slot] = false;
      leaving[slot] = pieces.none();
      entering[slot] = pieces.none();
      hashChanges[slot] = 0;
    }
    changedCount = 0;
    severalInOneSlot = false;
    // Equal hashes mean that whole slots only traded their talks, which is worth nothing.
    return shuffled == 0 ? change : changeByTrying();
  }

  private long changeByTrying() {
    long change = shift(board.before(), board.after());
    shift(board.after(), board.before());
    return change;
  }

  @Override
  public long accept() {
    return shift(board.before(), board.after());
  }

  private long shift(Assignment from, Assignment to) {
    long change = 0;
    for (int i = 0; i < board.touchedCount(); i++) {
      int talk = board.touched(i);
      for (int offset = 0; changesSlots(talk) && offset < from.length(talk); offset++) {
        change -= scorer.held(pieces.of(talk, offset));
        scorer.remove(from.start(talk) + offset, pieces.of(talk, offset));
        slotHashes[from.start(talk) + offset] -= mix(talk);
      }
    }
    for (int i = 0; i < board.touchedCount(); i++) {
      int talk = board.touched(i);
      for (int offset = 0; changesSlots(talk) && offset < to.length(talk); offset++) {
        scorer.add(to.start(talk) + offset, pieces.of(talk, offset));
        change += scorer.held(pieces.of(talk, offset));
        slotHashes[to.start(talk) + offset] += mix(talk);
      }
    }
    return change;
  }

  private boolean changesSlots(int talk) {
    return board.before().start(talk) != board.after().start(talk);
  }

  private void note(int talk, Assignment program, int[] pieceBySlot, int sign) {
    for (int offset = 0; offset < program.length(talk); offset++) {
      int slot = program.start(talk) + offset;
      if (!isChanged[slot]) {
        isChanged[slot] = true;
        changedSlots[changedCount++] = slot;
      }
      severalInOneSlot |= pieceBySlot[slot] != pieces.none();
      pieceBySlot[slot] = pieces.of(talk, offset);
      hashChanges[slot] += sign * mix(talk);
    }
  }

  private static long mix(long number) {
    long mixed = (number + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }
}
