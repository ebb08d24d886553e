package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives people at most one seat each among parallel talks, so that the claims served add up to the
 * most. This is a min-cost flow by successive shortest paths, one person at a time. A path runs
 * over the few talks and not the many people: each full talk on it passes on whoever loses least by
 * that. JGraphT's general solver took several times as long.
 */
final class SeatFlow {
  static final int NO_SEAT = -1;

  /** Claims are rounded up to so many steps, so that rounding can make no cycle pay. */
  private static final double STEPS = 1e12;

  private static final long UNREACHED = Long.MIN_VALUE;

  /** Staying away is one more talk, the last, with a seat for all. */
  private final int away;

  private final long[][] claims;
  private final int[] free;
  private final int[] given;

  /**
   * For each two talks: who is or was in the first and would go to the second, the most willing on
   * top.
   */
  private final List<Queue<Integer>> movers = new ArrayList<>();

  private SeatFlow(List<double[]> exact, int[] seats) {
    away = seats.length;
    free = Arrays.copyOf(seats, away + 1);
    free[away] = exact.size();
    given = new int[exact.size()];
    double largest =
        exact.stream().flatMapToDouble(Arrays::stream).reduce(Double.MIN_NORMAL, Math::max);
    claims = new long[exact.size()][away + 1];
    for (int person = 0; person < claims.length; person++) {
      for (int talk = 0; talk < away; talk++) {
        claims[person][talk] = (long) Math.ceil(exact.get(person)[talk] / largest * STEPS);
      }
    }
    for (int pair = 0; pair < away * (away + 1); pair++) {
      int from = pair / (away + 1);
      int to = pair % (away + 1);
      movers.add(
          new PriorityQueue<>(
              Comparator.comparingLong((Integer person) -> loss(person, from, to))
                  .thenComparingInt(person -> -person)));
    }
  }

  /**
   * Each person's talk, or {@link #NO_SEAT}. Nobody loses a seat to a later person for no gain.
   *
   * @param claims by person and then by talk; 0 for a seat that they do not want
   */
  static int[] share(List<double[]> claims, int[] seats) {
    var flow = new SeatFlow(claims, seats);
    IntStream.range(0, claims.size()).forEach(flow::admit);
    return Arrays.stream(flow.given).map(talk -> talk == flow.away ? NO_SEAT : talk).toArray();
  }

  /** Finds the chain of moves that gains most and ends at a free seat, by Bellman and Ford. */
  private void admit(int person) {
    long[] gain = new long[away + 1];
    int[] entering = new int[away + 1];
    var pending = new BitSet();
    for (int talk = 0; talk <= away; talk++) {
      gain[talk] = wants(person, talk) ? claims[person][talk] : UNREACHED;
      entering[talk] = person;
      pending.set(talk, wants(person, talk) && free[talk] == 0);
    }
    for (int from = pending.nextSetBit(0); from >= 0; from = pending.nextSetBit(0)) {
      pending.clear(from);
      for (int to = 0; to <= away; to++) {
        Integer mover = mostWilling(from, to);
        if (mover != null && gain[from] - loss(mover, from, to) > gain[to]) {
          gain[to] = gain[from] - loss(mover, from, to);
          entering[to] = mover;
          pending.set(to, free[to] == 0);
        }
      }
    }
    int end = away;
    for (int talk = 0; talk < away; talk++) {
      end = free[talk] > 0 && gain[talk] > gain[end] ? talk : end;
    }
    free[end]--;
    while (entering[end] != person) {
      int left = given[entering[end]];
      seat(entering[end], end);
      end = left;
    }
    seat(person, end);
  }

  private void seat(int person, int talk) {
    given[person] = talk;
    for (int other = 0; talk != away && other <= away; other++) {
      if (other != talk && wants(person, other)) {
        movers.get(talk * (away + 1) + other).add(person);
      }
    }
  }

  private @Nullable Integer mostWilling(int from, int to) {
    Queue<Integer> willing = movers.get(from * (away + 1) + to);
    while (!willing.isEmpty() && given[willing.element()] != from) {
      willing.remove();
    }
    return willing.peek();
  }

  private boolean wants(int person, int talk) {
    return talk == away || claims[person][talk] > 0;
  }

  private long loss(int person, int from, int to) {
    return claims[person][from] - claims[person][to];
  }
}
