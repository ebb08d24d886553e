package org.slotwise.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.slotwise.internal.oneslot.Column;
import org.slotwise.internal.oneslot.Meter;
import org.slotwise.internal.oneslot.SlotKind;
import org.slotwise.internal.problem.Order;

/**
 * Column generation with heuristic pricing. Each round solves the {@link SmoothMaster} over a pool
 * of columns, cools it, and lets a {@link ColumnWalk} add to the pool. Its {@link #estimate} is not a
 * bound until exact pricing confirms it.
 */
final class Generation {
  static final boolean LOG = Boolean.getBoolean("log");
  static double P(String name, double d) { return Double.parseDouble(System.getProperty(name, "" + d)); }
  // Temperatures, as shares of the gap for each slot: at the start, and of what is left at the end.
  private static final double HOTTEST = 1.0 / P("hot", 16);
  private static final double COLDEST = 1.0 / P("cold", 60);
  private static final double COOLING = P("cool", 0.93);
  private static final double QUIET_COOLING = 0.7;

  private static final double FIRST_STIFFNESS = P("st0", 0.2);
  private static final double LAST_STIFFNESS = P("st1", 0.01);
  private static final double SOFTENING = 0.85;
  private static final int MASTER_STEPS = (int) P("ms", 70);

  private static final int WALK_STEPS = (int) P("ws", 20);
  private static final int STEPS_PER_TALK = (int) P("spt", 12);
  private static final int COLUMNS_PER_TALK = 12;
  private static final int COLUMNS_PER_KIND = 100;

  /** Columns further below the top than this many temperatures are not worth adding. */
  private static final int REACH = 6;

  /** The share of the gap within which a round counts as changing nothing. */
  private static final double TOLERANCE = P("tol", 0.03);

  /** The share of the value that stands in for the gap while there is no good program. */
  private static final double WIDEST_GAP = 0.02;

  private final Workspace work;
  private final Relaxation relaxation;
  private final Demand demand;
  private final ColumnWalk walk;
  private final List<Set<Column>> pools = new ArrayList<>();
  private final int talkCount;
  private final double hottest;
  private long[] duals;
  private double temperature;
  private double stiffness = FIRST_STIFFNESS;
  private long seenValue = Long.MIN_VALUE;
  private long reached;
  private long estimate;

  Generation(Workspace work, Relaxation relaxation, Prices start) {
    this.work = work;
    this.relaxation = relaxation;
    demand = relaxation.demand();
    walk = new ColumnWalk(work.scores(), relaxation.rules(), work.random());
    talkCount = (int) IntStream.range(0, demand.talkCount()).filter(t -> demand.most(t) > 0).count();
    for (SlotKind kind : relaxation.kinds()) {
      Column least = work.scores().column(kind.forced().stream().toArray());
      pools.add(new LinkedHashSet<>(List.of(least)));
    }
    duals = start.byTalk();
    estimate = start.bound();
    takeIncumbent();
    double span = reached > 0 ? (double) (estimate - reached) : gap();
    hottest = Math.max(coldest(), HOTTEST * span / demand.slotCount());
    temperature = hottest;
  }

  /** Runs rounds until they change next to nothing, or the meter is over. */
  void settle(Meter meter) {
    int quietRounds = 0;
    while (quietRounds < 2 && !meter.isOver()) {
      takeIncumbent();
      long before = estimate;
      long overlooked = explore(meter);
      boolean quiet = overlooked <= TOLERANCE * gap();
      if (quiet && work.scaledToBeat() > estimate + relaxation.constant() && stiffness < FIRST_STIFFNESS) {
        return;
      }
      boolean cold = temperature <= coldest() * 1.1;
      temperature = Math.max(coldest(), Math.min(temperature, temperature * (overlooked < temperature * demand.slotCount() || quiet ? QUIET_COOLING : COOLING)));
      solveMaster(meter);
      if (LOG && Boolean.getBoolean("rounds")) System.out.printf("  round T %.4f est %.2f overlooked %.2f pool %d t %.2f%n", temperature / work.scores().scale(1), (double) estimate / work.scores().scale(1), (double) overlooked / work.scores().scale(1), columns().size(), meter.secondsUsed());
      boolean steady = Math.abs(before - estimate) <= TOLERANCE * gap();
      quietRounds = quiet && cold && steady ? quietRounds + 1 : 0;
    }
  }

