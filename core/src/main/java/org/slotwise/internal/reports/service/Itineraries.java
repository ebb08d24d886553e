package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Capacity;
import org.slotwise.internal.reports.service.Lineup.Offer;
import org.slotwise.internal.reports.service.Route.Wish;
import org.slotwise.model.Program;

/**
 * Leads each attendee to the whole talks that are worth most to them, with the fewest hops, and to
 * every talk that runs alone, as far as there are seats. Safe to share between threads.
 */
public final class Itineraries implements IntFunction<Program> {
  private final Problem problem;
  private final Lineup lineup;
  private final List<Offer> alone;

  /** The routes of those who want a talk that has too few seats. All others are made on demand. */
  private final Map<Integer, Route> seated;

  public Itineraries(Problem problem, Program program) {
    this.problem = problem;
    lineup = new Lineup(problem, program);
    alone = lineup.offers().stream().filter(lineup::runsAlone).toList();
    var rules = Capacity.of(problem);
    int[] seats = lineup.offers().stream().mapToInt(offer -> seats(offer, rules)).toArray();
    seated = new Usher(problem, lineup.offers(), seats, this::wishes).seat();
  }

  @Override
  public Program apply(int attendee) {
    return Program.of(stops(attendee).stream().flatMap(offer -> offer.rows().stream()).toList());
  }

  /** For each talk on offer, by id, the attendees whom it leads there. */
  public Map<String, List<String>> attendees() {
    var talks = problem.conference().talks();
    var ballots = problem.conference().ballots();
    var attendees = new LinkedHashMap<String, List<String>>();
    lineup
        .offers()
        .forEach(offer -> attendees.put(talks.get(offer.talk()).id(), new ArrayList<>()));
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      for (int talk : stops(attendee).stream().mapToInt(Offer::talk).distinct().toArray()) {
        Objects.requireNonNull(attendees.get(talks.get(talk).id())).add(ballots.attendee(attendee));
      }
    }
    attendees.replaceAll((talk, people) -> List.copyOf(people));
    return Collections.unmodifiableMap(attendees);
  }

  private List<Offer> stops(int attendee) {
    Route route = seated.get(attendee);
    return (route != null ? route : Route.best(wishes(attendee), problem.grid())).stops();
  }

  private int seats(Offer offer, List<Capacity> rules) {
    int admitted = problem.talk(offer.talk()).capacity().orElse(Integer.MAX_VALUE);
    return rules.stream()
        .mapToInt(rule -> rule.seats(problem, offer.room()))
        .reduce(admitted, Math::min);
  }

  /** In millionths of a score. A talk that runs alone is worth at least one of them. */
  private List<Wish> wishes(int attendee) {
    var wishes = lineup.wishes(attendee);
    var wanted = new BitSet();
    wishes.forEach(wish -> wanted.set(wish.offer().index()));
    alone.stream()
        .filter(offer -> !wanted.get(offer.index()))
        .forEach(offer -> wishes.add(new Wish(offer, 1)));
    return wishes;
  }
}
