package org.slotwise.internal.input.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Drops items from a conflict for as long as it provably stays one.
 *
 * <p>It tries to drop a whole range and halves the range on failure, so k needed items out of n
 * take O(k log(n/k)) tests, as in Junker's QuickXplain.
 *
 * @param conflicts false where it does not know
 * @param giveUp once it holds, the conflict reached so far is the answer, minimal or not
 * @param twins given a needed item and those that remain: others that must be needed too
 */
public record Minimiser<T>(
    Predicate<List<T>> conflicts, BooleanSupplier giveUp, BiFunction<T, List<T>, List<T>> twins) {
  public Minimiser(Predicate<List<T>> conflicts, BooleanSupplier giveUp) {
    this(conflicts, giveUp, (needed, remaining) -> List.of());
  }

  /** The items that are needed, in their order. Of several conflicts it prefers the latest. */
  public List<T> minimal(List<T> conflict) {
    return drop(conflict, conflict, new HashSet<>());
  }

  private List<T> drop(List<T> range, List<T> remaining, Set<T> needed) {
    List<T> open = without(range, needed);
    if (open.isEmpty() || giveUp.getAsBoolean()) {
      return remaining;
    }
    List<T> rest = without(remaining, new HashSet<>(open));
    if (conflicts.test(rest)) {
      return rest;
    }
    if (open.size() == 1) {
      needed.addAll(twins.apply(open.get(0), remaining));
      return remaining;
    }
    int half = open.size() / 2;
    return drop(
        open.subList(half, open.size()), drop(open.subList(0, half), remaining, needed), needed);
  }

  private static <T> List<T> without(List<T> items, Set<T> dropped) {
    return items.stream().filter(item -> !dropped.contains(item)).toList();
  }
}
