package org.slotwise.testing;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/** Small seeded conferences with ties, zeros and weights. Whatever is not set is drawn. */
public final class RandomConference {
  private final SplittableRandom random;
  private int slots;
  private int rooms;
  private int talks;
  private int attendees;
  private int topScore;
  private boolean uneven;
  private boolean ruled;
  private boolean onLine;

  private RandomConference(long seed) {
    random = new SplittableRandom(seed);
    slots = 1 + random.nextInt(4);
    rooms = 1 + random.nextInt(3);
    talks = 2 + random.nextInt(6);
    attendees = 1 + random.nextInt(10);
    topScore = List.of(1, 1, 3, 40).get(random.nextInt(4));
  }

  public static RandomConference seeded(long seed) {
    return new RandomConference(seed);
  }

  public RandomConference slots(int count) {
    slots = count;
    return this;
  }

  public RandomConference rooms(int count) {
    rooms = count;
    return this;
  }

  public RandomConference talks(int count) {
    talks = count;
    return this;
  }

  public RandomConference attendees(int count) {
    attendees = count;
    return this;
  }

  public RandomConference topScore(int score) {
    topScore = score;
    return this;
  }

  /** Slots differ in their rooms. */
  public RandomConference uneven() {
    uneven = true;
    return this;
  }

  /** Adds times, lengths, speakers, groups, needs and rules of every kind. Often infeasible. */
  public RandomConference ruled() {
    ruled = true;
    return this;
  }

  /** Ballots are whole positions from 0 to 12, so that ties are common. */
  public RandomConference onLine() {
    onLine = true;
    return this;
  }

  public Conference build() {
    var conference = Conference.builder();
    for (int room = 0; room < rooms; room++) {
      var features = room == 0 || chance(0.4) ? List.of("video") : List.<String>of();
      conference.room(Room.builder("r" + room).features(features).build());
    }
    var time = ZonedDateTime.of(2027, 5, 1, 9, 0, 0, 0, ZoneOffset.UTC);
    for (int index = 0; index < slots; index++) {
      var slot = Slot.builder("s" + index);
      if (uneven) {
        slot.rooms(some("r", rooms, 0.7));
      }
      if (ruled) {
        var start = time.plusMinutes(chance(0.25) ? 15 : 0);
        time = start.plusMinutes(chance(0.2) ? 60 : 30);
        slot.times(start, time);
      }
      conference.slot(slot.build());
    }
    var speakers = new ArrayList<String>();
    for (int index = 0; index < talks; index++) {
      Talk talk = ruled ? ruledTalk("t" + index) : Talk.of("t" + index);
      speakers.addAll(talk.speakers());
      conference.talk(onLine ? talk.toBuilder().position(random.nextInt(13)).build() : talk);
    }
    for (int count = ruled ? random.nextInt(2 + talks / 2) : 0; count > 0; count--) {
      conference.rule(rule(speakers));
    }
    return conference.ballots(onLine ? positions() : ballots()).build();
  }

  private Talk ruledTalk(String id) {
    var talk = Talk.builder(id).speakers(some("p", talks, 0.4 / talks));
    if (chance(0.2)) {
      talk.minutes(chance(0.7) ? 60 : 20);
    }
    if (chance(0.5)) {
      talk.required(chance(0.25));
    }
    if (chance(0.2)) {
      talk.group("g" + random.nextInt(1 + talks / 6));
    }
    return talk.needs(chance(0.1) ? List.of("video") : List.of()).build();
  }

  private Rule rule(List<String> speakers) {
    int index = random.nextInt(talks);
    String talk = "t" + index;
    String slot = "s" + random.nextInt(slots);
    String room = "r" + random.nextInt(rooms);
    String other = "t" + (index + 1 + random.nextInt(Math.max(1, talks - 1))) % talks;
    var kinds = List.copyOf(EnumSet.range(Rule.Kind.PIN, Rule.Kind.WITHDRAWN));
    var kind = kinds.get(random.nextInt(kinds.size()));
    return switch (kind) {
      case PIN -> Rule.of(kind, talk, slot);
      case ROOM -> Rule.of(kind, talk, room, "r" + random.nextInt(rooms));
      case APART, BEFORE -> talks > 1 ? Rule.of(kind, talk, other) : Rule.of(Rule.Kind.ALONE, talk);
      case ALONE, WITHDRAWN -> Rule.of(kind, talk);
      default -> {
        String speaker = speakers.isEmpty() ? talk : speakers.get(random.nextInt(speakers.size()));
        String subject = List.of(talk, room, speaker).get(random.nextInt(3));
        yield Rule.of(kind, subject, slot, "s" + random.nextInt(slots));
      }
    };
  }

  private Ballots ballots() {
    var ballots = Ballots.builder();
    double density = 0.2 + 0.7 * random.nextDouble();
    boolean weighted = chance(0.4);
    for (int attendee = 0; attendee < attendees; attendee++) {
      var scores = new HashMap<String, Integer>();
      some("t", talks, density).forEach(talk -> scores.put(talk, 1 + random.nextInt(topScore)));
      ballots.add("a" + attendee, weighted ? random.nextInt(6) / 2.0 : 1, scores);
    }
    return ballots.build();
  }

  private Ballots positions() {
    var ballots = Ballots.onLine(12);
    for (int attendee = 0; attendee < attendees; attendee++) {
      ballots.add("a" + attendee, random.nextInt(4), random.nextInt(13));
    }
    return ballots.build();
  }

  private List<String> some(String prefix, int count, double probability) {
    var ids = new ArrayList<String>();
    for (int index = 0; index < count; index++) {
      if (chance(probability)) {
        ids.add(prefix + index);
      }
    }
    return ids;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