  private double coldest() {
    return Math.max(1, COLDEST * gap() / demand.slotCount());
  }

  /** How far the estimate is above the best program, and at least one of the problem's units. */
  double gap() {
    double open = Math.min((double) (estimate - reached), WIDEST_GAP * Math.abs(estimate));
    return Math.max(open, (double) work.scores().scale(1));
  }

  private void takeIncumbent() {
    if (work.incumbent().value() == seenValue) {
      return;
    }
    seenValue = work.incumbent().value();
    var program = work.incumbent().best();
    if (program.isEmpty()) {
      return;
    }
    int[][] talks = program.get().bySlot(demand.slotCount());
    reached = 0;
    for (int kind = 0; kind < pools.size(); kind++) {
      for (int slot : relaxation.slotsOf(kind)) {
        int[] placed = Arrays.stream(talks[slot]).filter(t -> demand.most(t) > 0).toArray();
        Column column = work.scores().column(placed);
        pools.get(kind).add(column);
        reached += column.value();
      }
    }
  }

  /** Adds columns by walking. Returns how much they raise the estimate. */
  private long explore(Meter meter) {
    long[] prices = prices();
    long before = demand.bound(prices, columns().tops(prices));
    for (int kind = 0; kind < pools.size() && !meter.isOver(); kind++) {
      List<Column> ranked = trim(kind, prices, meter);
      long floor = ranked.get(0).profit(prices) - (long) (REACH * temperature);
      boolean isSparse = ranked.size() < poolLimit(kind) / 4;
      var tour =
          walk
          .new Tour(
              relaxation.kinds().get(kind),
              prices,
              isSparse ? Long.MIN_VALUE : floor,
              pools.get(kind)::add);
      for (int left = 1 + share(kind, STEPS_PER_TALK) / WALK_STEPS / 2; left > 0; left--) {
        tour.walkFromScratch(WALK_STEPS, meter);
        tour.walkFrom(ranked.get(work.random().nextInt(ranked.size())).talks(), WALK_STEPS, meter);
      }
    }
    estimate = demand.bound(prices, columns().tops(prices));
    return estimate - before;
  }

  /** The kind's part of so much for each talk. */
  private int share(int kind, int perTalk) {
    return (int) ((long) perTalk * talkCount * demand.slots(kind) / demand.slotCount());
  }

  private int poolLimit(int kind) {
    return COLUMNS_PER_KIND + share(kind, COLUMNS_PER_TALK);
  }

  /** Keeps the kind's most profitable columns, and returns them from the top down. */
  private List<Column> trim(int kind, long[] prices, Meter meter) {
    Column[] all = pools.get(kind).toArray(Column[]::new);
    long[] profits = Arrays.stream(all).mapToLong(column -> column.profit(prices)).toArray();
    List<Column> ranked =
        Arrays.stream(Order.descending(profits)).limit(poolLimit(kind)).mapToObj(i -> all[i]).toList();
    pools.set(kind, new LinkedHashSet<>(ranked));
    meter.spend(600L * all.length);
    return ranked;
  }

  private void solveMaster(Meter meter) {
    ColumnSet columns = columns();
    var setting =
        new SmoothMaster.Setting(
            temperature, stiffness * Math.min(1, temperature / hottest), MASTER_STEPS);
    duals = SmoothMaster.improve(demand, columns, duals, work.scores().grandTotal(), setting, meter);
    stiffness = Math.max(LAST_STIFFNESS, stiffness * SOFTENING);
    estimate = demand.bound(prices(), columns.tops(prices()));
  }

  /** Takes columns that exact pricing found. */
  void add(int kind, Collection<Column> columns) {
    pools.get(kind).addAll(columns);
  }

  Relaxation relaxation() {
    return relaxation;
  }

  ColumnSet columns() {
    return ColumnSet.of(pools);
  }

  /** Shared: do not change them. */
  long[] duals() {
    return duals;
  }

  long[] prices() {
    return demand.prices(duals);
  }

  double temperature() {
    return temperature;
  }

  /** What the {@link #prices} would prove, were there no better columns than the pool's. */
  long estimate() {
    return estimate;
  }

  /** Whether the estimate promises next to nothing over this bound. */
  boolean isNear(long bound) {
    return work.scores().unscale(bound) <= work.scores().unscale(estimate)
        || bound - estimate <= TOLERANCE * gap();
  }
}
