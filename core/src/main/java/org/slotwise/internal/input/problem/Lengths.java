package org.slotwise.internal.input.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.slotwise.model.Conference;

/** How many slots each talk takes, which depends on where it starts when slots differ in length. */
public final class Lengths {
  /** The lengths of all talks of the same number of minutes. */
  private static final class Profile {
    final int[] byStart;
    final int shortest;
    final int longest;
    final boolean single;

    Profile(int[] byStart) {
      this.byStart = byStart;
      shortest = Arrays.stream(byStart).filter(length -> length > 0).min().orElse(1);
      longest = Math.max(1, Arrays.stream(byStart).max().orElse(1));
      single = Arrays.stream(byStart).allMatch(length -> length == 1);
    }
  }

  private final Profile[] profiles;

  Lengths(Conference conference, Grid grid) {
    var byMinutes = new HashMap<Integer, Profile>();
    profiles =
        conference.talks().stream()
            .map(talk -> byMinutes.computeIfAbsent(talk.minutes().orElse(0), m -> profile(grid, m)))
            .toArray(Profile[]::new);
  }

  private static Profile profile(Grid grid, int minutes) {
    return new Profile(
        IntStream.range(0, grid.slotCount()).map(start -> grid.slotsFor(minutes, start)).toArray());
  }

  /** The slots that the talk takes from this start, or 0 if the block ends too soon. */
  public int at(int talk, int start) {
    return profiles[talk].byStart[start];
  }

  /** The fewest slots that the talk can take; 1 if it fits nowhere. */
  public int shortest(int talk) {
    return profiles[talk].shortest;
  }

  /** The most slots that the talk can take, and so earn its score in; 1 if it fits nowhere. */
  public int longest(int talk) {
    return profiles[talk].longest;
  }

  /** Whether every talk fits every slot by itself. */
  public boolean allSingle() {
    return Arrays.stream(profiles).allMatch(profile -> profile.single);
  }
}
