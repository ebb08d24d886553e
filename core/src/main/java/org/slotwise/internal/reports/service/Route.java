package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.reports.service.Lineup.Offer;

/**
 * One attendee's way through whole talks that do not overlap.
 *
 * @param last the wish that it ends with, or none before the first
 * @param earlier the way there
 */
record Route(long worth, int hops, @Nullable Wish last, @Nullable Route earlier) {
  /** A talk on offer, and what attending all of it is worth to the attendee. */
  record Wish(Offer offer, long worth) {}

  private record Ongoing(Offer offer, Route route) {}

  private static final Route NOWHERE = new Route(0, 0, null, null);

  /**
   * The route that is worth most and, among those, has the fewest hops. Takes O(k log k) for k
   * wishes, since only the best finished route to each room needs remembering.
   */
  static Route best(List<Wish> wishes, Grid grid) {
    var byStart = new ArrayList<>(wishes);
    byStart.sort(
        Comparator.comparingInt((Wish wish) -> wish.offer.start())
            .thenComparingInt(wish -> wish.offer.room()));
    var ongoing =
        new PriorityQueue<>(
            Comparator.comparingInt((Ongoing on) -> on.offer.end())
                .thenComparingInt(on -> on.offer.room()));
    var toRoom = new HashMap<Integer, Route>();
    Route best = NOWHERE;
    Route finished = NOWHERE;
    Route beforeBlock = NOWHERE;
    int block = -1;
    for (Wish wish : byStart) {
      Offer offer = wish.offer;
      if (grid.block(offer.start()) != block) {
        block = grid.block(offer.start());
        beforeBlock = finished;
      }
      while (!ongoing.isEmpty() && ongoing.element().offer.end() <= offer.start()) {
        Ongoing over = ongoing.remove();
        finished = finished.or(over.route);
        toRoom.merge(over.offer.room(), over.route, Route::or);
        if (grid.block(over.offer.start()) < block) {
          beforeBlock = beforeBlock.or(over.route);
        }
      }
      Route staying = toRoom.getOrDefault(offer.room(), NOWHERE).or(beforeBlock);
      Route here = staying.then(wish, 0).or(finished.then(wish, 1));
      ongoing.add(new Ongoing(offer, here));
      best = best.or(here);
    }
    return best;
  }

  boolean beats(Route other) {
    return worth > other.worth || (worth == other.worth && hops < other.hops);
  }

  /** In time order. */
  List<Offer> stops() {
    var stops = new ArrayList<Offer>();
    for (Route at = this; at != null && at.last != null; at = at.earlier) {
      stops.add(at.last.offer);
    }
    Collections.reverse(stops);
    return stops;
  }

  private Route or(Route other) {
    return other.beats(this) ? other : this;
  }

  private Route then(Wish wish, int hop) {
    return new Route(worth + wish.worth, hops + hop, wish, this);
  }
}
