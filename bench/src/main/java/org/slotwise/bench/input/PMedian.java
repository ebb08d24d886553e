package org.slotwise.bench.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultUndirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;

/**
 * An OR-Library p-median file as one slot of p rooms. Every node is an attendee and a talk, and a
 * score is the graph's diameter less the distance.
 *
 * @param ceiling what a total distance of 0 would be worth
 */
public record PMedian(Conference conference, long ceiling) {
  /** Reads {@code nodes edges p}, then {@code i j cost} lines, of which an edge's last counts. */
  public static PMedian read(Path file) throws IOException {
    int[] numbers =
        Arrays.stream(Files.readString(file).strip().split("\\s+"))
            .mapToInt(Integer::parseInt)
            .toArray();
    long[][] distances = distances(numbers);
    long diameter = Arrays.stream(distances).flatMapToLong(Arrays::stream).max().orElseThrow();
    int[] nodes = IntStream.range(0, distances.length).toArray();
    var ballots = Ballots.builder(Arrays.stream(nodes).mapToObj(node -> "n" + (node + 1)).toList());
    for (int node : nodes) {
      long[] scores =
          Arrays.stream(distances[node]).map(d -> (diameter - d) * Millionths.ONE).toArray();
      ballots.addInMillionths("a" + (node + 1), Millionths.ONE, nodes, scores);
    }
    var conference = Conference.builder().ballots(ballots.build()).slots(1).rooms(numbers[2]);
    return new PMedian(conference.build(), nodes.length * diameter);
  }

  private static long[][] distances(int[] numbers) {
    var graph =
        new DefaultUndirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    int nodes = numbers[0];
    IntStream.rangeClosed(1, nodes).forEach(graph::addVertex);
    for (int at = 3; at < 3 + 3 * numbers[1]; at += 3) {
      graph.addEdge(numbers[at], numbers[at + 1]);
      graph.setEdgeWeight(numbers[at], numbers[at + 1], numbers[at + 2]);
    }
    return IntStream.rangeClosed(1, nodes)
        .mapToObj(new DijkstraShortestPath<>(graph)::getPaths)
        .map(
            paths ->
                IntStream.rangeClosed(1, nodes)
                    .mapToLong(to -> (long) paths.getWeight(to))
                    .toArray())
        .toArray(long[][]::new);
  }
}
