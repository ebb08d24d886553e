package org.slotwise.internal.columns;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.oneslot.Meter;
import org.slotwise.internal.oneslot.ProgramBuilder;
import org.slotwise.internal.oneslot.ScaledScores;
import org.slotwise.internal.oneslot.SlotRules;
import org.slotwise.internal.problem.Problem;
import org.slotwise.internal.rules.Assignment;
import org.slotwise.internal.run.Incumbent;

/** What all stages of one solve share. */
record Workspace(
    Problem problem,
    ScaledScores scores,
    SlotRules rules,
    Overlaps overlaps,
    Incumbent incumbent,
    SplittableRandom random) {

  static Workspace of(Problem problem, Incumbent incumbent, long seed) {
    var scores = new ScaledScores(problem);
    return new Workspace(
        problem,
        scores,
        new SlotRules(problem),
        new Overlaps(scores),
        incumbent,
        new SplittableRandom(seed));
  }

  /** The places that no rule closes. */
  int placeCount() {
    return IntStream.range(0, problem.slotCount())
        .map(slot -> problem.rules().openRooms(slot).length)
        .sum();
  }

  /** A bound below zero shows that no program is valid, which others are better at explaining. */
  void offerBound(long scaled) {
    incumbent.offerBound(Math.max(0, scores.unscale(scaled)));
  }

  /** The least scaled value of a program that beats the incumbent. */
  long scaledToBeat() {
    return scores.scale(incumbent.value() + 1);
  }

  void offer(Assignment program, Meter meter) {
    incumbent.offer(program);
    meter.spend(4 * problem.scores().voteCount());
  }

  Optional<Assignment> build(int[][] talksBySlot, Meter meter) {
    return ProgramBuilder.build(problem, scores, rules, talksBySlot, meter);
  }
}
