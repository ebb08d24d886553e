package org.slotwise.internal.input.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.stream.IntStream;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.model.internal.SlotClock;

/**
 * How long each talk takes from each start. Its length in slots includes its changeover, so that
 * its room and speakers stay free; its true end does not.
 */
public final class Lengths {

  /**
   * What talks that take the same time share.
   *
   * @param seconds the talk's own length, or 0 if it fills one slot
   * @param followed whether the next talk of its group follows it
   * @param held how long it holds its room under a step
   */
  private record Demand(long seconds, long changeover, boolean followed, long held) {}

  private final class Profile {
    final Demand demand;
    final int[] byStart = new int[grid.slotCount()];
    final int[] taught = new int[grid.slotCount()];
    final long[] end = new long[grid.slotCount()];
    final int shortest;
    final int longest;
    final boolean single;

    Profile(Demand demand) {
      this.demand = demand;
      for (int start = 0; start < byStart.length; start++) {
        if (grid.isStepped()) {
          measureSteps(start);
        } else {
          measureSlots(start);
        }
      }
      shortest = Arrays.stream(byStart).filter(length -> length > 0).min().orElse(1);
      longest = Math.max(1, Arrays.stream(byStart).max().orElse(1));
      single = Arrays.stream(byStart).allMatch(length -> length == 1);
    }

    private void measureSteps(int start) {
      end[start] = grid.startSecond(start) + demand.seconds;
      taught[start] = grid.slotsBefore(end[start]) - start;
      if (Arrays.stream(grid.rooms(start))
          .anyMatch(room -> end[start] <= grid.closeSecond(start, room))) {
        byStart[start] = grid.slotsBefore(grid.startSecond(start) + demand.held) - start;
      }
    }

    /** A break between two slots of a block is not teaching time. */
    private void measureSlots(int start) {
      long left = demand.seconds;
      int slot = start;
      for (; slot < grid.blockEnd(start) && left > duration(slot); slot++) {
        left -= duration(slot);
      }
      boolean fits = slot < grid.blockEnd(start);
      byStart[start] = fits ? slot - start + 1 : 0;
      taught[start] = fits ? byStart[start] : slot - start;
      end[start] =
          !fits
              ? grid.endSecond(slot - 1) + left
              : left == 0 ? grid.endSecond(slot) : grid.startSecond(slot) + left;
    }

    private long duration(int slot) {
      return grid.endSecond(slot) - grid.startSecond(slot);
    }
  }

  private final Grid grid;
  private final long usualSeconds;
  private final Profile[] profiles;
  private final boolean spansSteps;

  Lengths(Conference conference, Grid grid) {
    this.grid = grid;
    usualSeconds = grid.isStepped() ? SlotClock.usualSeconds(conference) : 0;
    profiles = new Profile[conference.talks().size()];
    var byDemand = new HashMap<Demand, Profile>();
    var groupsWithLater = new HashSet<String>();
    for (int index = profiles.length - 1; index >= 0; index--) {
      Talk talk = conference.talks().get(index);
      boolean followed =
          !conference.isWithdrawn(index)
              && talk.group().isPresent()
              && !groupsWithLater.add(talk.group().get());
      profiles[index] = byDemand.computeIfAbsent(demand(conference, talk, followed), Profile::new);
    }
    spansSteps =
        grid.isStepped() && byDemand.values().stream().anyMatch(profile -> profile.longest > 1);
  }

  private Demand demand(Conference conference, Talk talk, boolean followed) {
    long seconds =
        grid.isTimed() && talk.minutes().isPresent()
            ? 60L * talk.minutes().getAsInt()
            : usualSeconds;
    if (!grid.isStepped()) {
      return new Demand(seconds, 0, false, 0);
    }
    long changeover = 60L * talk.changeover().orElse(conference.changeover());
    // The next talk of a group takes its own room's next step, not another room's.
    return new Demand(
        seconds, changeover, followed, followed ? wholeSteps(seconds) : seconds + changeover);
  }

