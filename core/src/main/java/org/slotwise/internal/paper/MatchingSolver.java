package org.slotwise.internal.paper;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.problem.Order;
import org.slotwise.internal.problem.Problem;
import org.slotwise.internal.rules.Constraint;
import org.slotwise.internal.run.Budget;
import org.slotwise.internal.run.Incumbent;
import org.slotwise.internal.run.Solver;
import org.slotwise.internal.structure.Overlaps;

/**
 * Finds an optimal program, for any ballots, when no slot has more than two rooms.
 *
 * <p>A slot's value depends on its pair of talks alone, so the best program is a cheapest perfect
 * {@linkplain PairGraph matching}. It keeps required and withdrawn talks, speakers, and apart and
 * alone rules. Under a rule that ties a talk to a time or a room, the optimum is only {@linkplain
 * #offerRelaxation a bound}.
 *
 * <p>Deterministic. Weighing the pairs takes O(Σ ballot length²), and the graph O(m²) memory for m
 * talks. The library's matching cannot be interrupted: at a deadline or when cancelled, this
 * returns with nothing and leaves it to end on a daemon thread.
 *
 * <p>See Caragiannis, Gourvès and Monnot, IJCAI 2016.
 */
public final class MatchingSolver implements Solver {
  private static final int MAX_ROOMS = 2;
  private static final double BYTES_PER_EDGE = 400;
  private static final double WORK_PER_EDGE = 5000;

  /** Seconds of one core, the same on every machine; infinite if a slot has over two rooms. */
  public double estimatedSeconds(Problem problem) {
    if (whyTooWide(problem).isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    return (Overlaps.work(problem) + WORK_PER_EDGE * graph(new Relaxation(problem)).edgeCount())
        / Budget.SECOND;
  }

  @Override
  public Optional<String> whyNot(Problem problem) {
    return whyTooWide(problem)
        .or(() -> Refusals.rules(problem, MatchingSolver::keeps))
        .or(() -> whyTooLarge(problem));
  }

  private static boolean keeps(Constraint constraint) {
    return Refusals.isInOrOut(constraint)
        || constraint instanceof Constraint.Apart
        || constraint instanceof Constraint.Alone;
  }

  private static Optional<String> whyTooWide(Problem problem) {
    return IntStream.range(0, problem.slotCount())
        .filter(slot -> problem.rules().openRooms(slot).length > MAX_ROOMS)
        .mapToObj(
            slot ->
                "no slot may have more than two rooms, but slot %s has %s.%s"
                    .formatted(
                        problem.conference().slots().get(slot).id(),
                        problem.rules().openRooms(slot).length,
                        Refusals.USE_AUTO))
        .findFirst();
  }

  private static Optional<String> whyTooLarge(Problem problem) {
    return Refusals.memory(
        "a graph of every pair of %s talks".formatted(problem.talkCount()),
        BYTES_PER_EDGE * graph(new Relaxation(problem)).edgeCount());
  }

  private static PairGraph graph(Relaxation items) {
    return new PairGraph(items, new Pairings(items));
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    var items = new Relaxation(problem);
    if (items.isInfeasible()) {
      incumbent.proveInfeasible();
      return;
    }
    long[][] overlaps = new long[problem.talkCount()][];
    for (int talk = 0; talk < overlaps.length; talk++) {
      if (budget.isOver()) {
        return;
      }
      overlaps[talk] = Overlaps.of(problem, talk);
    }
    PairGraph graph = graph(items);
    // Counted work is spent afterwards, so that the result never depends on when it is polled.
    Background.await(() -> graph.cheapest(overlaps), budget::isOver)
        .ifPresent(
            cheapest ->
                cheapest.ifPresentOrElse(
                    pairing -> offer(items, overlaps, pairing, incumbent),
                    incumbent::proveInfeasible));
    budget.spend((long) (Overlaps.work(problem) + WORK_PER_EDGE * graph.edgeCount()));
  }

  private static void offer(
      Relaxation items, long[][] overlaps, PairGraph.Pairing pairing, Incumbent incumbent) {
    int[] widest = Order.descending(Arrays.stream(items.rooms).asLongStream().toArray());
    int[][] sets = new int[widest.length][0];
    for (int i = 0; i < pairing.sets().size(); i++) {
      sets[widest[i]] = pairing.sets().get(i);
    }
    Timetabler.offer(items, sets, incumbent);
    long wishes = Arrays.stream(items.talks).mapToLong(talk -> overlaps[talk][talk]).sum();
    incumbent.offerBound(wishes - pairing.missed());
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
