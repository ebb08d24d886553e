package org.slotwise.internal.methods.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.internal.methods.paper.HeaviestMatching.NO_EDGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

class HeaviestMatchingTest {
  @Test
  void everySizeEqualsTryingEverySubset() {
    for (int seed = 0; seed < 600; seed++) {
      long[][] weights = graph(4 + seed % 10, new SplittableRandom(seed));

      assertThat(weightsBySize(weights)).as("seed %s", seed).isEqualTo(bestBySize(weights));
    }
  }

  @Test
  void theBestSizeEqualsAnotherImplementation() {
    for (int seed = 0; seed < 50; seed++) {
      long[][] weights = graph(30 + seed % 50, new SplittableRandom(seed));
      var graph =
          new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(
              SupplierUtil.createIntegerSupplier(),
              SupplierUtil.createDefaultWeightedEdgeSupplier());
      for (int vertex = 0; vertex < weights.length; vertex++) {
        graph.addVertex();
        for (int other = 0; other < vertex; other++) {
          if (weights[vertex][other] != NO_EDGE) {
            graph.setEdgeWeight(graph.addEdge(vertex, other), (double) weights[vertex][other]);
          }
        }
      }
      double best =
          new KolmogorovWeightedMatching<>(graph, ObjectiveSense.MAXIMIZE)
              .getMatching()
              .getWeight();

      assertThat(weightsBySize(weights).stream().max(Long::compare))
          .as("seed %s", seed)
          .contains((long) best);
    }
  }

  /** Heavy vertices make deep blossoms, and few distinct weights make ties. */
  private static long[][] graph(int size, SplittableRandom random) {
    int range = List.of(3, 20, 1000).get(random.nextInt(3));
    double density = 0.15 + random.nextDouble();
    int[] heft = random.ints(size, 0, 1 + range * random.nextInt(3)).toArray();
    long[][] weights = new long[size][size];
    for (int vertex = 0; vertex < size; vertex++) {
      for (int other = 0; other <= vertex; other++) {
        boolean joined = other < vertex && random.nextDouble() < density;
        weights[vertex][other] =
            joined ? random.nextLong(range) + heft[vertex] + heft[other] : NO_EDGE;
        weights[other][vertex] = weights[vertex][other];
      }
    }
    return weights;
  }

  private static List<Long> weightsBySize(long[][] weights) {
    var matching = new HeaviestMatching(weights);
    var bySize = new ArrayList<>(List.of(0L));
    while (matching.addPair()) {
      int[] matched =
          IntStream.range(0, weights.length).filter(v -> matching.mate(v) >= 0).toArray();
      assertThat(matched.length).isEqualTo(2 * bySize.size());
      assertThat(
              Arrays.stream(matched)
                  .allMatch(
                      v ->
                          matching.mate(matching.mate(v)) == v
                              && weights[v][matching.mate(v)] != NO_EDGE))
          .isTrue();
      bySize.add(Arrays.stream(matched).mapToLong(v -> weights[v][matching.mate(v)]).sum() / 2);
    }
    return bySize;
  }

  /** The heaviest perfect matching of each subset, by the partner of its lowest vertex. */
  private static List<Long> bestBySize(long[][] weights) {
    long[] perfect = new long[1 << weights.length];
    long[] bySize = new long[weights.length / 2 + 1];
    Arrays.fill(perfect, 1, perfect.length, -1);
    Arrays.fill(bySize, 1, bySize.length, -1);
    for (int subset = 1; subset < perfect.length; subset++) {
      int lowest = Integer.numberOfTrailingZeros(subset);
      for (int other = lowest + 1; other < weights.length; other++) {
        int rest = subset ^ (1 << lowest) ^ (1 << other);
        if ((subset & (1 << other)) != 0
            && weights[lowest][other] != NO_EDGE
            && perfect[rest] >= 0) {
          perfect[subset] = Math.max(perfect[subset], perfect[rest] + weights[lowest][other]);
        }
      }
      int pairs = Integer.bitCount(subset) / 2;
      bySize[pairs] = Math.max(bySize[pairs], perfect[subset]);
    }
    return Arrays.stream(bySize).filter(weight -> weight >= 0).boxed().toList();
  }
}
