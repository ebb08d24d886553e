package org.slotwise.internal.reports.explain;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.slotwise.internal.input.rules.Group;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.internal.reports.service.Lineup;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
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
  private final Lineup lineup;
  private final Map<Integer, List<Integer>> rulesByTalk = new HashMap<>();
  private final Map<Integer, Constraint> groups = new HashMap<>();
  private final IdentityHashMap<Constraint, BitSet> offenders = new IdentityHashMap<>();

  private final long[] slotValues;

  Standing(Problem problem, Program program) {
    this.problem = problem;
    this.program = program;
    conference = problem.conference();
    current = Assignment.of(conference, program);
    lineup = new Lineup(problem, program);
    for (int rule = 0; rule < problem.constraints().size(); rule++) {
      index(rule, problem.constraints().get(rule));
    }
    slotValues = new long[problem.slotCount()];
    Arrays.setAll(slotValues, slot -> lineup.valueOf(lineup.talks(slot)));
  }

  private void index(int rule, Constraint constraint) {
    constraint.reach(problem).stream()
        .forEach(talk -> rulesByTalk.computeIfAbsent(talk, unused -> new ArrayList<>()).add(rule));
    if (constraint instanceof Group) {
      constraint.named().stream().forEach(talk -> groups.put(talk, constraint));
    }
  }

  Problem problem() {
    return problem;
  }

  /** Shared: do not change it. */
  Assignment current() {
    return current;
  }

  Lineup lineup() {
    return lineup;
  }

  /** The talk's group in order, or the talk alone. */
  List<Integer> groupOf(int talk) {
    Constraint group = groups.get(talk);
    return group == null ? List.of(talk) : group.named().stream().boxed().toList();
  }

  /** The same, but a group that is already scattered is not gathered. */
  List<Integer> intactGroupOf(int talk) {
    Constraint group = groups.get(talk);
    return group != null && group.holds(problem, current)
        ? group.named().stream().boxed().toList()
        : List.of(talk);
  }

  List<Constraint> rulesNaming(int talk) {
    return rulesByTalk.getOrDefault(talk, List.of()).stream()
        .map(problem.constraints()::get)
        .filter(rule -> rule.named().get(talk))
        .toList();
  }

  /** The change in value when the changed talks go where {@code after} has them. */
  long gain(Assignment after, List<Integer> changed) {
    var slots = new BitSet();
    for (int talk : changed) {
      Arrays.stream(lineup.slots(talk)).forEach(slots::set);
      if (after.runs(talk)) {
        slots.set(after.start(talk), after.end(talk));
      }
    }
    long gain = 0;
    for (int slot : slots.stream().toArray()) {
      var staying = Arrays.stream(lineup.talks(slot)).filter(talk -> !changed.contains(talk));
      var coming =
          changed.stream()
              .mapToInt(t -> t)
              .filter(t -> after.start(t) <= slot && slot < after.end(t));
      gain += lineup.valueOf(IntStream.concat(staying, coming).toArray()) - slotValues[slot];
    }
    return gain;
  }

  /** The rules that gain an offender. */
  List<Violation> newlyBroken(Assignment after, List<Integer> changed) {
    var rules = new BitSet();
    changed.forEach(talk -> rulesByTalk.getOrDefault(talk, List.of()).forEach(rules::set));
    var broken = new ArrayList<Violation>();
    for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
      Constraint constraint = problem.constraints().get(rule);
      if (constraint.isHard()
          && constraint
              .offenders(problem, after)
              .anyMatch(talk -> !offendersNow(constraint).get(talk))) {
        Checker.breach(problem, constraint, after).ifPresent(broken::add);
      }
    }
    return broken;
  }

  private BitSet offendersNow(Constraint constraint) {
    return offenders.computeIfAbsent(
        constraint,
        rule -> rule.offenders(problem, current).collect(BitSet::new, BitSet::set, BitSet::or));
  }

  /** Rewrites the rows of the changed talks, and keeps every other row as it is. */
  Program programAfter(Assignment after, List<Integer> changed) {
    var ids = changed.stream().map(talk -> conference.talks().get(talk).id()).toList();
    var rows = new ArrayList<>(program.placements());
    rows.removeIf(row -> ids.contains(row.talk()));
    for (int talk : changed) {
      for (int slot = after.start(talk); slot < after.end(talk); slot++) {
        rows.add(problem.placement(talk, slot, after.room(talk)));
      }
    }
    rows.sort(
        Comparator.comparingInt((Placement row) -> conference.slotIndex(row.slot()).orElse(NONE))
            .thenComparingInt(row -> conference.roomIndex(row.room()).orElse(NONE)));
    return Program.of(rows);
  }
}