  private long wholeSteps(long seconds) {
    return (seconds + grid.stepSeconds() - 1) / grid.stepSeconds() * grid.stepSeconds();
  }

  boolean spansSteps() {
    return spansSteps;
  }

  /** The slots that the talk and its changeover take from this start, or 0 if it fits no room. */
  public int at(int talk, int start) {
    return profiles[talk].byStart[start];
  }

  /** As {@link #at}, but also where the talk does not fit. Under a step only. */
  public int held(int talk, int start) {
    return grid.slotsBefore(grid.startSecond(start) + profiles[talk].demand.held) - start;
  }

  /** The slots that start before the talk's true end, from this start. Never 0. */
  public int taught(int talk, int start) {
    return profiles[talk].taught[start];
  }

  /**
   * Whether this start is on the room's step, and the talk ends before the room or block closes.
   */
  public boolean fits(int talk, int start, int room) {
    return grid.isStepped()
        ? endSecond(talk, start) <= grid.closeSecond(start, room)
        : at(talk, start) > 0;
  }

  /** When the talk itself ends. Without a length or a step, it ends with its slot. */
  public long endSecond(int talk, int start) {
    return profiles[talk].end[start];
  }

  /** The talk's own length, or 0 if it fills whatever slot it gets. */
  public long seconds(int talk) {
    return profiles[talk].demand.seconds;
  }

  /** How long its room and speakers stay free: 0 without a step, or if its group goes on. */
  public long changeoverSeconds(int talk) {
    return profiles[talk].demand.followed ? 0 : profiles[talk].demand.changeover;
  }

  /** How long its speakers stay free for a talk outside its group. */
  public long speakerChangeoverSeconds(int talk) {
    return profiles[talk].demand.changeover;
  }

  /** Under a step, the time from the talk's start to the next start in its room. */
  public long paddedSeconds(int talk) {
    return wholeSteps(profiles[talk].demand.held);
  }

  /** The fewest slots that the talk can take; 1 if it fits nowhere. */
  public int shortest(int talk) {
    return profiles[talk].shortest;
  }

  /** The most slots that the talk can take, and so earn its score in; 1 if it fits nowhere. */
  public int longest(int talk) {
    return profiles[talk].longest;
  }

  /** The most slots that the talk is {@linkplain #taught taught} in, from any start at all. */
  public int mostTaught(int talk) {
    return Arrays.stream(profiles[talk].taught).max().orElse(1);
  }

  /** Whether every talk fits every place by itself. */
  public boolean allSingle() {
    return Arrays.stream(profiles).allMatch(profile -> profile.single)
        && (!grid.isStepped() || fitEveryPlace());
  }

  private boolean fitEveryPlace() {
    long longest =
        Arrays.stream(profiles).mapToLong(profile -> profile.demand.seconds).max().orElse(0);
    return IntStream.range(0, grid.slotCount())
        .allMatch(
            slot ->
                Arrays.stream(grid.rooms(slot))
                    .allMatch(
                        room -> grid.startSecond(slot) + longest <= grid.closeSecond(slot, room)));
  }

  /** Whether the grid has as much time as these talks take together. */
  public boolean hasPlacesFor(int[] talks) {
    if (!grid.isStepped()) {
      return Arrays.stream(talks).map(this::shortest).sum() <= grid.placeCount();
    }
    // The last talk of a stretch needs no changeover, nor the rest of its last step.
    long spared =
        Arrays.stream(talks).mapToLong(talk -> paddedSeconds(talk) - seconds(talk)).min().orElse(0);
    long open =
        grid.stretches().stream()
            .mapToLong(stretch -> stretch.closes() - stretch.opens() + spared)
            .map(seconds -> seconds - seconds % grid.stepSeconds())
            .sum();
    return Arrays.stream(talks).mapToLong(this::paddedSeconds).sum() <= open;
  }
}
