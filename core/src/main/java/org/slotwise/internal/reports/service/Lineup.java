package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/**
 * Which talks are on offer when and where. It reads a faulty program as the checker does, so that a
 * report or a preview never disagrees with the value. Not safe to share between threads while it
 * counts values.
 */
public final class Lineup {
  /**
   * A talk as people can attend it: in one room, from the slot {@code start} up to, but without,
   * {@code end}. Rooms that the conference lacks are numbered after its own.
   */
  record Offer(int index, int talk, int room, int start, int end, List<Placement> rows) {
    boolean overlaps(Offer other) {
      return start < other.end && other.start < end;
    }
  }

  private record Row(int talk, int room, int slot, Placement placement) {}

  private final Problem problem;
  private final List<Offer> all = new ArrayList<>();
  private final List<List<Offer>> byTalk;
  private final Map<Integer, List<Integer>> occupants = new HashMap<>();
  private final int[][] talksBySlot;
  private final int[][] slotsByTalk;
  private long @Nullable [] scratch;

  /** Under a step, the problem must have been made for this program. */
  public Lineup(Problem problem, Program program) {
    this.problem = problem;
    byTalk = Stream.<List<Offer>>generate(ArrayList::new).limit(problem.talkCount()).toList();
    if (problem.grid().isStepped()) {
      readWholeTalks(problem.assignmentOf(program));
    } else {
      readRows(program);
    }
    slotsByTalk = new int[problem.talkCount()][];
    var slots = Stream.generate(IntStream::builder).limit(problem.slotCount()).toList();
    for (int talk = 0; talk < slotsByTalk.length; talk++) {
      slotsByTalk[talk] =
          offers(talk).stream()
              .flatMapToInt(offer -> IntStream.range(offer.start, offer.end))
              .sorted()
              .distinct()
              .toArray();
      for (int slot : slotsByTalk[talk]) {
        slots.get(slot).add(talk);
      }
    }
    talksBySlot = slots.stream().map(talks -> talks.build().toArray()).toArray(int[][]::new);
  }

  private void readWholeTalks(Assignment placed) {
    for (int talk = 0; talk < placed.talkCount(); talk++) {
      if (placed.runs(talk)) {
        int start = placed.start(talk);
        int room = placed.room(talk);
        offer(
            talk,
            room,
            start,
            start + problem.lengths().taught(talk, start),
            List.of(problem.placement(talk, start, room)));
        occupy(talk, room, start, placed.end(talk));
      }
    }
  }

  /** A talk's rows in consecutive slots of one room make one offer. */
  private void readRows(Program program) {
    var conference = problem.conference();
    var rooms = new HashMap<String, Integer>();
    conference.rooms().forEach(room -> rooms.put(room.id(), rooms.size()));
    var rows =
        new TreeSet<>(
            Comparator.comparingInt(Row::talk)
                .thenComparingInt(Row::room)
                .thenComparingInt(Row::slot));
    for (var row : program.placements()) {
      int talk = conference.talkIndex(row.talk()).orElse(-1);
      int slot = conference.slotIndex(row.slot()).orElse(-1);
      if (talk >= 0 && slot >= 0) {
        rows.add(new Row(talk, rooms.computeIfAbsent(row.room(), id -> rooms.size()), slot, row));
      }
    }
    var run = new ArrayList<Placement>();
    for (Row row : rows) {
      run.add(row.placement);
      int end = row.slot + 1;
      if (!rows.contains(new Row(row.talk, row.room, end, row.placement))) {
        offer(row.talk, row.room, end - run.size(), end, List.copyOf(run));
        occupy(row.talk, row.room, end - run.size(), end);
        run.clear();
      }
    }
  }

  private void offer(int talk, int room, int start, int end, List<Placement> rows) {
    if (counts(talk)) {
      var offer = new Offer(all.size(), talk, room, start, end, rows);
      all.add(offer);
      byTalk.get(talk).add(offer);
    }
  }

  private void occupy(int talk, int room, int start, int end) {
    for (int slot = start; slot < end; slot++) {
      occupants
          .computeIfAbsent(room * problem.slotCount() + slot, place -> new ArrayList<>())
          .add(talk);
    }
  }

  int slotCount() {
    return talksBySlot.length;
  }

  /** By index. Withdrawn talks are not on offer. */
  List<Offer> offers() {
    return all;
  }

  /** At most one, unless the program is faulty. */
  List<Offer> offers(int talk) {
    return byTalk.get(talk);
  }

  /** The offers that the attendee wants, in millionths of a score. */
  List<Route.Wish> wishes(int attendee) {
    var ballots = problem.conference().ballots();
    var wishes = new ArrayList<Route.Wish>();
    for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
      long score = ballots.scoreInMillionths(attendee, vote);
      for (Offer offer : offers(ballots.talkOf(attendee, vote))) {
        if (score > 0) {
          wishes.add(new Route.Wish(offer, score * turnsIn(offer.end - offer.start)));
        }
      }
    }
    return wishes;
  }

  /** Whether no other talk is on at any time during it. */
  boolean runsAlone(Offer offer) {
    return IntStream.range(offer.start, offer.end).allMatch(slot -> talksBySlot[slot].length == 1);
  }

  /** The talks that take up the place, be they withdrawn or in their changeover. */
  public List<Integer> occupants(int slot, int room) {
    return occupants.getOrDefault(room * problem.slotCount() + slot, List.of());
  }

  /** Those on offer, ascending. Shared: do not change it. */
  public int[] talks(int slot) {
    return talksBySlot[slot];
  }

  /** Where it is on offer, ascending. Shared: do not change it. */
  public int[] slots(int talk) {
    return slotsByTalk[talk];
  }

  /** How often a vote counts for a talk that is attended for so many slots. */
  public int turnsIn(int slots) {
    return problem.grid().isStepped() ? 1 : slots;
  }

  /** The same for the slots that this talk takes or would; 0 if it is withdrawn. */
  int turns(int talk) {
    int taken = slotsByTalk[talk].length;
    return counts(talk) ? turnsIn(taken > 0 ? taken : problem.lengths().shortest(talk)) : 0;
  }

  /** Every talk, as often as it has turns. */
  IntStream everyTurn() {
    return IntStream.range(0, slotsByTalk.length)
        .flatMap(talk -> IntStream.range(0, turns(talk)).map(turn -> talk));
  }

  /** The value of one slot that holds these talks. */
  public long valueOf(int... talks) {
    int[] counted = Arrays.stream(talks).filter(this::counts).toArray();
    if (problem.line().isPresent()) {
      return problem.line().get().valueOf(counted);
    }
    if (scratch == null) {
      scratch = new long[problem.scores().ballotCount()];
    }
    return problem.scores().valueOf(counted, scratch);
  }

  private boolean counts(int talk) {
    return !problem.conference().isWithdrawn(talk);
  }
}
