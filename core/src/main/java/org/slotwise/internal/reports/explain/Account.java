package org.slotwise.internal.reports.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Placement;

/** Says in a few sentences what a talk earns where it is, what binds it, and what a move costs. */
final class Account {
  private final Standing board;
  private final Problem problem;
  private final Assignment current;
  private final int talk;
  private final List<String> sentences = new ArrayList<>();

  Account(Standing board, int talk) {
    this.board = board;
    this.talk = talk;
    problem = board.problem();
    current = board.current();
  }

  /** Each list holds the best move to some slots, the best first. */
  String text(List<Move> allowed, List<Move> forbidden) {
    describePlace();
    if (!problem.rules().isExcluded(talk)) {
      describeVotes();
    }
    board.rulesNaming(talk).forEach(this::describeRule);
    if (!allowed.isEmpty()) {
      describeBest(allowed.get(0).gainInUnits());
    } else if (!forbidden.isEmpty()) {
      sentences.add(
          current.runs(talk)
              ? "No single move or swap takes it to another slot without breaking a rule."
              : "It can take no place without breaking a rule, unless other talks move too.");
    }
    return String.join(" ", sentences);
  }

  private void describePlace() {
    String name = Wording.talk(problem.conference(), talk);
    if (current.runs(talk)) {
      Placement place = problem.placement(talk, current.start(talk), current.room(talk));
      sentences.add("Talk %s is in slot %s, room %s.".formatted(name, place.slot(), place.room()));
    } else {
      sentences.add("Talk %s is left out.".formatted(name));
    }
  }

  private void describeVotes() {
    long total = board.lineup().valueOf(talk);
    if (total == 0) {
      sentences.add("Nobody voted for it.");
      return;
    }
    if (!current.runs(talk)) {
      sentences.add("Its votes add up to %s.".formatted(number(total)));
      return;
    }
    Assignment without = current.copy();
    without.leaveOut(talk);
    sentences.add(
        "Its votes add up to %s%s, and it adds %s to the program there."
            .formatted(
                number(total),
                current.length(talk) > 1
                    ? " in each of its " + current.length(talk) + " slots"
                    : "",
                number(-board.gain(without, List.of(talk)))));
    IntStream.range(current.start(talk), current.end(talk))
        .flatMap(slot -> IntStream.of(board.lineup().talks(slot)))
        .boxed()
        .filter(other -> other != talk && clash(other) > 0)
        .max(Comparator.comparingLong(this::clash))
        .ifPresent(
            rival ->
                sentences.add(
                    "Its worst clash is with %s, which costs %s."
                        .formatted(
                            Wording.talk(problem.conference(), rival), number(clash(rival)))));
  }

  private long clash(int other) {
    var lineup = board.lineup();
    return lineup.valueOf(talk) + lineup.valueOf(other) - lineup.valueOf(talk, other);
  }

  private void describeRule(Constraint constraint) {

    String where = constraint.source().map(source -> " (" + source + ")").orElse("");
    if (!constraint.holds(problem, current)) {
      sentences.add(
          "%s%s, and the program breaks that.".formatted(constraint.statement(problem), where));
    } else if (constraint.origin() != Constraint.Origin.DEFAULT) {
      sentences.add(constraint.statement(problem) + where + ".");
    }
  }

  private void describeBest(long gain) {
    String action = current.runs(talk) ? "The best move or swap" : "The best way to bring it in";
    sentences.add(
        gain == 0
            ? action + " would leave the value as it is."
            : "%s would %s %s."
                .formatted(action, gain > 0 ? "gain" : "cost", number(Math.abs(gain))));
  }

  private String number(long value) {
    return problem.units().toDecimal(value).toPlainString();
  }
}
