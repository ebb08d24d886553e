package org.slotwise.internal.methods.exact;

import com.google.ortools.sat.CpSolverStatus;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.slotwise.internal.input.problem.Line;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.OrTools;
import org.slotwise.internal.methods.run.Solver;

/**
 * Finds an optimal program under any rules, given time, and a valid bound whenever it is stopped.
 *
 * <p>It adds the {@linkplain ValueTerms value} to the {@link PlaceModel} and starts CP-SAT from the
 * incumbent's program. The linear relaxation is weak, as a talk can be spread thinly over all
 * slots, so proofs end at a few dozen talks; prefer columns beyond that. The model grows as the
 * votes times the slots.
 *
 * <p>See Appendix A.1 of Fotakis, Gourvès and Monnot.
 */
public final class IlpSolver implements Solver {
  /** The most terms in any model. Each takes up to a kilobyte, most of it outside the heap. */
  private static final long MAX_SIZE = 2_000_000;

  private static final int SMALL_TALKS = 20;
  private static final long SMALL_SIZE = 6_000;

  /** Steps swell the model more than they add to its search, and no other method proves them. */
  private static final long SMALL_STEPPED_SIZE = 18_000;

  private static final long FEW_COSTS_SIZE = 20_000;
  private static final long HEAP_BYTES_PER_TERM = 300;

  /** The number of terms in the model, roughly. Costs no more than the talks times the places. */
  public static long estimatedSize(Problem problem) {
    long starts = (long) problem.talkCount() * problem.slotCount();
    if (starts > MAX_SIZE) {
      return starts;
    }
    var pieces = Pieces.forValue(problem);
    long size = pieces.modelSize();
    for (Piece piece : pieces.all) {
      for (int talk : piece.talks) {
        long fans =
            problem
                .line()
                .map(Line::attendeeCount)
                .orElseGet(() -> problem.scores().fans(talk).length);
        size += fans * piece.starts.cardinality() * (1 + problem.lengths().longest(talk));
      }
    }
    return size;
  }

  /** Whether a proof is likely within a second or so. */
  public static boolean isSmall(Problem problem) {
    return problem.talkCount() <= SMALL_TALKS
        && estimatedSize(problem) <= (problem.countsWholeTalks() ? SMALL_STEPPED_SIZE : SMALL_SIZE);
  }

  /** Whether soft rules are all that there is to prove, and few enough to try. */
  public static boolean hasFewCosts(Problem problem) {
    return !problem.hasVotes()
        && problem.rules().any(Effect.PRICED)
        && !problem.grid().isStepped()
        && estimatedSize(problem) <= FEW_COSTS_SIZE;
  }

  static long maxSize() {
    return Math.min(MAX_SIZE, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_TERM);
  }

  @Override
  public Optional<String> whyNot(Problem problem) {
    long size = estimatedSize(problem);
    long most = maxSize();
    if (size > most) {
      return Optional.of(
          "its model would have about %s terms, and only %s fit in memory.\nMaybe use --method auto."
              .formatted(size, most));
    }
    return OrTools.whyUnavailable();
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    Feasibility.search(problem, incumbent, budget);
    Budget open = budget.until(incumbent::isProven);
    if (!open.isOver()) {
      optimise(problem, incumbent, open);
    }
  }

  static void optimise(Problem problem, Incumbent incumbent, Budget budget) {
    var model = new PlaceModel(Pieces.forValue(problem));
    var start = incumbent.chosen().map(Incumbent.Rated::program);
    start.ifPresent(model::hint);
    var value = new ValueTerms(problem, model, start);
    boolean whole = problem.countsWholeTalks();
    for (int part = 0;
        part < (whole ? problem.scores().ballotCount() : problem.slotCount());
        part++) {
      if (budget.isOver()) {
        return;
      }
      if (whole) {
        value.addWholeTalks(part, problem.lengths());
      } else {
        value.addSlot(part);
      }
    }
    value.setObjective();
    // Without votes the relaxation spreads each set thinly at no cost, and helps only with
    // counting.
    if (!problem.hasVotes() && problem.rules().any(Effect.PRICED)) {
      run(new Sat(budget.part(0.6)).byClausesAlone(), model, value, problem, incumbent);
      if (incumbent.isProven()) {
        return;
      }
    }
    var sat = new Sat(budget);
    if (budget.isTimed()
        && !isSmall(problem)
        && estimatedSize(problem) <= MAX_SIZE / Sat.MAX_WORKERS) {
      sat.shareAmongThreads();
    }
    run(sat, model, value, problem, incumbent);
  }

  private static void run(
      Sat sat, PlaceModel model, ValueTerms value, Problem problem, Incumbent incumbent) {
    var response = sat.solve(model.cp, solution -> incumbent.offer(model.read(solution)));
    if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
      incumbent.proveInfeasible();
    } else if (problem.rules().any(Effect.PRICED)) {
      incumbent.offerNetBound(value.bound(response));
    } else {
      var steps = value.bound(response).divide(problem.units().toDecimal(1), 0, RoundingMode.FLOOR);
      incumbent.offerBound(steps.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValueExact());
    }
  }
}
