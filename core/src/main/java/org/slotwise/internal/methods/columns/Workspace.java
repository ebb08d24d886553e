package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Overlaps;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.input.problem.Supply;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.ProgramBuilder;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.oneslot.SlotRules;
import org.slotwise.internal.methods.run.Incumbent;

/** What all stages of one solve share. */
record Workspace(
    Problem problem,
    ScaledScores scores,
    SlotRules rules,
    Overlaps overlaps,
    Optional<CrossingPricer> crossing,
    Incumbent incumbent,
    SplittableRandom random) {

  static Workspace of(Problem problem, Incumbent incumbent, long seed) {
    var scores = new ScaledScores(problem);
    var rules = new SlotRules(problem);
    return new Workspace(
        problem,
        scores,
        rules,
        new Overlaps(scores),
        CrossingPricer.of(problem, scores, rules),
        incumbent,
        new SplittableRandom(seed));
  }

  /** Whether no talk is long, grouped or bound to an order, and moves are not limited. */
  static boolean slotsAreIndependent(Problem problem) {
    var rules = problem.rules();
    return !rules.any(Effect.LIMITS_MOVES, Effect.TALLIED)
        && rules.groups().stream().allMatch(group -> group.size() <= 1)
        && problem
            .everyTalk()
            .filter(talk -> !rules.isExcluded(talk))
            .allMatch(
                talk -> problem.lengths().longest(talk) == 1 && rules.later(talk).length == 0);
  }

  /** A bound below zero shows that no program is valid, which others are better at explaining. */
  void offerBound(long scaled) {
    incumbent.offerBound(Math.max(0, scores.unscale(scaled)));
  }

  /** The least scaled value of a program that beats the incumbent. */
  long scaledToBeat() {
    return scores.scale(incumbent.value() + 1);
  }

  /** The best program's column of each slot, of the talks that the demand has rows for. */
  Optional<Column[]> bestColumns(Demand demand) {
    return incumbent
        .best()
        .map(
            program ->
                Arrays.stream(program.bySlot(problem.slotCount()))
                    .map(talks -> IntStream.of(talks).filter(t -> demand.most(t) > 0).toArray())
                    .map(scores::column)
                    .toArray(Column[]::new));
  }

  /** Whether the slot has a suitable room for each of these talks, other slots apart. */
  boolean canSeat(int slot, int[] talks, Meter meter) {
    int[] rooms = problem.rules().openRooms(slot);
    meter.spend(500L * talks.length * rooms.length);
    return Supply.match(
            talks.length, rooms.length, (i, j) -> problem.rules().suits(talks[i], rooms[j]))
        .isPresent();
  }

  /** Returns whether the program is the best so far. */
  boolean offer(Assignment program, Meter meter) {
    meter.spend(4 * problem.scores().voteCount());
    return incumbent.offer(program);
  }

  Optional<Assignment> build(int[][] talksBySlot, Meter meter) {
    return ProgramBuilder.build(problem, scores, talksBySlot, meter);
  }
}
