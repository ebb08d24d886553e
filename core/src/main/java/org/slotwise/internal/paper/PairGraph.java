package org.slotwise.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/**
 * A graph whose perfect matchings are the programs for slots of one or two rooms, and whose edges
 * cost the wishes missed.
 *
 * <p>Besides the items there are three kinds of stand-in. A <i>wall</i> takes the missing room of a
 * one-room slot. A <i>blank</i> is a place left empty. A <i>bench</i> takes an item that is left
 * out, or a blank that is not needed. What the benches do not take pairs up into exactly the slots.
 */
final class PairGraph {
  /** Costs are rounded down to this many bits, so that the library's doubles add them exactly. */
  private static final int EXACT_BITS = 44;

  /** The library takes costs above 10^10 for infinite, and below 10^-9 for zero. */
  private static final int LARGEST_BITS = 26;

  /**
   * A cheapest matching.
   *
   * @param sets the talks that share each slot, pairs first; empty slots are left off
   * @param missed a lower bound on the wishes missed, exact unless costs were rounded
   */
  record Pairing(List<int[]> sets, long missed) {}

  private final Relaxation items;
  private final Pairings pairings;
  private final int walls;
  private final int blanks;
  private final int benches;

  PairGraph(Relaxation items, Pairings pairings) {
    this.items = items;
    this.pairings = pairings;
    int doubles =
        (int) Math.min(items.size(), Arrays.stream(items.rooms).filter(n -> n == 2).count());
    walls = Math.min(items.size(), items.slots.length) - doubles;
    int places = walls + 2 * doubles;
    // With items to spare, a place stays empty only beside an item that none of them may join.
    int mayStayEmpty = Math.max(places - items.size(), pairings.restrictedCount());
    blanks = Math.min(mayStayEmpty, places - items.required.cardinality());
    benches = items.size() + blanks - places;
  }

  /** An upper estimate. */
  double edgeCount() {
    double size = items.size();
    double optional = size - items.required.cardinality() + blanks;
    return size * size / 2
        + (size + blanks) * (walls + blanks)
        + benches * (optional - benches + 1);
  }

  /**
   * Empty if no program keeps the rules. Cannot be interrupted.
   *
   * @param overlaps by two talks, with each talk's total on the diagonal
   */
  Optional<Pairing> cheapest(long[][] overlaps) {
    long largest = Arrays.stream(items.talks).mapToLong(t -> overlaps[t][t]).max().orElse(0);
    int bits = Long.SIZE - Long.numberOfLeadingZeros(largest);
    int dropped = Math.max(0, bits - EXACT_BITS);
    int shrunk = Math.max(0, bits - dropped - LARGEST_BITS);
    var graph =
        build((talk, other) -> Math.scalb((double) (overlaps[talk][other] >> dropped), -shrunk));
    if (pairings.restrictedCount() > 0
        && !new SparseEdmondsMaximumCardinalityMatching<>(graph).getMatching().isPerfect()) {
      return Optional.empty();
    }
    var sets = new ArrayList<int[]>();
    long missed = 0;
    for (var edge : new KolmogorovWeightedPerfectMatching<>(graph).getMatching().getEdges()) {
      missed += (long) Math.scalb(graph.getEdgeWeight(edge), shrunk) << dropped;
      int first = graph.getEdgeSource(edge);
      int second = graph.getEdgeTarget(edge);
      if (first < items.size() && second < firstBench()) {
        sets.add(
            IntStream.of(first, second)
                .filter(v -> v < items.size())
                .map(v -> items.talks[v])
                .toArray());
      }
    }
    sets.sort((a, b) -> a.length == b.length ? Arrays.compare(a, b) : b.length - a.length);
    return Optional.of(new Pairing(sets, missed));
  }

  private interface Cost {
    double of(int talk, int other);
  }

  private int firstBench() {
    return items.size() + blanks + walls;
  }

  /** Vertices are items, blanks, walls and benches, in that order, and edges lead upward. */
  private Graph<Integer, DefaultWeightedEdge> build(Cost cost) {
    var graph = new WeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.range(0, firstBench() + benches).forEach(graph::addVertex);
    int size = items.size();
    for (int vertex = 0; vertex < size + blanks; vertex++) {
      for (int other = vertex + 1; other < firstBench(); other++) {
        if (other >= size) {
          graph.setEdgeWeight(graph.addEdge(vertex, other), 0);
        } else if (pairings.allows(items.talks[vertex], items.talks[other])) {
          graph.setEdgeWeight(
              graph.addEdge(vertex, other), cost.of(items.talks[vertex], items.talks[other]));
        }
      }
    }
    var optional = new BitSet();
    optional.set(0, size + blanks);
    optional.andNot(items.required);
    int[] sitters = optional.stream().toArray();
    // Benches are alike, so they can take their sitters in order.
    for (int bench = 0; bench < benches; bench++) {
      for (int i = bench; i <= bench + sitters.length - benches; i++) {
        int sitter = sitters[i];
        graph.setEdgeWeight(
            graph.addEdge(sitter, firstBench() + bench),
            sitter < size ? cost.of(items.talks[sitter], items.talks[sitter]) : 0);
      }
    }
    return graph;
  }
}
