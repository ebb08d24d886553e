package org.slotwise.testing;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * A seeded conference with long talks, few seats and two blocks, and a program in which no room
 * holds two talks at once. With free start times, talks overlap in part.
 */
public record SeatedCase(Conference conference, Program program) {
  private static final ZonedDateTime OPENING =
      ZonedDateTime.of(2027, 5, 1, 9, 0, 0, 0, ZoneOffset.UTC);
  private static final int SLOT_MINUTES = 30;

  /** Odd seeds have free start times. */
  public static SeatedCase of(long seed, int talks, int attendees) {
    var random = new SplittableRandom(seed);
    boolean stepped = seed % 2 == 1;
    int rooms = 2 + random.nextInt(2 + talks / 20);
    int slots = 2 + talks / rooms;
    var builder = Conference.builder();
    for (int room = 0; room < rooms; room++) {
      var made = Room.builder("r" + room);
      builder.room(
          random.nextInt(5) == 0
              ? made.build()
              : made.capacity(1 + random.nextInt(1 + attendees / 2)).build());
    }
    for (int slot = 0; slot < slots; slot++) {
      var start = OPENING.plusMinutes((long) SLOT_MINUTES * slot + (slot > slots / 2 ? 60 : 0));
      builder.slot(Slot.builder("s" + slot).times(start, start.plusMinutes(SLOT_MINUTES)).build());
    }
    for (int talk = 0; talk < talks; talk++) {
      var made =
          Talk.builder("t" + talk)
              .required(false)
              .minutes(stepped ? 5 * (2 + random.nextInt(9)) : random.nextInt(4) == 0 ? 60 : 30);
      builder.talk(
          random.nextInt(4) == 0
              ? made.capacity(random.nextInt(1 + attendees / 2)).build()
              : made.build());
    }
    if (stepped) {
      builder.step(15).changeover(5 * random.nextInt(2));
    }
    if (random.nextInt(3) == 0) {
      builder.attendance(attendees + random.nextInt(attendees));
    }
    var conference = builder.ballots(ballots(random, talks, attendees)).build();
    return new SeatedCase(conference, dealt(Problem.of(conference), random));
  }

  private static Ballots ballots(SplittableRandom random, int talks, int attendees) {
    var ballots = Ballots.builder();
    int topScore = 1 + 2 * random.nextInt(2);
    for (int attendee = 0; attendee < attendees; attendee++) {
      var scores = new HashMap<String, Integer>();
      random
          .ints(random.nextInt(talks + 1), 0, talks)
          .boxed()
          .toList()
          .forEach(talk -> scores.put("t" + talk, 1 + random.nextInt(topScore)));
      ballots.add("a" + attendee, random.nextInt(5) == 0 ? random.nextInt(6) / 2.0 : 1, scores);
    }
    return ballots.build();
  }

  private static Program dealt(Problem problem, SplittableRandom random) {
    var program = new Assignment(problem.talkCount());
    for (int talk = 0; talk < problem.talkCount(); talk++) {
      for (int tries = 0; tries < 10 && !program.runs(talk); tries++) {
        moveAtRandom(problem, program, talk, random);
      }
    }
    return problem.programOf(program);
  }

  /** Takes the talk to a random place, or leaves it out if it does not fit there. */
  public static void moveAtRandom(
      Problem problem, Assignment program, int talk, SplittableRandom random) {
    int start = random.nextInt(problem.slotCount());
    int room = random.nextInt(problem.grid().roomCount());
    program.place(talk, start, problem.lengths().at(talk, start), room);
    if (!problem.lengths().fits(talk, start, room)
        || IntStream.range(0, program.talkCount())
            .anyMatch(other -> program.room(other) == room && program.overlap(talk, other))) {
      program.leaveOut(talk);
    }
  }

  public SeatedCase with(Rule rule) {
    return new SeatedCase(conference.toBuilder().rule(rule).build(), program);
  }

  /** The same with no limit on any talk's audience. */
  public SeatedCase unlimited() {
    var talks =
        conference.talks().stream()
            .map(
                talk ->
                    Talk.builder(talk.id())
                        .required(false)
                        .minutes(talk.minutes().orElseThrow())
                        .build());
    return new SeatedCase(conference.toBuilder().talks(talks.toList()).build(), program);
  }
}
