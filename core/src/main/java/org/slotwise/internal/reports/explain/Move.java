package org.slotwise.internal.reports.explain;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.model.Millionths;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.result.BrokenRule;
import org.slotwise.result.MoveOption;
import org.slotwise.result.Violation;

/**
 * What a reshuffle gains and breaks. Its words and its program are made on demand, on any thread.
 */
final class Move implements MoveOption {
  /** Where the talk, or its whole session, goes. */
  record Target(int slot, int room, boolean isSession) {}

  private final Standing board;
  private final Problem problem;
  private final int talk;
  private final Optional<Target> target;
  private final List<Integer> changed;
  private final int moverCount;
  private final long gain;
  private final RuleWatch.Effects effects;
  private final List<Violation> misfits;

  /** For each changed talk its start, length and room. A whole program for each would be large. */
  private final int[] outcome;

  /** The first {@code moverCount} of the changed talks go to the target, and the rest make way. */
  Move(
      Standing board,
      int talk,
      Reshuffle draft,
      int moverCount,
      Optional<Target> target,
      List<Violation> misfits) {
    this.board = board;
    this.talk = talk;
    this.moverCount = moverCount;
    this.target = target;
    this.misfits = misfits;
    problem = board.problem();
    changed = draft.changed();
    gain = board.gain(draft);
    effects = board.rules().of(draft);
    outcome = new int[3 * changed.size()];
    for (int i = 0; i < changed.size(); i++) {
      outcome[3 * i] = draft.after().start(changed.get(i));
      outcome[3 * i + 1] = draft.after().length(changed.get(i));
      outcome[3 * i + 2] = draft.after().room(changed.get(i));
    }
  }

  private Assignment after() {
    Assignment after = board.current().copy();
    for (int i = 0; i < changed.size(); i++) {
      after.place(changed.get(i), outcome[3 * i], outcome[3 * i + 1], outcome[3 * i + 2]);
    }
    return after;
  }

  /** {@code NONE} when the talk is left out. */
  int slot() {
    return target.map(Target::slot).orElse(NONE);
  }

  /** The gain less the cost. */
  BigDecimal net() {
    return Millionths.plain(gain().subtract(effects.cost()));
  }

  int violationCount() {
    return misfits.size() + (int) effects.worsened().stream().filter(Constraint::isHard).count();
  }

  @Override
  public Optional<Placement> target() {
    return target.map(to -> problem.placement(talk, to.slot, to.room));
  }

  @Override
  public String description() {
    String subject = moverCount > 1 ? "it and its group" : "it";
    if (target.isEmpty()) {
      return "Leave %s out.".formatted(subject);
    }
    Target to = target.get();
    Assignment after = after();
    var clauses = new ArrayList<String>();
    if (to.isSession) {
      clauses.add(
          (others().isEmpty() ? "Move its session to " : "Swap its session with the one from ")
              + board.place(to.slot, to.room));
    } else {
      clauses.add(
          board.current().runs(talk)
              ? "Move " + subject + " to " + board.place(to.slot, to.room)
              : "Put " + subject + " " + board.at(to.slot, to.room));
    }
    for (int other : to.isSession ? changed : others()) {
      String name = Wording.talk(problem.conference(), other);
      if (!after.runs(other)) {
        clauses.add(name + " is left out");
      } else if (!to.isSession) {
        clauses.add(name + " goes to " + board.place(after.start(other), after.room(other)));
      }
    }
    return String.join("; ", clauses) + ".";
  }

  private List<Integer> others() {
    return changed.subList(moverCount, changed.size());
  }

  @Override
  public List<String> displaced() {
    return others().stream().map(other -> problem.talk(other).id()).toList();
  }

  @Override
  public BigDecimal gain() {
    return problem.units().toDecimal(gain);
  }

  @Override
  public BigDecimal cost() {
    return Millionths.plain(effects.cost());
  }

  @Override
  public List<Violation> violations() {
    return Stream.<Violation>concat(misfits.stream(), findings(true)).toList();
  }

  @Override
  public List<BrokenRule> broken() {
    return Stream.concat(findings(false), effects.overflows().stream()).toList();
  }

  private Stream<BrokenRule> findings(boolean hard) {
    return effects.worsened().stream()
        .filter(rule -> rule.isHard() == hard)
        .flatMap(rule -> Checker.breach(problem, rule, after()).stream());
  }

  @Override
  public OptionalDouble fit() {
    return board.fit(talk, after());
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
