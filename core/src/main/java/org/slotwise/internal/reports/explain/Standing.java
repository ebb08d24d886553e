package org.slotwise.internal.reports.explain;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Group;
import org.slotwise.internal.methods.scoring.WholeTalks;
import org.slotwise.internal.reports.service.Lineup;
import org.slotwise.internal.reports.sessions.Fit;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;

/**
 * A program, valid or not, indexed so that a move costs only the slots and the rules that it
 * touches. Places and values come from the rows as written, as the checker's do.
 */
final class Standing {
  private final Problem problem;
  private final Program program;
  private final Assignment current;
  private final Lineup lineup;
  private final RuleWatch rules;
  private final Map<Integer, List<Integer>> groups = new HashMap<>();
  private final BitSet scattered = new BitSet();
  private final Map<Integer, Fit> fits = new ConcurrentHashMap<>();
  private final @Nullable WholeTalks whole;
  private final long[] slotValues;

  /** Under a step, the problem must have been made for this program. */
  Standing(Problem problem, Program program) {
    this.problem = problem;
    this.program = program;
    current = problem.assignmentOf(program);
    lineup = new Lineup(problem, program);
    rules = new RuleWatch(problem, current);
    for (Constraint rule : problem.constraints()) {
      if (rule instanceof Group) {
        var members = rule.named().stream().boxed().toList();
        members.forEach(talk -> groups.put(talk, members));
        if (!rule.holds(problem, current)) {
          scattered.or(rule.named());
        }
      }
    }
    whole = problem.grid().isStepped() && problem.hasScores() ? WholeTalks.of(problem) : null;
    slotValues = new long[whole == null ? problem.slotCount() : 0];
    Arrays.setAll(slotValues, slot -> lineup.valueOf(lineup.talks(slot)));
    if (whole != null) {
      for (int talk = 0; talk < problem.talkCount(); talk++) {
        whole.move(talk, current.start(talk));
      }
      whole.settle();
      whole.keep();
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

  RuleWatch rules() {
    return rules;
  }

  /** The talk's group in order, or the talk alone. */
  List<Integer> groupOf(int talk) {
    return groups.getOrDefault(talk, List.of(talk));
  }

  /** The same, but a group that is already scattered is not gathered. */
  List<Integer> intactGroupOf(int talk) {
    return scattered.get(talk) ? List.of(talk) : groupOf(talk);
  }

  /** The change in value. */
  long gain(Reshuffle draft) {
    Assignment after = draft.after();
    List<Integer> changed = draft.changed();
    if (whole != null) {
      for (int talk : changed) {
        whole.move(talk, after.start(talk));
      }
      long gain = whole.settle();
      whole.undo();
      return gain;
    }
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

  /** How well the talk suits its session there; empty if nothing tells what talks are about. */
  OptionalDouble fit(int talk, Assignment in) {
    Conference conference = problem.conference();
    return !in.runs(talk) || conference.likeness().isBlank()
        ? OptionalDouble.empty()
        : fits.computeIfAbsent(talk, own -> new Fit(conference, own)).in(problem.grid(), in);
  }

  /** Rewrites the rows of the changed talks, and keeps every other row as it is. */
  Program programAfter(Assignment after, List<Integer> changed) {
    Conference conference = problem.conference();
    var ids = changed.stream().map(talk -> conference.talks().get(talk).id()).toList();
    var rows = new ArrayList<>(program.placements());
    rows.removeIf(row -> ids.contains(row.talk()));
    for (int talk : changed) {
      int count = after.runs(talk) ? lineup.turnsIn(after.length(talk)) : 0;
      for (int slot = after.start(talk); slot < after.start(talk) + count; slot++) {
        rows.add(problem.placement(talk, slot, after.room(talk)));
      }
    }
    rows.sort(
        Comparator.comparingInt(problem.grid()::slotOf)
            .thenComparingInt(row -> conference.roomIndex(row.room()).orElse(NONE)));
    return Program.of(rows);
  }

  /** Such as "Mon 7 Jun 10:00, room A" or "slot 1, room A". */
  String place(int slot, int room) {
    return problem.grid().describe(slot) + ", room " + problem.conference().rooms().get(room).id();
  }

  /** The same, after "at" or "in". */
  String at(int slot, int room) {
    return (problem.grid().isTimed() ? "at " : "in ") + place(slot, room);
  }
}
