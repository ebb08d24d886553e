package org.slotwise.internal.methods.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.internal.methods.structure.SinglePeaked.LevelSet;

/**
 * Cuts level sets that no axis keeps together down to a few sets and talks, each of them needed.
 * Some ballots have no small witness, such as neighbours around a ring, so the work is capped; what
 * is left then is a witness all the same.
 */
final class PeakWitness {
  private static final long MAX_WORK = 2_000_000;
  private static final int MAX_SPELLED_OUT = 8;

  private final Profile profile;
  private final List<LevelSet> sets;
  private final List<BitSet> members;
  private long work;

  /** The last of the sets is the one that failed. */
  PeakWitness(Profile profile, List<LevelSet> sets) {
    this.profile = profile;
    this.sets = sets;
    members = sets.stream().map(set -> TalkSets.of(IntStream.of(set.talks(profile)))).toList();
  }

  Witness find() {
    int[] chosen =
        Witness.minimal(
            nearestFirst(), some -> conflict(some, profile.talks()), () -> work > MAX_WORK);
    var named = new BitSet();
    Arrays.stream(chosen).forEach(set -> named.or(members.get(set)));
    work = 0;
    int[] talks =
        Witness.minimal(
            named.stream().toArray(),
            some -> conflict(chosen, TalkSets.of(IntStream.of(some))),
            () -> work > MAX_WORK);
    return describe(chosen, talks);
  }

  /** The sets linked to the failed one through shared talks, breadth first and most alike first. */
  private int[] nearestFirst() {
    var queue = new ArrayList<>(List.of(sets.size() - 1));
    var waiting = new BitSet();
    waiting.set(0, sets.size() - 1);
    var reached = new BitSet();
    for (int done = 0; done < queue.size(); ) {
      while (done < queue.size()) {
        reached.or(members.get(queue.get(done++)));
      }
      for (int set : waiting.stream().toArray()) {
        if (members.get(set).intersects(reached)) {
          waiting.clear(set);
          queue.add(set);
        }
      }
      queue.subList(done, queue.size()).sort(Comparator.comparingInt(this::differenceFromFailed));
    }
    return queue.stream().mapToInt(Integer::intValue).toArray();
  }

  private int differenceFromFailed(int set) {
    var difference = (BitSet) members.get(set).clone();
    difference.xor(members.get(sets.size() - 1));
    return difference.cardinality();
  }

  private boolean conflict(int[] some, BitSet talks) {
    var tree = new PqTree(profile.talkLimit());
    var named = new BitSet();
    for (int set : some) {
      var kept = (BitSet) members.get(set).clone();
      kept.and(talks);
      named.or(kept);
      work += named.cardinality();
      if (!tree.keepTogether(kept.stream().toArray())) {
        return true;
      }
    }
    return false;
  }

  private Witness describe(int[] chosen, int[] talks) {
    List<String> attendees =
        profile.attendeesOf(Arrays.stream(chosen).map(set -> sets.get(set).ballot()).toArray());
    var claims = new ArrayList<String>();
    for (int i = 0; i < Math.min(chosen.length, MAX_SPELLED_OUT); i++) {
      BitSet preferred = members.get(chosen[i]);
      claims.add(
          "%s prefers %s to %s"
              .formatted(
                  Witness.quote(attendees.get(i)),
                  listed(Arrays.stream(talks).filter(preferred::get)),
                  listed(Arrays.stream(talks).filter(talk -> !preferred.get(talk)))));
    }
    if (chosen.length > claims.size()) {
      claims.add("and so on for %s more".formatted(chosen.length - claims.size()));
    }
    String message =
        "No order of the talks %s keeps together the ones that each attendee prefers: %s."
            .formatted(
                Wording.talks(profile.conference(), Arrays.stream(talks).boxed().toList()),
                String.join("; ", claims));
    return new Witness(
        attendees.stream().distinct().toList(),
        profile.problem().ids(Arrays.stream(talks)),
        message);
  }

  private String listed(IntStream talks) {
    return Wording.list(Witness.quote(profile.problem().ids(talks)), "and");
  }
}
