package org.slotwise.internal.input.problem;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Hands out places, or slots, to claims that each need several out of a set, and finds Hall's
 * witness when they run short.
 *
 * <p>These are augmenting paths on bit sets. It runs before every solve, where building a graph
 * with an object per edge would cost more than the matching.
 */
public final class Supply {
  /** Some claims need more between them than they can reach. */
  public record Shortfall(int needed, int available) {}

  private record Claim(int count, BitSet reach) {}

  private final List<Claim> claims = new ArrayList<>();
  private final int[] holder;
  private final BitSet free = new BitSet();

  public Supply(int size) {
    holder = new int[size];
    Arrays.fill(holder, NONE);
    free.set(0, size);
  }

  /** A different one of its allowed targets for every source, if there is such a choice. */
  public static Optional<int[]> match(
      int sources, int targets, BiPredicate<Integer, Integer> allowed) {
    var supply = new Supply(targets);
    for (int source = 0; source < sources; source++) {
      var reach = new BitSet();
      for (int target = 0; target < targets; target++) {
        reach.set(target, allowed.test(source, target));
      }
      if (supply.claim(1, reach).isPresent()) {
        return Optional.empty();
      }
    }
    int[] targetOf = new int[sources];
    IntStream.range(0, targets)
        .filter(t -> !supply.free.get(t))
        .forEach(t -> targetOf[supply.holder[t]] = t);
    return Optional.of(targetOf);
  }

  /** Serves one more claim, shifting earlier ones if need be. */
  public Optional<Shortfall> claim(int count, BitSet reach) {
    claims.add(new Claim(count, reach));
    for (int unit = 0; unit < count; unit++) {
      var shortfall = serveLast();
      if (shortfall.isPresent()) {
        return shortfall;
      }
    }
    return Optional.empty();
  }

  private Optional<Shortfall> serveLast() {
    int root = claims.size() - 1;
    if (takeFree(root)) {
      return Optional.empty();
    }
    // For each claim reached: the claim that asked it to make way, and for which item.
    int[] asker = new int[claims.size()];
    int[] asked = new int[claims.size()];
    var reached = new BitSet();
    var seen = new BitSet();
    var queue = new ArrayDeque<>(List.of(root));
    reached.set(root);
    while (!queue.isEmpty()) {
      int claim = queue.remove();
      if (takeFree(claim)) {
        for (; claim != root; claim = asker[claim]) {
          holder[asked[claim]] = asker[claim];
        }
        return Optional.empty();
      }
      var items = (BitSet) claims.get(claim).reach.clone();
      items.andNot(seen);
      seen.or(items);
      for (int item = items.nextSetBit(0); item >= 0; item = items.nextSetBit(item + 1)) {
        if (!reached.get(holder[item])) {
          reached.set(holder[item]);
          asker[holder[item]] = claim;
          asked[holder[item]] = item;
          queue.add(holder[item]);
        }
      }
    }
    int needed = reached.stream().map(claim -> claims.get(claim).count).sum();
    return Optional.of(new Shortfall(needed, seen.cardinality()));
  }

  private boolean takeFree(int claim) {
    var choices = (BitSet) claims.get(claim).reach.clone();
    choices.and(free);
    int item = choices.nextSetBit(0);
    if (item >= 0) {
      free.clear(item);
      holder[item] = claim;
    }
    return item >= 0;
  }
}
