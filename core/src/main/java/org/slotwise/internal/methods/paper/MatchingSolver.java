package org.slotwise.internal.methods.paper;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Overlaps;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Solver;

/**
 * Finds an optimal program, for any ballots, when no slot has more than two rooms.
 *
 * <p>A slot's value depends on its pair of talks alone, so the best program is a heaviest
 * {@linkplain PairGraph matching}. It keeps required and withdrawn talks, speakers, and apart and
 * alone rules. Under a rule that ties a talk to a time or a room, the optimum is only {@linkplain
 * #offerRelaxation a bound}.
 *
 * <p>Deterministic, and exact in whole numbers. Weighing the pairs takes O(Σ ballot length²), and
 * matching m talks O(m²) for each slot. It asks the budget after each slot, and if stopped early it
 * offers nothing.
 *
 * <p>See Caragiannis, Gourvès and Monnot, IJCAI 2016.
 */
public final class MatchingSolver implements Solver {
  static final Set<Effect> KEPT =
      EnumSet.of(
          Effect.REQUIRES,
          Effect.EXCLUDES,
          Effect.CLOSES_PLACES,
          Effect.KEEPS_APART,
          Effect.ISOLATES);
  private static final int MAX_ROOMS = 2;
  private static final int WORK_PER_STEP = 3;

  private @Nullable PairGraph graph;

  /** Seconds of one core, the same on every machine; infinite if a slot has over two rooms. */
  public double estimatedSeconds(Problem problem) {
    return whyTooWide(problem).isPresent()
        ? Double.POSITIVE_INFINITY
        : graph(problem).work() / Budget.SECOND;
  }

  @Override
  public Optional<String> whyNot(Problem problem) {
    return whyTooWide(problem)
        .or(() -> Refusals.rules(problem, KEPT))
        .or(() -> whyTooLarge(problem));
  }

  private static Optional<String> whyTooWide(Problem problem) {
    return problem
        .everySlot()
        .filter(slot -> problem.rules().openRooms(slot).length > MAX_ROOMS)
        .mapToObj(
            slot ->
                "no slot may have more than two rooms, but slot %s has %s.%s"
                    .formatted(
                        problem.grid().slotName(slot),
                        problem.rules().openRooms(slot).length,
                        Refusals.USE_AUTO))
        .findFirst();
  }

  private Optional<String> whyTooLarge(Problem problem) {
    if (graph(problem).overflows()) {
      return Optional.of(
          "the scores and weights have too many digits.\nMaybe round them to fewer decimals.");
    }
    return Refusals.memory(
        "a table of every pair of %s talks".formatted(problem.talkCount()), graph(problem).bytes());
  }

  private PairGraph graph(Problem problem) {
    if (graph == null) {
      graph = new PairGraph(new PaperForm(problem));
    }
    return graph;
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    PairGraph pairs = graph(problem);
    long[][] weights = new long[pairs.size()][];
    for (int vertex = 0; vertex < weights.length; vertex++) {
      if (budget.isOver()) {
        return;
      }
      weights[vertex] = pairs.row(vertex);
    }
    budget.spend((long) Overlaps.work(problem));
    var matching = new HeaviestMatching(weights);
    boolean possible = !pairs.items().isInfeasible();
    for (int slot = 0; slot < pairs.pairs() && possible; slot++) {
      if (budget.isOver()) {
        return;
      }
      possible = matching.addPair();
      budget.spend(WORK_PER_STEP * matching.work());
    }
    if (possible && pairs.isProgram(matching)) {
      Timetabler.offerOptimum(pairs.items(), pairs.sets(matching), incumbent);
    } else {
      incumbent.proveInfeasible();
    }
  }

  /**
   * Under any rules, offers the optimum without those that it cannot keep as a bound, and its
   * program if some order of its slots is valid. Where the method applies, this is {@link #solve}.
   *
   * @return false, having done next to nothing, if a slot is too wide or the graph too large
   */
  public boolean offerRelaxation(Problem problem, Incumbent incumbent, Budget budget) {
    if (whyTooWide(problem).or(() -> whyTooLarge(problem)).isPresent()) {
      return false;
    }
    solve(problem, incumbent, budget);
    return true;
  }
}
