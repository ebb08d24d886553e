package org.slotwise.internal.reports.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Capacity;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.internal.reports.service.Enjoyment;
import org.slotwise.model.Millionths;
import org.slotwise.model.Program;
import org.slotwise.result.BrokenRule;
import org.slotwise.result.Violation;

/**
 * Judges any program, however malformed. It takes the grid and the definitions of the rules from
 * the problem, but counts from the attendees' own ballots, with none of the methods' code.
 */
public final class Checker {
  /** What a program is worth, and what is wrong with it. */
  public record Verdict(
      BigDecimal value, BigDecimal hops, List<Violation> violations, List<BrokenRule> broken) {
    public BigDecimal cost() {
      return Millionths.plain(
          broken.stream().map(BrokenRule::cost).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
  }

  private Checker() {}

  public static Verdict check(Problem problem, Program program) {
    var recount = recount(problem, program);
    return new Verdict(
        recount.value(), recount.hops(), violations(problem, program), broken(problem, program));
  }

  /** The changes of room alone. */
  public static BigDecimal hops(Problem problem, Program program) {
    return recount(problem, program).hops();
  }

  private static Enjoyment recount(Problem problem, Program program) {
    return problem.grid().isStepped()
        ? Enjoyment.ofWholeTalks(problem, program)
        : Recount.of(problem.conference(), program);
  }

  /** The faults alone, which cost nothing per attendee. */
  public static List<Violation> violations(Problem problem, Program program) {
    var violations = new ArrayList<>(RowCheck.violations(problem, program));
    breaches(problem, program, true).forEach(violations::add);
    return List.copyOf(violations);
  }

  /** The soft rules that it breaks, the costliest first. */
  private static List<BrokenRule> broken(Problem problem, Program program) {
    return breaches(problem, program, false)
        .sorted(Comparator.comparing(BrokenRule::cost).reversed())
        .toList();
  }

  private static Stream<BrokenRule> breaches(Problem problem, Program program, boolean hard) {
    Assignment assignment = problem.assignmentOf(program);
    return problem.constraints().stream()
        .filter(constraint -> constraint.isHard() == hard)
        .flatMap(constraint -> breach(problem, constraint, assignment).stream());
  }

  /** Says how the program breaks the constraint, hard or soft, if it does. */
  public static Optional<BrokenRule> breach(
      Problem problem, Constraint constraint, Assignment program) {
    if (constraint instanceof Capacity capacity) {
      double[] people = problem.audiences(program);
      return overflow(problem, capacity, program, talk -> people[talk], talk -> true);
    }
    List<Integer> talks = constraint.offenders(problem, program).boxed().toList();
    if (talks.isEmpty()) {
      return Optional.empty();
    }
    var places = talks.stream().map(talk -> whereIs(problem, program, talk)).toList();
    return Optional.of(
        new Finding(
            "%s, but %s.".formatted(constraint.statement(problem), Wording.list(places, "and")),
            constraint.source(),
            talks.stream().map(talk -> problem.talk(talk).id()).toList(),
            Millionths.plain(constraint.cost(problem, program))));
  }

  /**
   * The same for a capacity rule, given each talk's audience. It prices all talks, and names some.
   */
  public static Optional<BrokenRule> overflow(
      Problem problem,
      Capacity rule,
      Assignment program,
      IntToDoubleFunction people,
      IntPredicate isNamed) {
    var talks = new ArrayList<String>();
    var crowds = new ArrayList<String>();
    long over = 0;
    for (int talk = 0; talk < program.talkCount(); talk++) {
      long excess = rule.excess(problem, program, talk, people.applyAsDouble(talk));
      over += excess;
      if (excess > 0 && isNamed.test(talk)) {
        int seats = rule.seats(problem, program.room(talk));
        talks.add(problem.talk(talk).id());
        crowds.add(
            "%s with about %s people for a capacity of %s"
                .formatted(whereIs(problem, program, talk), seats + excess, seats));
      }
    }
    return over == 0
        ? Optional.empty()
        : Optional.of(
            new Finding(
                "%s, but %s.".formatted(rule.statement(problem), Wording.list(crowds, "and")),
                rule.source(),
                List.copyOf(talks),
                Millionths.plain(rule.price().orElseThrow().multiply(BigDecimal.valueOf(over)))));
  }

  private static String whereIs(Problem problem, Assignment program, int talk) {
    String title = problem.talk(talk).title();
    return program.runs(talk)
        ? "\"%s\" is %s %s (room %s)"
            .formatted(
                title,
                problem.grid().isTimed() ? "at" : "in",
                problem.grid().describe(program.start(talk)),
                problem.conference().rooms().get(program.room(talk)))
        : "\"%s\" is left out".formatted(title);
  }
}
