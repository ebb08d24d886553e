package org.slotwise.internal.reports.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Capacity;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.text.Words;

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
  String text(List<Move> allowed, List<Move> forbidden, Optional<String> fit) {
    describePlace();
    if (!problem.rules().isExcluded(talk)) {
      describeVotes();
    }
    fit.ifPresent(sentences::add);
    problem.constraints().forEach(this::describeRule);
    if (!allowed.isEmpty()) {
      describeBest(allowed.get(0));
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
      sentences.add(
          "Talk %s is %s.".formatted(name, board.at(current.start(talk), current.room(talk))));
    } else {
      sentences.add("Talk %s is left out.".formatted(name));
    }
  }

  private void describeVotes() {
    long total = board.lineup().valueOf(talk);
    if (total == 0) {
      if (problem.hasVotes()) {
        sentences.add("Nobody voted for it.");
      }
      return;
    }
    if (!current.runs(talk)) {
      sentences.add("Its votes add up to %s.".formatted(number(total)));
      return;
    }
    var without = new Reshuffle(problem, current);
    without.lift(List.of(talk));
    sentences.add(
        "Its votes add up to %s%s, and it adds %s to the program there."
            .formatted(
                number(total),
                board.lineup().turnsIn(current.length(talk)) > 1
                    ? " in each of its " + current.length(talk) + " slots"
                    : "",
                number(-board.gain(without))));
    IntStream.of(board.lineup().slots(talk))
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

  /** The rules that name the talk, and any other in whose breach it has a part. */
  private void describeRule(Constraint rule) {
    boolean offends = rule.offenders(problem, current).anyMatch(offender -> offender == talk);
    if (!offends && (!rule.named().get(talk) || rule.origin() == Constraint.Origin.DEFAULT)) {
      return;
    }
    String statement =
        rule.statement(problem) + rule.source().map(source -> " (" + source + ")").orElse("");
    if (rule instanceof Capacity capacity) {
      long over = capacity.excess(problem, current, talk, problem.audiences(current)[talk]);
      sentences.add(
          "%s, and about %s of those who come to it find no seat, which costs %s."
              .formatted(
                  statement,
                  over,
                  Words.plain(rule.price().orElseThrow().multiply(BigDecimal.valueOf(over)))));
    } else if (rule.holds(problem, current)) {
      sentences.add(
          statement
              + rule.price()
                  .map(price -> ", or else each breach costs " + Words.plain(price))
                  .orElse("")
              + ".");
    } else {
      sentences.add(
          "%s, and the program breaks that%s%s."
              .formatted(
                  statement,
                  offends ? "" : " elsewhere",
                  rule.isHard()
                      ? ""
                      : " at a cost of " + Words.plain(rule.cost(problem, current))));
    }
  }

  private void describeBest(Move best) {
    String action = current.runs(talk) ? "The best move or swap" : "The best way to bring it in";
    String counted = best.cost().signum() == 0 ? "" : ", counting the soft rules";
    sentences.add(
        best.net().signum() == 0
            ? action
                + (counted.isEmpty()
                    ? " would leave the value as it is."
                    : " would break even" + counted + ".")
            : "%s would %s %s%s."
                .formatted(
                    action,
                    best.net().signum() > 0 ? "gain" : "cost",
                    Words.plain(best.net().abs()),
                    counted));
  }

  private String number(long value) {
    return problem.units().toDecimal(value).toPlainString();
  }
}
