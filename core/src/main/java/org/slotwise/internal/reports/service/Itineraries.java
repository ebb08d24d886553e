package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.reports.service.Lineup.Offer;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/**
 * Leads an attendee to a best wanted talk in every slot that has one, with the fewest hops.
 *
 * <p>The attendee keeps to one room for as long as some room offers a best talk in every slot so
 * far. No plan can stay put for longer, so none hops less. An itinerary costs O(the attendee's
 * votes x log slots). Safe to share between threads.
 */
public final class Itineraries implements IntFunction<Program> {

  /** An attendee's best talks in one slot. */
  private static final class Choice {
    final List<Offer> offers = new ArrayList<>();
    final BitSet rooms = new BitSet();
    long score;

    void consider(Offer offer, long itsScore) {
      if (itsScore > score) {
        score = itsScore;
        offers.clear();
        rooms.clear();
      }
      if (itsScore == score) {
        offers.add(offer);
        rooms.set(offer.room());
      }
    }

    Placement in(BitSet allowed) {
      return offers.stream()
          .filter(offer -> allowed.get(offer.room()))
          .min(Comparator.comparingInt(Offer::room))
          .orElseThrow()
          .row();
    }
  }

  private final Problem problem;
  private final Lineup lineup;

  public Itineraries(Problem problem, Program program) {
    this.problem = problem;
    lineup = new Lineup(problem, program);
  }

  @Override
  public Program apply(int attendee) {
    var itinerary = new ArrayList<Placement>();
    var stay = new ArrayList<Choice>();
    var rooms = new BitSet();
    int block = -1;
    for (var entry : choices(attendee).entrySet()) {
      Choice choice = entry.getValue();
      int itsBlock = problem.grid().block(entry.getKey());
      if (itsBlock != block || !rooms.intersects(choice.rooms)) {
        stay.forEach(earlier -> itinerary.add(earlier.in(rooms)));
        stay.clear();
        rooms.or(choice.rooms);
      }
      rooms.and(choice.rooms);
      stay.add(choice);
      block = itsBlock;
    }
    stay.forEach(earlier -> itinerary.add(earlier.in(rooms)));
    return Program.of(itinerary);
  }

  private NavigableMap<Integer, Choice> choices(int attendee) {
    var ballots = problem.conference().ballots();
    var choices = new TreeMap<Integer, Choice>();
    for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
      long score = ballots.scoreInMillionths(attendee, vote);
      if (score > 0) {
        for (Offer offer : lineup.offers(ballots.talkOf(attendee, vote))) {
          choices.computeIfAbsent(offer.slot(), unused -> new Choice()).consider(offer, score);
        }
      }
    }
    return choices;
  }
}
