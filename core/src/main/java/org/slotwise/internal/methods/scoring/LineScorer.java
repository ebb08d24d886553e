package org.slotwise.internal.methods.scoring;

import org.slotwise.internal.input.problem.Line;

/**
 * For positions on a line. A talk wins the attendees between the midpoints to its two neighbours in
 * the slot, so a question costs O(rooms + log attendees), and no scores are stored.
 */
final class LineScorer extends Scorer {
  private final Line line;
  private final SlotMembers members;

  LineScorer(Line line, Slices pieces, int slotCount) {
    super(pieces, slotCount);
    this.line = line;
    members = new SlotMembers(slotCount);
  }

  @Override
  public long worth(int slot, int leaving, int entering) {
    if (entering == pieces.none()) {
      return 0;
    }
    long point = line.talkPosition(pieces.talk(entering));
    long left = Long.MIN_VALUE;
    long right = Long.MAX_VALUE;
    for (int i = 0; i < members.size(slot); i++) {
      int piece = members.get(slot, i);
      long other = line.talkPosition(pieces.talk(piece));
      if (piece != leaving && other <= point) {
        left = Math.max(left, other);
      } else if (piece != leaving) {
        right = Math.min(right, other);
      }
    }
    boolean hasLeft = left != Long.MIN_VALUE;
    boolean hasRight = right != Long.MAX_VALUE;
    int from = hasLeft ? line.countUpToMiddle(left, point) : 0;
    int to = hasRight ? line.countUpToMiddle(point, right) : line.attendeeCount();
    int split = hasLeft && hasRight ? line.countUpToMiddle(left, right) : hasLeft ? to : from;
    return line.earned(point, from, to)
        - (hasLeft ? line.earned(left, from, split) : 0)
        - (hasRight ? line.earned(right, split, to) : 0);
  }

  @Override
  void enter(int slot, int piece) {
    members.add(slot, piece);
    refreshHeld(slot);
  }

  @Override
  void leave(int slot, int piece) {
    members.remove(slot, piece);
    held[piece] = 0;
    refreshHeld(slot);
  }

  private void refreshHeld(int slot) {
    for (int i = 0; i < members.size(slot); i++) {
      int piece = members.get(slot, i);
      held[piece] = worth(slot, piece, piece);
    }
    work += members.size(slot) * workPerSwap() / 2;
  }

  @Override
  public long workPerSwap() {
    return 50L * (Integer.SIZE - Integer.numberOfLeadingZeros(line.attendeeCount() + 1));
  }
}
