package org.slotwise.internal.methods.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Lengths;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Millionths;

/**
 * The objective of the paper's ILP, with its constraints (9) and (10), less the cost of soft rules.
 *
 * <p>A variable says that a ballot gets a certain score in a slot; talks that it scores equally
 * share one. Constraint (9) is "at most one", as the printed equality forbids an empty slot.
 */
final class ValueTerms {
  /** CP-SAT wants the sum of all coefficients well within a long. */
  private static final BigInteger MAX_TOTAL = BigInteger.ONE.shiftLeft(60);

  /** Covers the rounding of a large bound to a double. */
  private static final double BOUND_MARGIN = 1e-12;

  /** A value is a score times a weight. */
  private static final int DECIMALS = 2 * Millionths.DECIMALS;

  private record Term(IntVar variable, long worth) {}

  private final Scores scores;
  private final PlaceModel model;
  private final Optional<Assignment> hint;
  private final List<Term> terms = new ArrayList<>();

  private final BigDecimal unit;
  private final List<Term> objective = new ArrayList<>();

  /**
   * One step of the objective in the votes' units: the largest that keeps it exact, unless the
   * numbers are huge.
   */
  private BigDecimal step = BigDecimal.ONE;

  private long total;

  ValueTerms(Problem problem, PlaceModel model, Optional<Assignment> hint) {
    scores = problem.scores();
    unit = problem.units().toDecimal(1);
    this.model = model;
    this.hint = hint;
  }

  /**
   * Where whole talks count: a variable says that a ballot goes to a talk from one of its starts.
   */
  void addWholeTalks(int ballot, Lengths lengths) {
    var bySlot = new TreeMap<Integer, List<Literal>>();
    for (int vote = 0; vote < scores.talks(ballot).length; vote++) {
      int talk = scores.talks(ballot)[vote];
      for (PlaceModel.Choice start : model.choices(talk, false)) {
        BoolVar goes = model.cp.newBoolVar("");
        model.cp.addLessOrEqual(goes, start.count());
        terms.add(new Term(goes, scores.weight(ballot) * scores.scores(ballot)[vote]));
        for (int slot = start.slot();
            slot < start.slot() + lengths.taught(talk, start.slot());
            slot++) {
          bySlot.computeIfAbsent(slot, unused -> new ArrayList<>()).add(goes);
        }
      }
    }
    bySlot.values().forEach(model.cp::addAtMostOne);
  }

  void addSlot(int slot) {
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      addBallot(ballot, slot);
    }
  }

  private void addBallot(int ballot, int slot) {
    int[] talks = scores.talks(ballot);
    long[] own = scores.scores(ballot);
    var choices = new ArrayList<Literal>();
    boolean served = false;
    for (int next = 0; next < talks.length; ) {
      long score = own[next];
      var offers = new ArrayList<Literal>();
      boolean offered = false;
      for (; next < talks.length && own[next] == score; next++) {
        int talk = talks[next];
        model.covering(talk, slot).forEach(start -> offers.add((BoolVar) start));
        offered |= hint.filter(p -> p.start(talk) <= slot && slot < p.end(talk)).isPresent();
      }
      if (!offers.isEmpty()) {
        BoolVar chosen = model.cp.newBoolVar("");
        offers.add(chosen.not());
        model.cp.addBoolOr(offers);
        choices.add(chosen);
        terms.add(new Term(chosen, scores.weight(ballot) * score));
        if (hint.isPresent()) {
          model.cp.addHint(chosen, offered && !served ? 1 : 0);
        }
        served |= offered;
      }
    }
    if (choices.size() > 1) {
      model.cp.addAtMostOne(choices);
    }
  }

  /**
   * Minimises the total of all terms less those taken. CP-SAT reports a bound of 0 when it is
   * stopped before it has one, and in this form that is true. Values round up and costs down, so
   * bounds hold.
   */
  void setObjective() {
    BigInteger common =
        model.priced.stream()
            .map(BreachModel.Priced::price)
            .map(ValueTerms::digits)
            .reduce(digits(unit), BigInteger::gcd);
    var exactTotal =
        Stream.concat(
                terms.stream().map(term -> unit.multiply(BigDecimal.valueOf(term.worth))),
                model.priced.stream()
                    .map(rule -> rule.price().multiply(BigDecimal.valueOf(rule.most()))))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    step =
        new BigDecimal(
            digits(exactTotal)
                .divide(common)
                .divide(MAX_TOTAL)
                .add(BigInteger.ONE)
                .multiply(common),
            DECIMALS);
    for (Term term : terms) {
      objective.add(
          new Term(
              term.variable,
              steps(unit.multiply(BigDecimal.valueOf(term.worth)), RoundingMode.CEILING)));
      total += objective.get(objective.size() - 1).worth;
    }
    model.priced.forEach(
        rule -> objective.add(new Term(rule.breaches(), -steps(rule.price(), RoundingMode.FLOOR))));
    var forgone = LinearExpr.newBuilder();
    objective.forEach(term -> forgone.addTerm(term.variable, -term.worth));
    model.cp.minimize(forgone.add(total));
  }

  private static BigInteger digits(BigDecimal amount) {
    return amount.movePointRight(DECIMALS).toBigIntegerExact();
  }

  private long steps(BigDecimal amount, RoundingMode rounding) {
    return amount.divide(step, 0, rounding).longValueExact();
  }

  /** No valid program has a higher value less cost, in the votes' own units. */
  BigDecimal bound(CpSolverResponse response) {
    long most =
        response.getStatus() == CpSolverStatus.OPTIMAL
            ? objective.stream()
                .mapToLong(term -> term.worth * response.getSolution(term.variable.getIndex()))
                .sum()
            : total - leastForgone(response);
    return step.multiply(BigDecimal.valueOf(most));
  }

  private long leastForgone(CpSolverResponse response) {
    return (long)
        Math.max(
            0,
            Math.ceil(
                response.getBestObjectiveBound()
                    - BOUND_MARGIN * Math.max((double) total, response.getBestObjectiveBound())));
  }
}
