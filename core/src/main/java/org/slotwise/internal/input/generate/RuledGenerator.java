package org.slotwise.internal.input.generate;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * Makes a crowded synthetic conference with rules of many kinds, which is known to have a valid
 * program: the program is drawn first, without regard to the votes, and every rule agrees with it.
 *
 * <p>One talk in ten takes two slots, and about 95% of the places are taken. Some talks share a
 * speaker, form a group or need a feature.
 */
public final class RuledGenerator {
  /** A conference, and a program that breaks none of its rules . */
  public record Ruled(Conference conference, Program known) {}

  static final int BLOCK_SLOTS = 4;
  static final int DAY_SLOTS = 4 * BLOCK_SLOTS;

  private static final int MIN_TALKS = 10;
  private static final int SLOT_MINUTES = 30;
  private static final double PLACES_TAKEN = 0.95;
  private static final int TALKS_PER_TRACK = 25;

  private final SplittableRandom random;
  private final int talkCount;
  private final int trackCount;
  private final int roomCount;
  private final int[][] occupant;
  private final Assignment known;
  private final List<Integer> alone = new ArrayList<>();
  private final List<Talk.Builder> talks = new ArrayList<>();

  private RuledGenerator(int talkCount, long seed) {
    if (talkCount < MIN_TALKS) {
      throw new InvalidInputException(
          "%s talks are too few for rules of many kinds.\nMaybe ask for %s or more."
              .formatted(talkCount, MIN_TALKS));
    }
    random = new SplittableRandom(seed);
    this.talkCount = talkCount;
    trackCount = Math.max(2, talkCount / TALKS_PER_TRACK);
    roomCount = Math.max(2, (int) Math.round(Math.sqrt(talkCount / 6.0)));
    int needed = talkCount - withdrawnCount() + talkCount / 10;
    int places = Math.max(needed + roomCount, (int) Math.round(needed / PLACES_TAKEN));
    occupant = new int[(places + roomCount - 1) / roomCount][roomCount];
    Arrays.stream(occupant).forEach(rooms -> Arrays.fill(rooms, Assignment.NONE));
    known = new Assignment(talkCount);
  }

  /** A feasible conference with three rules for every five talks. */
  public static Ruled generate(int attendees, int talks, long seed) {
    return generate(attendees, talks, talks * 3 / 5, seed);
  }

  /** A feasible conference with this many rows in its rules table, or at least its fixed few. */
  public static Ruled generate(int attendees, int talks, int rules, long seed) {
    return new RuledGenerator(talks, seed).build(attendees, rules);
  }

  private Ruled build(int attendees, int ruleCount) {
    placeTalks();
    describeTalks();
    formGroups();
    var conference =
        Conference.builder()
            .title("Synthetic conference with rules")
            .talks(talks.stream().map(Talk.Builder::build).toList())
            .rooms(IntStream.range(0, roomCount).mapToObj(room -> room(room, attendees)).toList())
            .slots(IntStream.range(0, occupant.length).mapToObj(RuledGenerator::slot).toList())
            .ballots(ballots(attendees))
            .build();
    var rules = new AgreeingRules(conference, known, random);
    rules.draw(ruleCount, alone);

    return new Ruled(
        conference.toBuilder().rules(rules.list()).build(),
        Problem.of(conference).programOf(known));
  }

  private int withdrawnCount() {
    return 1 + talkCount / 200;
  }

  private void placeTalks() {
    int[] order = Order.shuffled(talkCount, random);
    int next = withdrawnCount();
    int[] blocks = Order.shuffled((occupant.length + BLOCK_SLOTS - 1) / BLOCK_SLOTS, random);
    for (int i = 0; i < (talkCount < 500 ? 1 : 2); i++) {
      int slot = blocks[i] * BLOCK_SLOTS;
      alone.add(order[next]);
      known.place(order[next], slot, 1, 0);
      Arrays.fill(occupant[slot], order[next++]);
    }
    int lastLong = next + talkCount / 10;
    for (int length = 2; length > 0; length--) {
      for (int place : Order.shuffled(occupant.length * roomCount, random)) {
        if (next < (length == 2 ? lastLong : talkCount)
            && tryPlace(order[next], place / roomCount, length, place % roomCount)) {
          next++;
        }
      }
    }
  }

