package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.internal.RuleScope;

/**
 * Leads an attendee to a best wanted talk in every slot that has one, with the fewest hops.
 *
 * <p>The attendee keeps to one room for as long as some room offers a best talk in every slot so
 * far. No plan can stay put for longer, so none hops less. An itinerary costs O(the attendee's
 * votes x log slots). Safe to share between threads.
 */
final class Itineraries implements IntFunction<Program> {
  private record Offer(Placement row, int slot, int room) {}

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

  private final Conference conference;
  private final List<List<Offer>> offersByTalk;
  private final BitSet blockStarts = new BitSet();

  Itineraries(Conference conference, Program program) {
    this.conference = conference;
    offersByTalk =
        Stream.<List<Offer>>generate(ArrayList::new).limit(conference.talks().size()).toList();
    BitSet withdrawn = RuleScope.withdrawnTalks(conference);
    var rooms = new HashMap<String, Integer>();
    for (Placement row : program.placements()) {
      int talk = conference.talkIndex(row.talk()).orElse(-1);
      int slot = conference.slotIndex(row.slot()).orElse(-1);
      int room = rooms.computeIfAbsent(row.room(), unused -> rooms.size());
      if (talk >= 0 && slot >= 0 && !withdrawn.get(talk)) {
        offersByTalk.get(talk).add(new Offer(row, slot, room));
      }
    }
    for (var block : conference.blocks()) {
      blockStarts.set(conference.slotIndex(block.get(0).id()).orElseThrow());
    }
  }

  @Override
  public Program apply(int attendee) {
    var itinerary = new ArrayList<Placement>();
    var stay = new ArrayList<Choice>();
    var rooms = new BitSet();
    int block = -1;
    for (var entry : choices(attendee).entrySet()) {
      Choice choice = entry.getValue();
      int itsBlock = blockStarts.previousSetBit(entry.getKey());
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
    var ballots = conference.ballots();
    var choices = new TreeMap<Integer, Choice>();
    for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
      long score = ballots.scoreInMillionths(attendee, vote);
      if (score > 0) {
        for (Offer offer : offersByTalk.get(ballots.talkOf(attendee, vote))) {
          choices.computeIfAbsent(offer.slot(), unused -> new Choice()).consider(offer, score);
        }
      }
    }
    return choices;
  }
}
