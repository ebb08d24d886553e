package org.slotwise.internal.methods.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.internal.input.rules.Assignment;

/**
 * The objective of the paper's ILP, with its constraints (9) and (10).
 *
 * <p>A variable says that a ballot gets a certain score in a slot; talks that it scores equally
 * share one. Constraint (9) is "at most one", as the printed equality forbids an empty slot.
 */
final class ValueTerms {
  /** CP-SAT wants the sum of all coefficients well within a long. */
  private static final BigInteger MAX_TOTAL = BigInteger.ONE.shiftLeft(60);

  /** Covers the rounding of a large bound to a double. */
  private static final double BOUND_MARGIN = 1e-12;

  private record Term(IntVar variable, long worth) {}

  private final Scores scores;
  private final PlaceModel model;
  private final Optional<Assignment> hint;
  private final List<Term> terms = new ArrayList<>();

  /** The value of one step of the objective: 1 unless the numbers are huge. */
  private long step = 1;

  private long total;

  ValueTerms(Problem problem, PlaceModel model, Optional<Assignment> hint) {
    scores = problem.scores();
    this.model = model;
    this.hint = hint;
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
   * stopped before it has one, and in this form that is true. Steps round up, so bounds hold.
   */
  void setObjective() {
    var exactTotal =
        terms.stream()
            .map(t -> BigInteger.valueOf(t.worth))
            .reduce(BigInteger.ZERO, BigInteger::add);
    step = exactTotal.divide(MAX_TOTAL).longValueExact() + 1;
    var forgone = LinearExpr.newBuilder();
    for (Term term : terms) {
      total += steps(term);
      forgone.addTerm(term.variable, -steps(term));
    }
    model.cp.minimize(forgone.add(total));
  }

  private long steps(Term term) {
    return (term.worth + step - 1) / step;
  }

  /** No valid program is worth more. */
  long bound(CpSolverResponse response) {
    long most =
        response.getStatus() == CpSolverStatus.OPTIMAL
            ? terms.stream()
                .mapToLong(term -> steps(term) * response.getSolution(term.variable.getIndex()))
                .sum()
            : total - leastForgone(response);
    return most > Long.MAX_VALUE / step ? Long.MAX_VALUE : most * step;
  }

  private long leastForgone(CpSolverResponse response) {
    return (long) Math.max(0, Math.ceil(response.getBestObjectiveBound() - BOUND_MARGIN * total));
  }
}
