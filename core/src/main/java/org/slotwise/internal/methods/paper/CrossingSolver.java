package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Solver;
import org.slotwise.internal.methods.structure.SingleCrossing;
import org.slotwise.text.Words;

/**
 * Finds an optimal program for single-crossing ballots and few slots.
 *
 * <p>In every slot, each talk serves a block of consecutive attendees, and later talks serve later
 * blocks. So a {@linkplain CrossingTable table} can add the talks one at a time. Slots may differ
 * in their rooms, and talks may be required or withdrawn; it takes no other rule.
 *
 * <p>Deterministic. For n distinct rankings, m talks, k slots and q rooms it takes O(m (nq)^k / (k
 * - 1)!) time, and refuses up front a table that will not fit in memory. If stopped early it offers
 * nothing. For more slots use columns.
 *
 * <p>See Theorem 6 of Fotakis, Gourvès and Monnot.
 */
public final class CrossingSolver implements Solver {
  private static final double MAX_CELLS = 2e9;

  private @Nullable SingleCrossing structure;
  private int @Nullable [] runs;

  /**
   * Seconds of one core, the same on every machine; infinite if the ballots or rules rule it out.
   */
  public double estimatedSeconds(Problem problem) {
    boolean applies = whyNotRules(problem).isEmpty() && structure(problem).holds();
    return applies
        ? shape(new PaperForm(problem)).work() / Budget.SECOND
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public Optional<String> whyNot(Problem problem) {
    return whyNotRules(problem)
        .or(() -> whyNotCrossing(problem))
        .or(() -> whyTooLarge(shape(new PaperForm(problem))));
  }

  private static Optional<String> whyNotRules(Problem problem) {
    return Refusals.noScores(problem).or(() -> Refusals.rules(problem, Refusals.IN_OR_OUT));
  }

  private Optional<String> whyNotCrossing(Problem problem) {
    return structure(problem)
        .witness()
        .map(why -> "the ballots are not single-crossing. " + why.message() + Refusals.USE_AUTO);
  }

  private static Optional<String> whyTooLarge(CrossingTable.Shape shape) {
    String table =
        "its table for %s and %s of %s"
            .formatted(
                Words.count(shape.groups(), "distinct ranking"),
                Words.count(shape.slots(), "slot"),
                Words.count(shape.rooms(), "room"));
    return Refusals.memory(table, shape.bytes())
        .or(
            () ->
                Optional.of(table + " has too many cells." + Refusals.USE_AUTO)
                    .filter(unused -> shape.cells() > MAX_CELLS));
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    var items = new PaperForm(problem, structure(problem).talkOrder());
    if (items.isInfeasible()) {
      incumbent.proveInfeasible();
      return;
    }
    var shape = shape(items);
    // With fewer talks than slots, the widest slots are enough.
    int[] widest = items.widestFirst();
    int[] rooms = new int[shape.slots()];
    Arrays.setAll(rooms, i -> Math.min(items.rooms[widest[i]], shape.rooms()));
    Optional<int[]> slotOf =
        shape.slots() == 0
            ? Optional.of(new int[0])
            : new CrossingTable(shape, earned(items), items.required).solve(rooms, budget);
    slotOf
        .map(
            slots -> IntStream.range(0, rooms.length).mapToObj(slot -> talksIn(items, slots, slot)))
        .ifPresent(sets -> Timetabler.offerOptimum(items, sets.toList(), incumbent));
  }

  private static int[] talksIn(PaperForm items, int[] slotOf, int slot) {
    return IntStream.range(0, slotOf.length)
        .filter(item -> slotOf[item] == slot)
        .map(item -> items.talks[item])
        .toArray();
  }

  private CrossingTable.Shape shape(PaperForm items) {
    return new CrossingTable.Shape(
        items.size(),
        runs(items.problem).length - 1,
        Math.min(items.slots.length, items.size()),
        Math.max(1, Math.min(Arrays.stream(items.rooms).max().orElse(1), items.size())));
  }

  /** Ballots that rank alike go to the same talks, so the table takes each run as one. */
  private long[][] earned(PaperForm items) {
    Scores scores = items.problem.scores();
    int[] order = structure(items.problem).ballotOrder();
    int[] cuts = runs(items.problem);
    int[] groupOf = new int[order.length];
    for (int group = 1; group < cuts.length; group++) {
      for (int i = cuts[group - 1]; i < cuts[group]; i++) {
        groupOf[order[i]] = group;
      }
    }
    long[][] earned = new long[items.size()][cuts.length];
    for (int item = 0; item < earned.length; item++) {
      int[] fans = scores.fans(items.talks[item]);
      long[] fanScores = scores.fanScores(items.talks[item]);
      for (int i = 0; i < fans.length; i++) {
        earned[item][groupOf[fans[i]]] += scores.weight(fans[i]) * fanScores[i];
      }
      for (int group = 1; group < cuts.length; group++) {
        earned[item][group] += earned[item][group - 1];
      }
    }
    return earned;
  }

  private SingleCrossing structure(Problem problem) {
    if (structure == null) {
      structure = SingleCrossing.of(problem);
    }
    return structure;
  }

  private int[] runs(Problem problem) {
    if (runs == null) {
      runs = structure(problem).alikeRuns();
    }
    return runs;
  }
}
