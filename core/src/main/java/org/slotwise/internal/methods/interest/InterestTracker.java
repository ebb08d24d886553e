package org.slotwise.internal.methods.interest;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Draft;
import org.slotwise.internal.methods.objective.Tracker;

/**
 * Follows {@link Interest} with each talk's sum of weights to every slot, block and session.
 * Pricing a swap takes O(1), a move of k talks O(k^2), and making it O(k talks).
 */
final class InterestTracker implements Tracker {
  private final Interest interest;
  private final Grid grid;
  private Assignment program;

  // By part of the grid, and then by talk.
  private final int[][] covering;
  private final int[][] starting;
  private final int[][] inBlock;
  private final int[][] inSession;

  /** What each talk costs where it is, unless that is stale. */
  private final double[] own;

  private final int[] blockOf;
  private final int[] sessionOf;

  // The talk whose swaps are being scanned, and what it would cost in each slot and session.
  private int scanned = NONE;
  private boolean ownIsStale;
  private final double[] scannedInSlot;
  private final double[] scannedInSession;

  private long work;

  InterestTracker(Interest interest) {
    this.interest = interest;
    grid = interest.grid;
    program = new Assignment(interest.talks);
    covering = new int[grid.slotCount()][interest.talks];
    starting = interest.allSingle ? covering : new int[grid.slotCount()][interest.talks];
    inBlock = new int[grid.blockCount()][interest.talks];
    inSession = new int[interest.sessionCount()][interest.talks];
    own = new double[interest.talks];
    blockOf = new int[interest.talks];
    sessionOf = new int[interest.talks];
    scannedInSlot = new double[grid.slotCount()];
    scannedInSession = new double[inSession.length];
  }

  @Override
  public double reset(Assignment start) {
    for (int talk = 0; talk < interest.talks; talk++) {
      follow(talk, start);
    }
    return IntStream.range(0, interest.talks).mapToDouble(talk -> cost(talk, program)).sum() / 2;
  }

  /**
   * The tables price each talk against the others' old places, which is then put right pair by
   * pair.
   */
  @Override
  public double change(Draft draft) {
    Assignment after = draft.after();
    double change = 0;
    for (int i = 0; i < draft.touchedCount(); i++) {
      int talk = draft.touched(i);
      change += cost(talk, after) - cost(talk, program);
      for (int j = 0; j < i; j++) {
        int other = draft.touched(j);
        change +=
            interest.pair(talk, after, other, after)
                - interest.pair(talk, after, other, program)
                - interest.pair(talk, program, other, after)
                + interest.pair(talk, program, other, program);
      }
    }
    work += draft.touchedCount() * (50L + 25L * draft.touchedCount());
    return change;
  }

  @Override
  public void accept(Draft draft) {
    for (int i = 0; i < draft.touchedCount(); i++) {
      follow(draft.touched(i), draft.after());
    }
  }

  private void follow(int talk, Assignment to) {
    if (program.start(talk) != to.start(talk)) {
      countInSlots(talk, program, -1);
      countInSlots(talk, to, 1);
    }
    if (interest.blockPrice > 0) {
      shift(interest.clash, inBlock, talk, block(talk, program), block(talk, to));
      shift(interest.bond, inSession, talk, session(talk, program), session(talk, to));
    }
    program.place(talk, to.start(talk), to.length(talk), to.room(talk));
    blockOf[talk] = block(talk, to);
    sessionOf[talk] = session(talk, to);
    scanned = NONE;
    ownIsStale = true;
  }

  private void countInSlots(int talk, Assignment in, int sign) {
    for (int slot = in.start(talk); slot < in.end(talk); slot++) {
      work += interest.clash.addTo(covering[slot], talk, sign);
    }
    if (!interest.allSingle && in.runs(talk)) {
      work += interest.clash.addTo(starting[in.start(talk)], talk, sign);
    }
  }

  private void shift(PairWeights weights, int[][] sums, int talk, int from, int to) {
    if (from != to) {
      work += from == NONE ? 0 : weights.addTo(sums[from], talk, -1);
      work += to == NONE ? 0 : weights.addTo(sums[to], talk, 1);
    }
  }

  private int block(int talk, Assignment in) {
    return in.runs(talk) ? grid.block(in.start(talk)) : NONE;
  }

  private int session(int talk, Assignment in) {
    return !in.runs(talk)
        ? NONE
        : inSession.length == 1 ? 0 : block(talk, in) * grid.roomCount() + in.room(talk);
  }

  /** The talk's pairs with all others as they stand now, if it were where that program has it. */
  private double cost(int talk, Assignment in) {
    if (!in.runs(talk)) {
      return 0;
    }
    int start = in.start(talk);
    long overlaps = covering[start][talk];
    for (int slot = start + 1; slot < in.end(talk); slot++) {
      overlaps += starting[slot][talk];
    }
    return interest.overlapPrice * overlaps
        + interest.blockPrice
            * ((double) inBlock[grid.block(start)][talk] - inSession[session(talk, in)][talk]);
  }

  @Override
  public boolean scansSwaps() {
    return true;
  }

  @Override
  public double swapChange(int talk, int other) {
    if (talk != scanned) {
      scan(talk);
    }
    int slot = program.start(talk);
    int otherSlot = program.start(other);
    double change = -own[talk] - own[other];
    // The tables count each as sharing the place of the one that it replaces.
    double inBlockToo = interest.blockPrice * interest.clash.of(talk, other);
    double overlap = interest.overlapPrice * interest.clash.of(talk, other);
    double bond = interest.blockPrice * interest.bond.of(talk, other);
    double shared = overlap + inBlockToo - bond;
    if (otherSlot != NONE) {
      change += scannedInSlot[otherSlot] - scannedInSession[sessionOf[other]] - shared;
    }
    if (slot != NONE) {
      change +=
          interest.overlapPrice * covering[slot][other]
              + interest.blockPrice
                  * (inBlock[blockOf[talk]][other] - inSession[sessionOf[talk]][other])
              - shared;
    }
    if (blockOf[talk] == blockOf[other] && slot != NONE) {
      change +=
          2
              * (inBlockToo
                  + (slot == otherSlot ? overlap : 0)
                  - (sessionOf[talk] == sessionOf[other] ? bond : 0));
    }
    work += 12;
    return change;
  }

  private void scan(int talk) {
    scanned = talk;
    if (ownIsStale) {
      Arrays.setAll(own, other -> cost(other, program));
      ownIsStale = false;
      work += 12L * own.length;
    }
    for (int slot = 0; slot < scannedInSlot.length; slot++) {
      scannedInSlot[slot] =
          interest.overlapPrice * covering[slot][talk]
              + interest.blockPrice * inBlock[grid.block(slot)][talk];
    }
    for (int session = 0; session < scannedInSession.length; session++) {
      scannedInSession[session] = interest.blockPrice * inSession[session][talk];
    }
    work += 5L * (scannedInSlot.length + scannedInSession.length);
  }

  @Override
  public double affinity(int talk, int other) {
    work += 5;
    return interest.blockPrice * interest.bond.of(talk, other);
  }

  @Override
  public long work() {
    return work;
  }
}
