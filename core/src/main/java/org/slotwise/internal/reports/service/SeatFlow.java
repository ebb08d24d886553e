package org.slotwise.internal.reports.service;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * Gives people at most one seat each among parallel talks, so that the claims served add up to the
 * most: a min-cost flow, in which people with equal claims are one source.
 */
final class SeatFlow {
  static final int NO_SEAT = -1;

  /**
   * Claims are rounded up to so many steps, since the solver needs costs that are small and exact.
   */
  private static final double STEPS = 1e6;

  private final SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge> graph =
      new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
  private final Map<DefaultWeightedEdge, Integer> capacities = new HashMap<>();

  private SeatFlow() {}

  /**
   * Each person's talk, or {@link #NO_SEAT}. Among equal people, the earlier get the better seats.
   *
   * @param claims by person and then by talk; 0 for a seat that they do not want
   */
  static int[] share(List<double[]> claims, int[] seats) {
    double largest = claims.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
    var equals = new LinkedHashMap<List<Double>, Queue<Integer>>();
    for (int person = 0; largest > 0 && person < claims.size(); person++) {
      var steps =
          Arrays.stream(claims.get(person)).mapToObj(claim -> Math.ceil(claim / largest * STEPS));
      equals.computeIfAbsent(steps.toList(), first -> new ArrayDeque<>()).add(person);
    }
    int[] given = new int[claims.size()];
    Arrays.fill(given, NO_SEAT);
    if (largest > 0) {
      new SeatFlow().solve(equals, seats, given);
    }
    return given;
  }

  /** The vertices are the talks, the sink, and then the sources. */
  private void solve(Map<List<Double>, Queue<Integer>> equals, int[] seats, int[] given) {
    int sink = seats.length;
    int[] supply = new int[sink + 1 + equals.size()];
    IntStream.range(0, supply.length).forEach(graph::addVertex);
    supply[sink] = -given.length;
    IntStream.range(0, sink).forEach(talk -> link(talk, sink, seats[talk], 0));
    int source = sink;
    for (var alike : equals.entrySet()) {
      supply[++source] = alike.getValue().size();
      link(source, sink, supply[source], STEPS);
      for (int talk = 0; talk < sink; talk++) {
        if (alike.getKey().get(talk) > 0) {
          link(source, talk, supply[source], STEPS - alike.getKey().get(talk));
        }
      }
    }
    var flow =
        new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>(1)
            .getMinimumCostFlow(
                new MinimumCostFlowProblemImpl<>(
                    graph, vertex -> supply[vertex], edge -> capacities.getOrDefault(edge, 0)));
    source = sink;
    for (var alike : equals.entrySet()) {
      var edges = new ArrayList<>(graph.outgoingEdgesOf(++source));
      edges.sort(Comparator.comparingDouble(graph::getEdgeWeight));
      for (var edge : edges) {
        int talk = graph.getEdgeTarget(edge);
        for (long left = Math.round(flow.getFlow(edge)); left > 0; left--) {
          given[alike.getValue().remove()] = talk == sink ? NO_SEAT : talk;
        }
      }
    }
  }

  /** The solver reads costs from the edges' weights. */
  private void link(int from, int to, int capacity, double cost) {
    var edge = graph.addEdge(from, to);
    graph.setEdgeWeight(edge, cost);
    capacities.put(edge, capacity);
  }
}
