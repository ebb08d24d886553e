package org.slotwise.internal.methods.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.StructuredConference;

/** Theorem 5: with pins, single-peaked approvals decide whether a precolouring extends. */
class PreselectionTest {
  private static final int FREE = -1;

  /** A connected unit interval graph, in which vertex v is adjacent to v + 1 up to reach[v]. */
  private static final class Precoloured {
    final int[] reach;
    final int[] colours;
    final int colourCount;

    Precoloured(long seed) {
      var random = new SplittableRandom(seed);
      int size = 4 + random.nextInt(3);
      colourCount = 2 + random.nextInt(2);
      reach = new int[size];
      colours = new int[size];
      for (int v = 0; v < size; v++) {
        int least = Math.max(v + 1, v == 0 ? 0 : reach[v - 1]);
        reach[v] = Math.min(size - 1, Math.max(least, v + random.nextInt(colourCount)));
        colours[v] = random.nextInt(5) < 2 ? random.nextInt(colourCount) : FREE;
      }
    }

    boolean extendsFrom(int vertex, int[] chosen) {
      if (vertex == reach.length) {
        return true;
      }
      for (int colour = 0; colour < colourCount; colour++) {
        boolean allowed = colours[vertex] == FREE || colours[vertex] == colour;
        for (int earlier = 0; earlier < vertex; earlier++) {
          allowed &= reach[earlier] < vertex || chosen[earlier] != colour;
        }
        chosen[vertex] = colour;
        if (allowed && extendsFrom(vertex + 1, chosen)) {
          return true;
        }
      }
      return false;
    }

    long verticesAndEdges() {
      long count = 0;
      for (int v = 0; v < reach.length; v++) {
        count += 1 + reach[v] - v;
      }
      return count;
    }

    Conference reduced() {
      int[][] table = new int[reach.length][reach.length];
      for (int v = 0; v < reach.length; v++) {
        Arrays.fill(table[v], v, reach[v] + 1, 1);
      }
      var conference = StructuredConference.of(table).slots(colourCount).rooms(reach.length);
      for (int v = 0; v < reach.length; v++) {
        if (colours[v] != FREE) {
          conference.rule(Rule.of(Rule.Kind.PIN, "t" + v, String.valueOf(colours[v] + 1)));
        }
      }
      return conference.build();
    }
  }

  @Test
  void everyWishIsServedExactlyWhenTheColouringExtends() {
    int blocked = 0;
    for (long seed = 0; seed < 100; seed++) {
      var graph = new Precoloured(seed);
      var problem = Problem.of(graph.reduced());
      long best = BruteForce.best(problem).orElseThrow();
      boolean extendable = graph.extendsFrom(0, new int[graph.reach.length]);
      var relaxed = new Incumbent(problem);

      assertThat(new FlowSolver().offerRelaxation(problem, relaxed, Cases.ample())).isTrue();

      assertThat(best == graph.verticesAndEdges()).as("seed %s", seed).isEqualTo(extendable);
      assertThat(relaxed.bound()).isEqualTo(graph.verticesAndEdges());
      assertThat(extendable || !relaxed.isSettled()).as("seed %s", seed).isTrue();
      blocked += extendable ? 0 : 1;
    }
    assertThat(blocked).isBetween(20, 80);
  }

  @Test
  void theMethodsThatKeepPinsFindTheOptimum() {
    for (long seed = 0; seed < 8; seed++) {
      Conference conference = new Precoloured(seed).reduced();
      BigDecimal best = BruteForce.bestValue(conference).orElseThrow();

      for (Method method : new Method[] {Method.AUTO, Method.ILP, Method.ANNEAL}) {
        Result result = Slotwise.solve(conference, SolveOptions.builder().method(method).build());

        assertThat(result.value()).as("%s, seed %s", method, seed).isEqualByComparingTo(best);
        assertThat(result.bound()).isGreaterThanOrEqualTo(best);
        assertThat(method == Method.ANNEAL || result.status() == Status.OPTIMAL).isTrue();
      }
    }
  }
}
