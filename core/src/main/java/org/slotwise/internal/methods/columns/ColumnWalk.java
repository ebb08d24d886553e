package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.oneslot.SlotKind;
import org.slotwise.internal.methods.oneslot.SlotRules;

/**
 * Heuristic pricing: a tabu search that drops one talk of a column and adds the most profitable
 * other. It finds good columns far sooner than an exact search, and proves nothing.
 *
 * <p>Every talk's gain is kept up to date, so a step costs O(talks + the votes of the ballots whose
 * best score changes).
 */
final class ColumnWalk {
  private static final int NONE = -1;
  private static final int SHORTEST_BAN = 3;
  private static final int BAN_SPREAD = 5;
  private static final int STAY = 2;

  private final ScaledScores scores;
  private final SlotRules rules;
  private final SplittableRandom random;
  private final long[] best;
  private final int[] served;
  private final long[] gains;
  private final boolean[] in;
  private final int[] blockers;
  private final long[] frozenUntil;
  private final int[] talks;
  private int size;
  private long value;
  private long step;
  private long work;

  ColumnWalk(ScaledScores scores, SlotRules rules, SplittableRandom random) {
    this.scores = scores;
    this.rules = rules;
    this.random = random;
    best = new long[scores.ballotCount()];
    served = new int[scores.ballotCount()];
    gains = new long[scores.talkCount()];
    Arrays.setAll(gains, scores::total);
    in = new boolean[scores.talkCount()];
    blockers = new int[scores.talkCount()];
    frozenUntil = new long[scores.talkCount()];
    talks = new int[scores.talkCount()];
  }

  /** Walks for one kind at one set of prices, which report each column above a floor. */
  final class Tour {
    private final SlotKind kind;
    private final int[] candidates;
    private final int forcedCount;
    private final long[] prices;
    private final long floor;
    private final Consumer<Column> found;

    Tour(SlotKind kind, long[] prices, long floor, Consumer<Column> found) {
      this.kind = kind;
      this.prices = prices;
      this.floor = floor;
      this.found = found;
      candidates = kind.optional().stream().toArray();
      forcedCount = kind.forced().cardinality();
    }

    /** Starts from the forced talks and one other at random. */
    void walkFromScratch(int steps, Meter meter) {
      if (candidates.length > 0 && kind.freePlaces() > 0) {
        walkFrom(new int[] {candidates[random.nextInt(candidates.length)]}, steps, meter);
      }
    }

    /** Starts from talks that may share a slot of this kind. */
    void walkFrom(int[] start, int steps, Meter meter) {
      while (size > 0) {
        drop(size - 1);
      }
      kind.forced().stream().forEach(ColumnWalk.this::add);
      Arrays.stream(start).filter(talk -> !in[talk]).forEach(ColumnWalk.this::add);
      step += SHORTEST_BAN + BAN_SPREAD;
      for (int taken = 0; taken < steps && !meter.isOver(); taken++) {
        step++;
        fill();
        report();
        if (size > forcedCount) {
          int position = random.nextInt(4) == 0 ? anyPosition() : weakestPosition();
          frozenUntil[talks[position]] = step + SHORTEST_BAN + random.nextInt(BAN_SPREAD);
          drop(position);
        }
        meter.spend(100 + work);
        work = 0;
      }
    }

    private void fill() {
      while (size < kind.capacity()) {
        int chosen = NONE;
        long highest = 0;
        for (int talk : candidates) {
          long profit = gains[talk] - prices[talk];
          if (profit > highest && !in[talk] && blockers[talk] == 0 && frozenUntil[talk] <= step) {
            highest = profit;
            chosen = talk;
          }
        }
        work += 2L * candidates.length;
        if (chosen == NONE) {
          return;
        }
        add(chosen);
        frozenUntil[chosen] = step + STAY;
      }
    }

    private void report() {
      long profit = value;
      for (int position = 0; position < size; position++) {
        profit -= prices[talks[position]];
      }
      if (profit > floor) {
        found.accept(new Column(talks, size, value));
        work += 200;
      }
    }

    private int anyPosition() {
      return random.nextInt(forcedCount, size);
    }

    private int weakestPosition() {
      int weakest = anyPosition();
      long lowest = Long.MAX_VALUE;
      for (int position = forcedCount; position < size; position++) {
        int talk = talks[position];
        long profit = frozenUntil[talk] > step ? Long.MAX_VALUE : loss(talk) - prices[talk];
        if (profit < lowest) {
          lowest = profit;
          weakest = position;
        }
      }
      return weakest;
    }
  }

  private long loss(int talk) {
    int[] fans = scores.fans(talk);
    long[] fanScores = scores.fanScores(talk);
    long loss = 0;
    for (int i = 0; i < fans.length; i++) {
      if (fanScores[i] == best[fans[i]]) {
        loss += fanScores[i] - bestWithout(fans[i], talk);
      }
    }
    work += 3L * fans.length;
    return loss;
  }

  private long bestWithout(int ballot, int talk) {
    if (served[ballot] == 1) {
      return 0;
    }
    int[] own = scores.talks(ballot);
    int vote = 0;
    while (!in[own[vote]] || own[vote] == talk) {
      vote++;
    }
    work += 20 + vote;
    return scores.scores(ballot)[vote];
  }

  private void add(int talk) {
    talks[size++] = talk;
    in[talk] = true;
    block(rules.clashes(talk), 1);
    int[] fans = scores.fans(talk);
    long[] fanScores = scores.fanScores(talk);
    for (int i = 0; i < fans.length; i++) {
      served[fans[i]]++;
      if (fanScores[i] > best[fans[i]]) {
        setBest(fans[i], fanScores[i]);
      }
    }
    work += 3L * fans.length;
  }

  private void drop(int position) {
    int talk = talks[position];
    int[] fans = scores.fans(talk);
    long[] fanScores = scores.fanScores(talk);
    for (int i = 0; i < fans.length; i++) {
      if (fanScores[i] == best[fans[i]]) {
        setBest(fans[i], bestWithout(fans[i], talk));
      }
      served[fans[i]]--;
    }
    talks[position] = talks[--size];
    in[talk] = false;
    block(rules.clashes(talk), -1);
    work += 3L * fans.length;
  }

  private void block(BitSet clashing, int change) {
    for (int talk = clashing.nextSetBit(0); talk >= 0; talk = clashing.nextSetBit(talk + 1)) {
      blockers[talk] += change;
    }
  }

  private void setBest(int ballot, long score) {
    long low = Math.min(score, best[ballot]);
    long high = Math.max(score, best[ballot]);
    long sign = Long.signum(best[ballot] - score);
    value += score - best[ballot];
    best[ballot] = score;
    int[] own = scores.talks(ballot);
    long[] ownScores = scores.scores(ballot);
    int vote = 0;
    for (; vote < own.length && ownScores[vote] > low && sign != 0; vote++) {
      gains[own[vote]] += sign * (Math.min(ownScores[vote], high) - low);
    }
    work += 25 + 2L * vote;
  }
}