  private boolean tryPlace(int talk, int start, int length, int room) {
    int last = start + length - 1;
    if (last >= occupant.length
        || last / BLOCK_SLOTS != start / BLOCK_SLOTS
        || occupant[start][room] != Assignment.NONE
        || occupant[last][room] != Assignment.NONE) {
      return false;
    }
    known.place(talk, start, length, room);
    occupant[start][room] = talk;
    occupant[last][room] = talk;
    return true;
  }

  private void describeTalks() {
    var talksOfSpeaker = new ArrayList<List<Integer>>();
    for (int index = 0; index < talkCount; index++) {
      int talk = index;
      var speakers = new ArrayList<>(List.of("Speaker " + (talk + 1)));
      talksOfSpeaker.add(new ArrayList<>(List.of(talk)));
      int other = random.nextInt(talk + 1);
      if (random.nextInt(8) == 0
          && talksOfSpeaker.get(other).stream().noneMatch(own -> known.overlap(talk, own))) {
        speakers.add("Speaker " + (other + 1));
        talksOfSpeaker.get(other).add(talk);
      }
      boolean needsVideo =
          known.runs(talk) && hasVideo(known.room(talk)) && random.nextInt(10) == 0;
      talks.add(
          Talk.builder("t" + (talk + 1))
              .title("Talk " + (talk + 1))
              .speakers(speakers)
              .track("Track " + (talk % trackCount + 1))
              .minutes(SLOT_MINUTES * Math.max(1, known.length(talk)))
              .needs(needsVideo ? List.of("video") : List.of()));
    }
  }

  /** A group runs in the order of the table, so only ascending neighbours can form one. */
  private void formGroups() {
    int groups = 0;
    boolean[] grouped = new boolean[talkCount];
    alone.forEach(talk -> grouped[talk] = true);
    for (int talk : Order.shuffled(talkCount, random)) {
      int end = known.end(talk);
      if (groups > talkCount / 60 || !known.runs(talk) || grouped[talk]) {
        continue;
      }
      int next =
          end == occupant.length || end % BLOCK_SLOTS == 0
              ? Assignment.NONE
              : occupant[end][known.room(talk)];
      if (next > talk && !grouped[next]) {
        groups++;
        for (int member : new int[] {talk, next}) {
          grouped[member] = true;
          talks.get(member).group("Group " + groups);
        }
      }
    }
  }

  private static boolean hasVideo(int room) {
    return room % 3 == 0;
  }

  private Room room(int room, int attendees) {
    return Room.builder("r" + (room + 1))
        .capacity(10 + attendees / (2 + room))
        .features(hasVideo(room) ? List.of("video") : List.of())
        .build();
  }

  private static Slot slot(int slot) {
    var start =
        LocalDate.of(2030, 5, 6)
            .plusDays(slot / DAY_SLOTS)
            .atTime(8, 30)
            .atZone(ZoneOffset.UTC)
            .plusMinutes((long) SLOT_MINUTES * (slot % DAY_SLOTS + slot % DAY_SLOTS / BLOCK_SLOTS));
    return Slot.builder("s" + (slot + 1))
        .times(start, start.plusMinutes(SLOT_MINUTES))
        .block("b" + (slot / BLOCK_SLOTS + 1))
        .build();
  }

  /** Each attendee follows two tracks and strays now and then; early talks are the popular ones. */
  private Ballots ballots(int attendees) {
    var ballots = Ballots.builder();
    for (int attendee = 0; attendee < attendees; attendee++) {
      int[] tracks = {random.nextInt(trackCount), random.nextInt(trackCount)};
      var scores = new HashMap<String, Integer>();
      for (int left = 3 + random.nextInt(Math.min(30, talkCount / 3)); left > 0; left--) {
        int track = random.nextInt(5) == 0 ? random.nextInt(trackCount) : tracks[random.nextInt(2)];
        int size = (talkCount - track + trackCount - 1) / trackCount;
        int rank = Math.min(random.nextInt(size), random.nextInt(size));
        scores.put("t" + (track + rank * trackCount + 1), random.nextInt(4) == 0 ? 2 : 1);
      }
      ballots.add("a" + (attendee + 1), scores);
    }
    return ballots.build();
  }
}
