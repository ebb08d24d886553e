package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Agenda;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.reports.service.Lineup.Offer;
import org.slotwise.internal.reports.service.Route.Wish;

/**
 * Shares out the seats of the talks that more people want than they admit. Each ballot is one
 * person.
 *
 * <p>Talks that start and end together are seated in one round, the longest first and then by time.
 * An attendee's claim to a seat is what it adds to their best route, times their weight, times one
 * more than the rounds in which they were turned away. A round serves the most claim, and a seeded
 * lottery settles ties. Last, seats that are still free go to whoever gains by them, so that nobody
 * can do better without taking another's seat.
 */
final class Usher {
  private static final Comparator<Offer> LONGEST_THEN_EARLIEST =
      Comparator.comparingInt((Offer offer) -> offer.start() - offer.end())
          .thenComparingInt(Offer::start);

  private final Problem problem;
  private final List<Offer> offers;
  private final IntFunction<List<Wish>> wishes;
  private final int[] free;
  private final BitSet scarce = new BitSet();
  private final BitSet sharedOut = new BitSet();

  /** Who wants each offer that has a limit. */
  private final List<BitSet> fans;

  /**
   * The slots that begin in the middle of some talk. Choices on either side of any other are
   * independent.
   */
  private final BitSet midTalk = new BitSet();

  private final Map<Integer, List<Wish>> knownWishes = new HashMap<>();
  private final Map<Integer, List<Offer>> held = new HashMap<>();
  private final int[] turnedAway;
  private final SplittableRandom lottery = new SplittableRandom(0);
  private final Agenda forwards = new Agenda();
  private final Agenda backwards = new Agenda();

  Usher(Problem problem, List<Offer> offers, int[] seats, IntFunction<List<Wish>> wishes) {
    this.problem = problem;
    this.offers = offers;
    this.wishes = wishes;
    free = seats.clone();
    offers.forEach(offer -> midTalk.set(offer.start() + 1, offer.end()));
    turnedAway = new int[problem.conference().ballots().size()];
    fans = Stream.generate(BitSet::new).limit(offers.size()).toList();
    boolean limited = Arrays.stream(seats).anyMatch(count -> count < turnedAway.length);
    for (int attendee = 0; limited && attendee < turnedAway.length; attendee++) {
      for (Wish wish : wishes.apply(attendee)) {
        fans.get(wish.offer().index())
            .set(attendee, seats[wish.offer().index()] < turnedAway.length);
      }
    }
    offers.forEach(
        offer ->
            scarce.set(
                offer.index(), fans.get(offer.index()).cardinality() > seats[offer.index()]));
  }

  /** The routes of those who want any such talk, by attendee. */
  Map<Integer, Route> seat() {
    var contested = scarce.stream().mapToObj(offers::get).toList();
    var rounds = new TreeMap<Offer, List<Offer>>(LONGEST_THEN_EARLIEST);
    contested.forEach(
        offer -> rounds.computeIfAbsent(offer, first -> new ArrayList<>()).add(offer));
    rounds.values().forEach(this::shareOut);
    var queue = new ArrayList<>(drawn(contested));
    queue.sort(Comparator.comparingInt(attendee -> -turnedAway[attendee]));
    var routes = new HashMap<Integer, Route>();
    for (int attendee : queue) {
      routes.put(attendee, take(attendee, bestRoute(attendee, false)));
    }
    // A seat that saves one person a hop must first be offered to all who would gain a talk by it.
    boolean changed = true;
    while (changed) {
      changed =
          improve(queue, routes, (next, old) -> next.worth() > old.worth())
              || improve(queue, routes, Route::beats);
    }
    return routes;
  }

  private void shareOut(List<Offer> round) {
    round.forEach(offer -> sharedOut.set(offer.index()));
    List<Integer> people = drawn(round);
    var claims = people.stream().map(attendee -> claims(attendee, round)).toList();
    int[] given =
        SeatFlow.share(claims, round.stream().mapToInt(offer -> free[offer.index()]).toArray());
    for (int i = 0; i < given.length; i++) {
      double[] own = claims.get(i);
      if (given[i] != SeatFlow.NO_SEAT) {
        held(people.get(i)).add(round.get(given[i]));
        free[round.get(given[i]).index()]--;
      }
      double served = given[i] == SeatFlow.NO_SEAT ? 0 : own[given[i]];
      turnedAway[people.get(i)] += Arrays.stream(own).anyMatch(claim -> claim > served) ? 1 : 0;
    }
  }

