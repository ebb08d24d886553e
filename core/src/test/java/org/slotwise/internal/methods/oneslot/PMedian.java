package org.slotwise.internal.methods.oneslot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.testing.SharedData;

/** An OR-Library p-median file as one slot, with the value that its published optimum implies. */
record PMedian(Conference conference, long optimum) {
  private static final int FAR = 1_000_000;

  static PMedian load(String name) {
    List<int[]> rows =
        SharedData.lines("pmedian/" + name + ".txt").stream()
            .filter(line -> !line.isBlank())
            .map(line -> Arrays.stream(line.strip().split("\\s+")).mapToInt(Integer::parseInt))
            .map(numbers -> numbers.toArray())
            .toList();
    int nodes = rows.get(0)[0];
    int[][] distances = shortestPaths(nodes, rows.subList(1, rows.size()));
    int longest = Arrays.stream(distances).flatMapToInt(Arrays::stream).max().orElseThrow();
    var ballots = Ballots.builder();
    for (int node = 0; node < nodes; node++) {
      var scores = new HashMap<String, Integer>();
      for (int site = 0; site < nodes; site++) {
        scores.put("t" + site, longest - distances[node][site]);
      }
      ballots.add("a" + node, scores);
    }
    return new PMedian(
        Conference.builder().ballots(ballots.build()).slots(1).rooms(rows.get(0)[2]).build(),
        (long) nodes * longest - publishedDistance(name));
  }

  private static int[][] shortestPaths(int nodes, List<int[]> edges) {
    int[][] distances = new int[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(distances[node], FAR);
      distances[node][node] = 0;
    }
    for (int[] edge : edges) {
      distances[edge[0] - 1][edge[1] - 1] = edge[2];
      distances[edge[1] - 1][edge[0] - 1] = edge[2];
    }
    for (int via = 0; via < nodes; via++) {
      for (int[] from : distances) {
        int first = from[via];
        for (int to = 0; to < nodes; to++) {
          from[to] = Math.min(from[to], first + distances[via][to]);
        }
      }
    }
    return distances;
  }

  private static long publishedDistance(String name) {
    return SharedData.lines("pmedian/optima.csv").stream()
        .filter(line -> line.startsWith(name + ","))
        .mapToLong(line -> Long.parseLong(line.substring(name.length() + 1).strip()))
        .findAny()
        .orElseThrow();
  }
}
