package org.slotwise.internal.methods.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.SlotKind;

/** The most profitable columns seen for a relaxation, and the quick ways to find more. */
final class ColumnPool {
  private static final int WALK_STEPS = 60;
  private static final int STEPS_PER_TALK = 12;
  private static final int COLUMNS_PER_TALK = 12;
  private static final int COLUMNS_PER_KIND = 100;
  private static final int MOST_CELLS = 300_000;

  /** Columns further below the top than this many temperatures are not worth adding. */
  private static final int REACH = 6;

  private final Workspace work;
  private final Relaxation relaxation;
  private final Demand demand;
  private final ColumnWalk walk;
  private final List<Set<Column>> byKind = new ArrayList<>();
  private final long talkCount;

  ColumnPool(Workspace work, Relaxation relaxation) {
    this.work = work;
    this.relaxation = relaxation;
    demand = relaxation.demand();
    walk = new ColumnWalk(work.scores(), relaxation.rules(), work.random());
    talkCount = IntStream.range(0, demand.talkCount()).filter(t -> demand.most(t) > 0).count();
    for (SlotKind kind : relaxation.kinds()) {
      Column least = work.scores().column(kind.forced().stream().toArray());
      byKind.add(new LinkedHashSet<>(List.of(least)));
    }
  }

  /** Whether a pool for so many talks, and the search that prices it, stay within about 100 MB. */
  static boolean fits(int talks, int rooms) {
    return (long) talks * Math.min(talks, rooms) <= MOST_CELLS;
  }

  /** A new pool, of the columns that fit what remains of the same relaxation. */
  ColumnPool within(Relaxation rest, Meter meter) {
    var pool = new ColumnPool(work, rest);
    for (int kind = 0; kind < byKind.size(); kind++) {
      if (rest.demand().slots(kind) > 0) {
        pool.add(kind, byKind.get(kind).stream().filter(rest.demand()::admits).toList());
        meter.spend(work.scores().ballotCount() + 100L * byKind.get(kind).size());
      }
    }
    return pool;
  }

  void add(int kind, Collection<Column> columns) {
    byKind.get(kind).addAll(columns);
  }

  /** Adds the program's column of each slot that is still open. */
  void suggest(Column[] program) {
    for (int kind = 0; kind < byKind.size(); kind++) {
      add(kind, relaxation.slotsOf(kind).stream().map(slot -> program[slot]).toList());
    }
  }

  /** The most columns of the kind that a trim keeps. */
  int limit(int kind) {
    return COLUMNS_PER_KIND + share(kind, COLUMNS_PER_TALK);
  }

  private int share(int kind, int perTalk) {
    return (int) (perTalk * talkCount * demand.slots(kind) / demand.slotCount());
  }

  /** Adds columns that are profitable at these duals. */
  void explore(long[] duals, double temperature, Meter meter) {
    long[] prices = demand.prices(duals);
    for (int kind = 0; kind < byKind.size() && !meter.isOver(); kind++) {
      if (demand.slots(kind) > 0 && !addFromTable(kind, prices, meter)) {
        walk(kind, prices, temperature, meter);
      }
    }
  }

  /** Returns whether that is enough: the ballots are single-crossing, and no talks clashed. */
  private boolean addFromTable(int kind, long[] prices, Meter meter) {
    if (work.crossing().isEmpty()) {
      return false;
    }
    var found =
        work.crossing().get().bestThroughEachTalk(relaxation.kinds().get(kind), prices, meter);
    var valid = found.stream().filter(column -> work.rules().getAlong(column.talks())).toList();
    add(kind, valid);
    return valid.size() == found.size();
  }

  private void walk(int kind, long[] prices, double temperature, Meter meter) {
    List<Column> ranked = best(kind, prices, meter);
    boolean isThin = ranked.size() < limit(kind) / 4;
    long floor =
        isThin ? Long.MIN_VALUE : ranked.get(0).profit(prices) - (long) (REACH * temperature);
    var tour = walk.new Tour(relaxation.kinds().get(kind), prices, floor, byKind.get(kind)::add);
    for (int left = 1 + share(kind, STEPS_PER_TALK) / WALK_STEPS;
        left > 0 && !meter.isOver();
        left--) {
      if (work.random().nextInt(isThin ? 2 : 5) == 0) {
        tour.walkFromScratch(WALK_STEPS, meter);
      } else {
        Column start = ranked.get(work.random().nextInt((ranked.size() + 1) / 2));
        tour.walkFrom(start.talks(), WALK_STEPS, meter);
      }
    }
  }

  /** Drops the least profitable columns of each kind that has more than so many times its limit. */
  void trim(long[] duals, int tolerance, Meter meter) {
    for (int kind = 0; kind < byKind.size(); kind++) {
      if (byKind.get(kind).size() > tolerance * limit(kind)) {
        byKind.set(kind, new LinkedHashSet<>(best(kind, demand.prices(duals), meter)));
      }
    }
  }

  /** Up to the limit, from the top down. */
  private List<Column> best(int kind, long[] prices, Meter meter) {
    Column[] all = byKind.get(kind).toArray(Column[]::new);
    long[] profits = Arrays.stream(all).mapToLong(column -> column.profit(prices)).toArray();
    meter.spend(250L * all.length);
    return Arrays.stream(Order.descending(profits))
        .limit(limit(kind))
        .mapToObj(i -> all[i])
        .toList();
  }

  Relaxation relaxation() {
    return relaxation;
  }

  ColumnSet columns() {
    return ColumnSet.of(byKind);
  }

  /** What the duals would prove, were there no better columns than these. */
  long estimate(long[] duals) {
    long[] prices = demand.prices(duals);
    return demand.bound(prices, columns().tops(prices));
  }

  /** Better duals for these columns. */
  long[] improve(long[] duals, SmoothMaster.Setting setting, Meter meter) {
    return SmoothMaster.improve(
        demand, columns(), duals, work.scores().grandTotal(), setting, meter);
  }
}
