package org.slotwise.internal.input.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Lengths;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/**
 * Some stretches of time on the grid's clock. A talk takes up the whole of its slots, or under a
 * step its true minutes.
 */
final class Times {
  private final Grid grid;
  private final Lengths lengths;

  /** From each stretch's first second to the one after its last. They neither overlap nor touch. */
  private final TreeMap<Long, Long> stretches = new TreeMap<>();

  Times(Problem problem, List<RuleScope.Stretch> parts) {
    grid = problem.grid();
    lengths = problem.lengths();
    for (RuleScope.Stretch part : parts) {
      long[] slot = grid.span(part.slot());
      add(slot[0] + Math.max(0, part.from()), Math.min(slot[1], slot[0] + part.to()));
    }
  }

  private void add(long from, long to) {
    var touching = stretches.floorEntry(to);
    if (touching != null && touching.getValue() >= from) {
      stretches.remove(touching.getKey());
      add(Math.min(from, touching.getKey()), Math.max(to, touching.getValue()));
    } else {
      stretches.put(from, to);
    }
  }

  /** Turns into all other times. */
  Times inverted() {
    var bounds = new ArrayList<>(List.of(Long.MIN_VALUE));
    stretches.forEach((from, to) -> bounds.addAll(List.of(from, to)));
    bounds.add(Long.MAX_VALUE);
    stretches.clear();
    for (int i = 0; i < bounds.size(); i += 2) {
      stretches.put(bounds.get(i), bounds.get(i + 1));
    }
    return this;
  }

  boolean holdsStart(int slot) {
    return overlaps(grid.startSecond(slot), grid.startSecond(slot) + 1);
  }

  /** Whether any part of the talk falls in them. */
  boolean meets(int talk, int start) {
    if (grid.isStepped()) {
      return overlaps(grid.startSecond(start), lengths.endSecond(talk, start));
    }
    for (int slot = start; slot < start + lengths.at(talk, start); slot++) {
      if (overlaps(grid.startSecond(slot), grid.endSecond(slot))) {
        return true;
      }
    }
    return false;
  }

  private boolean overlaps(long from, long to) {
    var last = stretches.lowerEntry(to);
    return last != null && last.getValue() > from;
  }

  /** The starts from which a talk {@link #meets} them. */
  Starts starts() {
    return grid.isStepped()
        ? this::meets
        : new Starts.Covering(
            TalkSets.of(
                IntStream.range(0, grid.slotCount())
                    .filter(slot -> overlaps(grid.startSecond(slot), grid.endSecond(slot)))),
            lengths);
  }
}
