package org.slotwise.internal.reports.explain;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.internal.reports.check.Finding;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.result.MoveOption;
import org.slotwise.result.Violation;

/**
 * One talk, with its group, taken to another place or left out. The talks in its way take the
 * places that it frees, or are left out if they do not fit there.
 */
final class Move implements MoveOption {
  /** Where the talk goes: a slot and a room, or {@code NONE} twice. */
  record Target(int slot, int room) {
    static final Target OUT = new Target(NONE, NONE);
  }

  private final Standing board;
  private final Problem problem;
  private final int talk;
  private final Target target;
  private final List<Integer> movers;
  private final List<Integer> changed;
  private final long gain;
  private final List<Violation> violations = new ArrayList<>();

  /** For each changed talk its start, length and room. A whole program for each would be large. */
  private final List<int[]> outcome;

  Move(Standing board, int talk, Target target) {
    this.board = board;
    this.talk = talk;
    this.target = target;
    problem = board.problem();
    Assignment after = board.current().copy();
    if (target.slot() == NONE) {
      movers = board.groupOf(talk);
      movers.forEach(after::leaveOut);
    } else {
      movers = arrive(after);
    }
    changed = new ArrayList<>(movers);
    if (target.slot() != NONE) {
      liftTalksInTheWay(after).forEach(run -> settle(after, run));
    }
    gain = board.gain(after, changed);
    violations.addAll(board.newlyBroken(after, changed));
    outcome =
        changed.stream()
            .map(own -> new int[] {after.start(own), after.length(own), after.room(own)})
            .toList();
  }

  /** Returns the talks that came. */
  private List<Integer> arrive(Assignment after) {
    var group = board.groupOf(talk);
    for (int start = target.slot(); start >= problem.grid().blockStart(target.slot()); start--) {
      if (layOut(after, group, start, target.room()) && after.start(talk) == target.slot()) {
        return group;
      }
    }
    // With no room for the group the talk goes by itself, and the group's rule reports it.
    Assignment before = board.current();
    group.forEach(t -> after.place(t, before.start(t), before.length(t), before.room(t)));
    if (!layOut(after, List.of(talk), target.slot(), target.room())) {
      after.place(talk, target.slot(), 1, target.room());
      var described = problem.conference().talks().get(talk);
      String message =
          "Talk %s lasts %s minutes, which is more than is left of the block in that room."
              .formatted(name(talk), described.minutes().orElseThrow());
      violations.add(new Finding(message, described.source()));
    }
    return List.of(talk);
  }

  /** Places the talks back to back, as far as the block and the room last. */
  private boolean layOut(Assignment after, List<Integer> run, int start, int room) {
    int next = start;
    for (int member : run) {
      int length = next < problem.grid().blockEnd(start) ? problem.lengths().at(member, next) : 0;
      if (length == 0
          || !IntStream.range(next, next + length).allMatch(s -> problem.grid().has(s, room))) {
        return false;
      }
      after.place(member, next, length, room);
      next += length;
    }
    return true;
  }

  private List<List<Integer>> liftTalksInTheWay(Assignment after) {
    var runs = new ArrayList<List<Integer>>();
    for (int mover : movers) {
      for (int slot = after.start(mover); slot < after.end(mover); slot++) {
        for (int other : board.lineup().occupants(slot, target.room())) {
          if (!changed.contains(other)) {
            var run =
                board.groupOf(talk).contains(other) ? List.of(other) : board.intactGroupOf(other);
            changed.addAll(run);
            run.forEach(after::leaveOut);
            runs.add(run);
          }
        }
      }
    }
    return runs;
  }

  /** Tries the talk's old room, from the first freed slot on and then ever earlier. */
  private void settle(Assignment after, List<Integer> run) {
    Assignment before = board.current();
    if (!before.runs(talk)) {
      return;
    }
    var freed = movers.size() > 1 ? board.intactGroupOf(talk) : movers;
    int from = before.start(freed.get(0));
    int to = before.end(freed.get(freed.size() - 1));
    int earliest = problem.grid().blockStart(from);
    for (int tried = 0; tried < to - earliest; tried++) {
      int start = from + tried < to ? from + tried : to - 1 - tried;
      if (layOut(after, run, start, before.room(talk))
          && after.end(run.get(run.size() - 1)) > from
          && run.stream().allMatch(member -> hasPlacesToItself(after, member))) {
        return;
      }
    }
    run.forEach(after::leaveOut);
  }

  private boolean hasPlacesToItself(Assignment after, int own) {
    int room = after.room(own);
    return IntStream.range(after.start(own), after.end(own))
            .allMatch(slot -> changed.containsAll(board.lineup().occupants(slot, room)))
        && changed.stream()
            .noneMatch(other -> after.room(other) == room && after.overlap(own, other));
  }

  Assignment after() {
    Assignment after = board.current().copy();
    for (int i = 0; i < changed.size(); i++) {
      int[] place = outcome.get(i);
      after.place(changed.get(i), place[0], place[1], place[2]);
    }
    return after;
  }

  /** {@code NONE} when the talk is left out. */
  int slot() {
    return target.slot();
  }

  long gainInUnits() {
    return gain;
  }

  boolean isAllowed() {
    return violations.isEmpty();
  }

  @Override
  public Optional<Placement> target() {
    return target.slot() == NONE
        ? Optional.empty()
        : Optional.of(problem.placement(talk, target.slot(), target.room()));
  }

  @Override
  public String description() {
    String subject = movers.size() > 1 ? "it and its group" : "it";
    if (target().isEmpty()) {
      return "Leave %s out.".formatted(subject);
    }
    Assignment after = after();
    var sentence =
        new StringBuilder(
            board.current().runs(talk) ? "Move " + subject + " to " : "Put " + subject + " in ");
    sentence.append(where(after, talk));
    for (int other : others()) {
      sentence.append("; ").append(name(other));
      sentence.append(after.runs(other) ? " goes to " + where(after, other) : " is left out");
    }
    return sentence.append('.').toString();
  }

  private String where(Assignment after, int own) {
    Placement place = problem.placement(own, after.start(own), after.room(own));
    return "slot %s, room %s".formatted(place.slot(), place.room());
  }

  private String name(int own) {
    return Wording.talk(problem.conference(), own);
  }

  private List<Integer> others() {
    return changed.subList(movers.size(), changed.size());
  }

  @Override
  public List<String> displaced() {
    return others().stream().map(other -> problem.conference().talks().get(other).id()).toList();
  }

  @Override
  public BigDecimal gain() {
    return problem.units().toDecimal(gain);
  }

  @Override
  public List<Violation> violations() {
    return List.copyOf(violations);
  }

  @Override
  public Program program() {
    return board.programAfter(after(), changed);
  }

  @Override
  public String toString() {
    return description();
  }
}