  /** Counts on a seat in every round that is still to come. */
  private double[] claims(int attendee, List<Offer> round) {
    double[] claims = new double[round.size()];
    Offer time = round.get(0);
    List<Offer> own = held(attendee);
    if (own.stream().anyMatch(time::overlaps)) {
      return claims;
    }
    forwards.clear();
    backwards.clear();
    int from = midTalk.previousClearBit(time.start());
    int to = midTalk.nextClearBit(time.end());
    var nearby = new ArrayList<Wish>();
    for (Wish wish : wishesOf(attendee)) {
      if (from <= wish.offer().start() && wish.offer().start() < to) {
        nearby.add(wish);
      }
    }
    for (Wish wish : nearby) {
      Offer offer = wish.offer();
      if (!sharedOut.get(offer.index()) && !overlapsAny(offer, own)) {
        forwards.add(offer.start(), offer.end(), wish.worth());
        backwards.add(-offer.end(), -offer.start(), wish.worth());
      }
    }
    long without = forwards.settle();
    backwards.settle();
    long givenUp = without - forwards.upTo(time.start()) - backwards.upTo(-time.end());
    double weight =
        (1.0 + turnedAway[attendee])
            * (double) problem.conference().ballots().weightInMillionths(attendee);
    for (Wish wish : nearby) {
      if (scarce.get(wish.offer().index())
          && LONGEST_THEN_EARLIEST.compare(wish.offer(), time) == 0) {
        claims[round.indexOf(wish.offer())] = weight * (double) Math.max(0, wish.worth() - givenUp);
      }
    }
    return claims;
  }

  private static boolean overlapsAny(Offer offer, List<Offer> others) {
    for (Offer other : others) {
      if (offer.overlaps(other)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether anyone's route changed. */
  private boolean improve(
      List<Integer> queue, Map<Integer, Route> routes, BiPredicate<Route, Route> isBetter) {
    boolean changed = false;
    for (int attendee : queue) {
      Route route = bestRoute(attendee, true);
      if (isBetter.test(route, Objects.requireNonNull(routes.get(attendee)))) {
        routes.put(attendee, take(attendee, route));
        changed = true;
      }
    }
    return changed;
  }

  private Route bestRoute(int attendee, boolean withFreeSeats) {
    var own = new BitSet();
    held(attendee).forEach(offer -> own.set(offer.index()));
    IntPredicate isOpen =
        offer -> !scarce.get(offer) || own.get(offer) || (withFreeSeats && free[offer] > 0);
    return Route.best(
        wishesOf(attendee).stream().filter(wish -> isOpen.test(wish.offer().index())).toList(),
        problem.grid());
  }

  /** Trades the attendee's seats for those of the route. */
  private Route take(int attendee, Route route) {
    List<Offer> own = held(attendee);
    own.forEach(offer -> free[offer.index()]++);
    own.clear();
    route.stops().stream().filter(offer -> scarce.get(offer.index())).forEach(own::add);
    own.forEach(offer -> free[offer.index()]--);
    return route;
  }

  private List<Wish> wishesOf(int attendee) {
    return knownWishes.computeIfAbsent(attendee, wishes::apply);
  }

  private List<Offer> held(int attendee) {
    return held.computeIfAbsent(attendee, none -> new ArrayList<>());
  }

  /** Those who want any of the offers, in the order of a fresh draw. */
  private List<Integer> drawn(List<Offer> some) {
    var wanting = new BitSet();
    some.forEach(offer -> wanting.or(fans.get(offer.index())));
    int[] people = wanting.stream().toArray();
    return Arrays.stream(Order.shuffled(people.length, lottery)).mapToObj(i -> people[i]).toList();
  }
}
