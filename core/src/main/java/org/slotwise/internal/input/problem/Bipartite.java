package org.slotwise.internal.input.problem;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Matches indices to indices, such as talks to rooms. */
public final class Bipartite {
  private Bipartite() {}

  /** A different target for every source, if there is such a choice. */
  public static Optional<int[]> match(
      int sources, int targets, BiPredicate<Integer, Integer> allowed) {
    var graph = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
    IntStream.range(0, sources + targets).forEach(graph::addVertex);
    for (int source = 0; source < sources; source++) {
      for (int target = 0; target < targets; target++) {
        if (allowed.test(source, target)) {
          graph.addEdge(source, sources + target);
        }
      }
    }
    var edges =
        new HopcroftKarpMaximumCardinalityBipartiteMatching<>(
                graph, range(0, sources), range(sources, sources + targets))
            .getMatching()
            .getEdges();
    int[] targetOf = new int[sources];
    edges.forEach(
        edge -> targetOf[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge) - sources);
    return edges.size() == sources ? Optional.of(targetOf) : Optional.empty();
  }

  private static Set<Integer> range(int from, int to) {
    return new LinkedHashSet<>(IntStream.range(from, to).boxed().toList());
  }
}
