package org.slotwise.internal.reports.explain;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.methods.conflict.Mentions;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.internal.RuleScope;
import org.slotwise.result.Violation;

/**
 * A program, valid or not, indexed so that a move costs only the slots and the rules that it
 * touches. Places and values come from the rows as written, as the checker's do.
 */
final class Standing {
  private final Problem problem;
  private final Conference conference;
  private final Program program;
  private final Assignment current;
  private final BitSet withdrawn;
  private final Map<Integer, List<Integer>> talksByPlace = new HashMap<>();
  private final Map<Integer, List<Integer>> talksBySlot = new HashMap<>();
  private final Map<Integer, List<Integer>> slotsByTalk = new HashMap<>();
  private final Map<Integer, List<Integer>> rulesByTalk = new HashMap<>();
  private final Map<Integer, Constraint.Group> groups = new HashMap<>();
  private final IdentityHashMap<Constraint, BitSet> offenders = new IdentityHashMap<>();
  private final BitSet rulesForAll = new BitSet();
  private final long[] scratch;
  private final long[] slotValues;

  Standing(Problem problem, Program program) {
    this.problem = problem;
    this.program = program;
    conference = problem.conference();
    current = Assignment.of(conference, program);
    withdrawn = RuleScope.withdrawnTalks(conference);
    program.placements().forEach(this::index);
    for (int rule = 0; rule < problem.constraints().size(); rule++) {
      index(rule, problem.constraints().get(rule));
    }
    scratch = new long[problem.line().isPresent() ? 0 : problem.scores().ballotCount()];
    slotValues =
        IntStream.range(0, problem.slotCount()).mapToLong(s -> valueOf(talksIn(s))).toArray();
  }

  private void index(Placement row) {
    int talk = conference.talkIndex(row.talk()).orElse(NONE);
    int slot = conference.slotIndex(row.slot()).orElse(NONE);
    if (talk != NONE && slot != NONE) {
      file(talksBySlot, slot, talk);
      file(slotsByTalk, talk, slot);
      conference.roomIndex(row.room()).ifPresent(r -> file(talksByPlace, place(slot, r), talk));
    }
  }

  private void index(int rule, Constraint constraint) {
    rulesForAll.set(rule, Mentions.reachesOthers(constraint));
    for (int talk : Mentions.talks(constraint)) {
      file(rulesByTalk, talk, rule);
      if (constraint instanceof Constraint.Group group) {
        groups.put(talk, group);
      }
    }
  }

  private static void file(Map<Integer, List<Integer>> lists, int key, int value) {
    lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  private int place(int slot, int room) {
    return slot * problem.grid().roomCount() + room;
  }

  Problem problem() {
    return problem;
  }

  /** Shared: do not change it. */
  Assignment current() {
    return current;
  }

  List<Integer> talksIn(int slot) {
    return talksBySlot.getOrDefault(slot, List.of());
  }

  List<Integer> talksIn(int slot, int room) {
    return talksByPlace.getOrDefault(place(slot, room), List.of());
  }

  /** The talk's group in order, or the talk alone. */
  List<Integer> groupOf(int talk) {
    Constraint.Group group = groups.get(talk);
    return group == null ? List.of(talk) : group.talks();
  }

  /** The same, but a group that is already scattered is not gathered. */
  List<Integer> intactGroupOf(int talk) {
    Constraint.Group group = groups.get(talk);
    return group != null && group.holds(current) ? group.talks() : List.of(talk);
  }

  List<Constraint> rulesNaming(int talk) {
    return rulesByTalk.getOrDefault(talk, List.of()).stream()
        .distinct()
        .map(problem.constraints()::get)
        .toList();
  }

  /** The value of one slot that holds these talks. */
  long valueOf(List<Integer> talks) {
    int[] counted = talks.stream().mapToInt(t -> t).filter(t -> !withdrawn.get(t)).toArray();
    return problem.line().isPresent()
        ? problem.line().get().valueOf(counted)
        : problem.scores().valueOf(counted, scratch);
  }

  /** The change in value when the changed talks go where {@code after} has them. */
  long gain(Assignment after, List<Integer> changed) {
    var slots = new BitSet();
    for (int talk : changed) {
      slotsByTalk.getOrDefault(talk, List.of()).forEach(slots::set);
      if (after.runs(talk)) {
        slots.set(after.start(talk), after.end(talk));
      }
    }
    long gain = 0;
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      var talks = new ArrayList<>(talksIn(slot));
      talks.removeAll(changed);
      for (int talk : changed) {
        if (after.start(talk) <= slot && slot < after.end(talk)) {
          talks.add(talk);
        }
      }
      gain += valueOf(talks) - slotValues[slot];
    }
    return gain;
  }

  /** The rules that gain an offender. */
  List<Violation> newlyBroken(Assignment after, List<Integer> changed) {
    var rules = (BitSet) rulesForAll.clone();
    changed.forEach(talk -> rulesByTalk.getOrDefault(talk, List.of()).forEach(rules::set));
    var broken = new ArrayList<Violation>();
    for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
      Constraint constraint = problem.constraints().get(rule);
      if (constraint.offenders(after).anyMatch(talk -> !offendersNow(constraint).get(talk))) {
        Checker.breach(conference, constraint, after).ifPresent(broken::add);
      }
    }
    return broken;
  }

  private BitSet offendersNow(Constraint constraint) {
    return offenders.computeIfAbsent(
        constraint, rule -> rule.offenders(current).collect(BitSet::new, BitSet::set, BitSet::or));
  }

  /** Rewrites the rows of the changed talks, and keeps every other row as it is. */
  Program programAfter(Assignment after, List<Integer> changed) {
    var ids = changed.stream().map(talk -> conference.talks().get(talk).id()).toList();
    var rows = new ArrayList<>(program.placements());
    rows.removeIf(row -> ids.contains(row.talk()));
    for (int talk : changed) {
      for (int slot = after.start(talk); slot < after.end(talk); slot++) {
        rows.add(placement(talk, slot, after.room(talk)));
      }
    }
    rows.sort(
        Comparator.comparingInt((Placement row) -> conference.slotIndex(row.slot()).orElse(NONE))
            .thenComparingInt(row -> conference.roomIndex(row.room()).orElse(NONE)));
    return Program.of(rows);
  }

  Placement placement(int talk, int slot, int room) {
    return Placement.of(
        conference.slots().get(slot).id(),
        conference.rooms().get(room).id(),
        conference.talks().get(talk).id());
  }
}
