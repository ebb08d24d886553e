package org.slotwise.internal.methods.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.Pricer;
import org.slotwise.internal.methods.run.Budget;

/**
 * Turns a {@link Generation}'s estimate into a proven bound, in rungs if it cannot at once.
 *
 * <p>A rung claims a bound part of the way from the starting one to the estimate. Pricing then need
 * not find the best column, only show that none beats a raised threshold, which is exponentially
 * cheaper. Each rung is sized to cost a few times the last, so the bound improves with time and
 * little work is lost at a stop.
 */
final class Ladder {
  private static final double FIRST_RUNG = 0.3;
  private static final double FIRST_RUNG_PATIENCE = 3;
  private static final double FIRST_STRIDE = 0.2;
  private static final double COST_GROWTH = 4;

  /** However little the cost grew, the next stride assumes this much. */
  private static final double LEAST_GROWTH = 1.5;

  /** A rung is abandoned at this many times the last one's cost. */
  private static final double COST_LIMIT = 40;

  /** Seconds that are too few to plan by. */
  private static final double NEGLIGIBLE = 0.02;

  private static final double FIRST_TRY_SECONDS = 0.4;

  /** Columns within this many temperatures of the top go to the pool. */
  private static final int REACH = 1;

  private static final int MOST_EXACT_ROUNDS = 30;

  private final Workspace work;
  private final Generation generation;
  private final Relaxation relaxation;
  private final Pricer pricer;
  private final Prices start;
  private final Budget budget;

  Ladder(Workspace work, Generation generation, Pricer pricer, Prices start, Budget budget) {
    this.work = work;
    this.generation = generation;
    this.pricer = pricer;
    this.start = start;
    this.budget = budget;
    relaxation = generation.relaxation();
  }

  /** Offers each bound to the incumbent. Returns the best proof if exact pricing came in reach. */
  Optional<Certificate> climb(double preparedSeconds) {
    double patience =
        Math.max(FIRST_TRY_SECONDS, Math.min(2 * preparedSeconds, budget.secondsLeft() / 6));
    return attempt(1, budget.part(0.25).atMost(patience))
        .or(() -> climbRungs(patience))
        .map(this::repeatUntilSettled);
  }

  private Optional<Certificate> climbRungs(double patience) {
    double height = FIRST_RUNG;
    double stride = FIRST_STRIDE;
    double lastCost = 0;
    Optional<Certificate> rung = attempt(height, budget.atMost(FIRST_RUNG_PATIENCE * patience));
    while (rung.isPresent() && height < 1) {
      double cost = Math.max(NEGLIGIBLE, rung.get().seconds());
      generation.settle(new Meter(budget.part(0.1).atMost(cost / 2)));
      double growth = Math.min(COST_GROWTH, 0.6 * budget.secondsLeft() / cost);
      if (growth < 1) {
        return Optional.empty();
      }
      if (lastCost > 0) {
        double lastGrowth = Math.max(LEAST_GROWTH, cost / lastCost);
        stride *= StrictMath.log(growth) / StrictMath.log(lastGrowth);
      }
      lastCost = cost;
      height = height + stride > 1 - stride / 4 ? 1 : height + stride;
      rung = attempt(height, budget.atMost(Math.max(patience, COST_LIMIT * cost)));
    }
    return rung;
  }

  /** Exact pricing finds columns that the walks missed, after which better prices may exist. */
  private Certificate repeatUntilSettled(Certificate first) {
    Certificate best = first;
    for (int round = 0; round < MOST_EXACT_ROUNDS && !budget.isOver(); round++) {
      double seconds = Math.max(FIRST_TRY_SECONDS, best.seconds());
      generation.settle(new Meter(budget.part(0.3).atMost(seconds)));
      if (generation.isNear(best.bound()) || budget.secondsLeft() < best.seconds()) {
        break;
      }
      Optional<Certificate> next = attempt(1, budget);
      if (next.isPresent() && next.get().bound() < best.bound()) {
        best = next.get();
      }
    }
    return best;
  }

  /** Prices every kind exactly, claiming the bound at this height from 0 to 1. */
  private Optional<Certificate> attempt(double height, Budget allowed) {
    var meter = new Meter(allowed);
    Demand demand = relaxation.demand();
    long[] prices = pricesAt(height);
    long[] tops = generation.columns().tops(prices);
    long slack = -(long) Math.ceil(REACH * generation.temperature());
    if (height < 1) {
      double claim = start.bound() + height * (double) (generation.estimate() - start.bound());
      slack =
          (long) Math.max(0, (claim - (double) demand.bound(prices, tops)) / demand.slotCount());
    }
    var lists = new ArrayList<Shortlist>();
    for (int kind = 0; kind < tops.length; kind++) {
      var found = Shortlist.ofBest(tops[kind] + slack, generation.pool().limit(kind));
      boolean finished = pricer.search(relaxation.kinds().get(kind), prices, found, meter);
      generation.pool().add(kind, found.columns());
      if (!finished) {
        return Optional.empty();
      }
      lists.add(found);
    }
    var certificate = Surcharge.of(demand, prices, lists, meter.secondsUsed());
    work.offerBound(certificate.bound() + relaxation.constant());
    return Optional.of(certificate);
  }

  /** For a modest claim, prices nearer the starting ones make the smaller search. */
  private long[] pricesAt(double height) {
    long[] prices = generation.prices();
    double retreat = (1 - height) / 2;
    Arrays.setAll(prices, t -> prices[t] + (long) (retreat * (start.byTalk()[t] - prices[t])));
    return relaxation.demand().prices(prices);
  }
}
