package org.slotwise.internal.methods.objective;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.internal.input.problem.WholeWalk;
import org.slotwise.internal.input.rules.Assignment;

/**
 * Follows {@link Hops} where attendees go to whole talks, by walking the touched talks' fans anew.
 */
final class WholeHopTracker implements Tracker {
  private final Grid grid;
  private final Scores scores;
  private final WholeWalk walk;
  private final double price;

  /** By block and then by ballot, not weighted. */
  private final int[][] hops;

  private final BitSet[] affected;
  private final BitSet blocks = new BitSet();
  private long work;

  WholeHopTracker(Problem problem, double price) {
    grid = problem.grid();
    scores = problem.scores();
    walk = new WholeWalk(problem);
    this.price = price;
    hops = new int[grid.blockCount()][scores.ballotCount()];
    affected = Stream.generate(BitSet::new).limit(hops.length).toArray(BitSet[]::new);
  }

  @Override
  public double reset(Assignment program) {
    for (int first = 0; first < grid.slotCount(); first = grid.blockEnd(first)) {
      Arrays.fill(hops[grid.block(first)], 0);
      affected[grid.block(first)].set(0, scores.ballotCount());
      blocks.set(first);
    }
    return recount(program, true);
  }

  @Override
  public double change(Draft draft) {
    return follow(draft, false);
  }

  @Override
  public void accept(Draft draft) {
    follow(draft, true);
  }

  @Override
  public long work() {
    return work;
  }

  private double follow(Draft draft, boolean keep) {
    for (int i = 0; i < draft.touchedCount(); i++) {
      note(draft.touched(i), draft.before());
      note(draft.touched(i), draft.after());
    }
    return recount(draft.after(), keep);
  }

  private void note(int talk, Assignment program) {
    if (program.runs(talk)) {
      blocks.set(grid.blockStart(program.start(talk)));
      BitSet ballots = affected[grid.block(program.start(talk))];
      for (int ballot : scores.fans(talk)) {
        ballots.set(ballot);
      }
      work += 3L * scores.fans(talk).length;
    }
  }

  private double recount(Assignment program, boolean keep) {
    double change = 0;
    for (int first = blocks.nextSetBit(0); first >= 0; first = blocks.nextSetBit(first + 1)) {
      int[] own = hops[grid.block(first)];
      BitSet ballots = affected[grid.block(first)];
      for (int ballot = ballots.nextSetBit(0);
          ballot >= 0;
          ballot = ballots.nextSetBit(ballot + 1)) {
        int now = walk.hops(ballot, program, first, grid.blockEnd(first));
        change += (double) scores.weight(ballot) * (now - own[ballot]);
        own[ballot] = keep ? now : own[ballot];
        work += 30 + 12L * scores.talks(ballot).length;
      }
      ballots.clear();
    }
    blocks.clear();
    return price * change;
  }
}
