package org.slotwise.internal.methods.oneslot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;

/**
 * What the rules say about each slot taken alone, and about how many slots a talk covers. Every
 * valid program obeys it. What ties slots together (order, contiguity, a limit on moves) and most
 * of what concerns rooms is left out.
 */
public final class SlotRules {
  private final Problem problem;
  private final BitSet[] starts;
  private final BitSet[] clashes;
  private final int[] fewest;
  private final int[] most;

  public SlotRules(Problem problem) {
    this.problem = problem;
    int talkCount = problem.talkCount();
    starts = new BitSet[talkCount];
    Arrays.setAll(starts, this::ownStarts);
    problem.rules().groups().forEach(this::keepStartsThatChain);
    clashes = new BitSet[talkCount];
    Arrays.setAll(clashes, talk -> new BitSet());
    findClashes();
    fewest = new int[talkCount];
    most = new int[talkCount];
    for (int talk = 0; talk < talkCount; talk++) {
      most[talk] = lengths(talk).max().orElse(0);
      fewest[talk] = problem.rules().isRequired(talk) ? lengths(talk).min().orElse(1) : 0;
    }
  }

  private SlotRules(SlotRules other, int[] fewest) {
    problem = other.problem;
    starts = other.starts;
    clashes = other.clashes;
    most = other.most;
    this.fewest = fewest;
  }

  /** The same, but no talk need run. */
  public SlotRules withNothingRequired() {
    return new SlotRules(this, new int[fewest.length]);
  }

  private BitSet ownStarts(int talk) {
    var allowed = new BitSet();
    for (int slot = 0; slot < problem.slotCount(); slot++) {
      allowed.set(slot, problem.rules().allowsSomeRoom(talk, slot));
    }
    return allowed;
  }

  private IntStream lengths(int talk) {
    return starts[talk].stream().map(start -> problem.lengths().at(talk, start));
  }

  private int end(int talk, int start) {
    return start + problem.lengths().at(talk, start);
  }

  private void keepStartsThatChain(List<Integer> group) {
    var kept = group.stream().map(talk -> new BitSet()).toList();
    for (int first : starts[group.get(0)].stream().toArray()) {
      int[] chain = new int[group.size()];
      int length = 0;
      int next = first;
      while (length < chain.length
          && next < problem.grid().blockEnd(first)
          && starts[group.get(length)].get(next)) {
        chain[length] = next;
        next = end(group.get(length++), next);
      }
      for (int member = 0; member < length && length == chain.length; member++) {
        kept.get(member).set(chain[member]);
      }
    }
    for (int member = 0; member < group.size(); member++) {
      starts[group.get(member)] = kept.get(member);
    }
  }

  private void findClashes() {
    var confinedTo = new BitSet[problem.grid().roomCount()];
    Arrays.setAll(confinedTo, room -> new BitSet());
    for (int index = 0; index < clashes.length; index++) {
      int talk = index;
      IntStream.of(problem.rules().apart(talk)).forEach(other -> link(talk, other));
      if (problem.rules().isAlone(talk)) {
        IntStream.range(0, clashes.length).forEach(other -> link(talk, other));
      }
      int[] rooms =
          IntStream.range(0, confinedTo.length)
              .filter(room -> problem.rules().suits(talk, room))
              .limit(2)
              .toArray();
      if (rooms.length == 1 && confinedTo.length > 1) {
        confinedTo[rooms[0]].stream().forEach(other -> link(talk, other));
        confinedTo[rooms[0]].set(talk);
      }
    }
    for (List<Integer> group : problem.rules().groups()) {
      group.forEach(talk -> group.forEach(other -> link(talk, other)));
    }
  }

  private void link(int talk, int other) {
    if (talk != other) {
      clashes[talk].set(other);
      clashes[other].set(talk);
    }
  }

  /** The talks that never share a slot with this one. Shared: do not change it. */
  public BitSet clashes(int talk) {
    return clashes[talk];
  }

  /** Whether no two of these talks clash. */
  public boolean getAlong(int... talks) {
    return IntStream.of(talks)
        .allMatch(t -> clashes[t].isEmpty() || IntStream.of(talks).noneMatch(clashes[t]::get));
  }

  /** The fewest slots that the talk covers in a valid program; 0 if it need not run. */
  public int fewest(int talk) {
    return fewest[talk];
  }

  /** The most slots that the talk covers in a valid program. */
  public int most(int talk) {
    return most[talk];
  }

  /** The talks that have somewhere to run. */
  public BitSet placeable() {
    return TalkSets.of(problem.everyTalk().filter(talk -> most[talk] > 0));
  }

  public SlotKind kindOf(int slot) {
    var forced = new BitSet();
    var optional = new BitSet();
    int blockStart = problem.grid().blockStart(slot);
    for (int talk = 0; talk < starts.length; talk++) {
      int latest = starts[talk].previousSetBit(slot);
      for (int s = latest; s >= blockStart && !optional.get(talk); ) {
        optional.set(talk, end(talk, s) > slot);
        s = slot - s < most[talk] ? starts[talk].previousSetBit(s - 1) : -1;
      }
      if (optional.get(talk) && fewest[talk] > 0 && alwaysCovers(talk, slot)) {
        forced.set(talk);
      }
    }
    optional.andNot(forced);
    forced.stream().forEach(talk -> optional.andNot(clashes[talk]));
    return new SlotKind(problem.rules().openRooms(slot).length, forced, optional);
  }

  private boolean alwaysCovers(int talk, int slot) {
    return starts[talk].length() <= slot + 1
        && starts[talk].stream().allMatch(start -> end(talk, start) > slot);
  }

  /** Whether the kind's forced talks can share it. If not, no program is valid. */
  public boolean isSound(SlotKind kind) {
    return kind.freePlaces() >= 0 && getAlong(kind.forced().stream().toArray());
  }
}
