package org.slotwise.internal.methods.run;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.input.problem.SimpleBound;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Objective;

/**
 * The best valid programs, by value and by merit, and the best bounds so far, through which methods
 * pass programs to each other. It recounts whatever it is offered. Safe to share between threads.
 */
public final class Incumbent {
  /** The {@link #value} while there is no program. */
  public static final long NO_VALUE = -1;

  /** Sums of doubles drift by less than this. */
  public static final double DRIFT = 1e-6;

  /**
   * A valid program with its value, that less the soft rules' cost in the votes' units, and its
   * merit.
   */
  public record Rated(Assignment program, long value, BigDecimal net, double merit) {}

  private final Problem problem;
  private final Objective objective;
  private final Consumer<Incumbent> onChange;
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Assignment best;
  private volatile long value = NO_VALUE;
  private volatile long bound;
  private volatile boolean infeasible;
  private volatile @Nullable Rated chosen;
  private volatile BigDecimal netBound;
  private volatile double ceiling;

  /** Starts with no program and the simple bound, and seeks value less the cost of soft rules. */
  public Incumbent(Problem problem) {
    this(problem, Objective.of(problem), unused -> {});
  }

  /** The listener is called, under this object's lock, whenever a program or a bound improves. */
  public Incumbent(Problem problem, Objective objective, Consumer<Incumbent> onChange) {
    this.objective = objective;
    this.problem = problem;
    this.onChange = onChange;
    bound = SimpleBound.of(problem);
    netBound = problem.units().toDecimal(bound);
    ceiling = bound - objective.least();
  }

  /**
   * Keeps a copy if the program is valid, and better in value or merit. Costs O(votes). Returns
   * whether its value is.
   */
  public boolean offer(Assignment program) {
    if (!problem.isValid(program)) {
      return false;
    }
    Rated offered = rate(program.copy());
    synchronized (this) {
      Rated held = chosen;
      boolean byValue = offered.value > value;
      boolean byMerit =
          held == null
              || (objective.terms().isEmpty() ? byValue : offered.merit > held.merit + DRIFT);
      if (byValue) {
        best = offered.program;
        value = offered.value;
      }
      if (byMerit) {
        chosen = offered;
      }
      if (byValue || byMerit) {
        changed();
      }
      return byValue;
    }
  }

  /** A fresh count. */
  public Rated rate(Assignment program) {
    long worth = problem.valueOf(program);
    return new Rated(
        program,
        worth,
        problem.units().toDecimal(worth).subtract(problem.costOf(program)),
        worth - objective.recount(program));
  }

  /** Takes a proven bound on the value of every valid program. */
  public synchronized void offerBound(long proven) {
    if (proven < bound) {
      bound = proven;
      lowerNetBound(problem.units().toDecimal(proven));
      changed();
    }
  }

  /**
   * Takes a proven bound, in the votes' own units, on every valid program's value less its soft
   * rules' cost.
   */
  public synchronized void offerNetBound(BigDecimal proven) {
    lowerNetBound(proven);
    changed();
  }

  private void lowerNetBound(BigDecimal proven) {
    netBound = netBound.min(proven);
    ceiling = problem.units().toValue(netBound) - objective.least();
  }

  /** Records a proof that no valid program exists. */
  public synchronized void proveInfeasible() {
    infeasible = true;
    changed();
  }

  private void changed() {
    Rated held = chosen;
    if (held != null && (infeasible || value > bound || held.net.compareTo(netBound) > 0)) {
      throw new IllegalStateException(
          "A valid program is worth %s, against a claim of %s"
              .formatted(
                  value,
                  infeasible
                      ? "infeasibility"
                      : "at most " + bound + ", or " + netBound + " after costs"));
    }
    onChange.accept(this);
  }

  public Objective objective() {
    return objective;
  }

  /** The program of the most merit. Shared: do not change it. */
  public Optional<Rated> chosen() {
    return Optional.ofNullable(chosen);
  }

  public BigDecimal netBound() {
    return netBound;
  }

  /** No valid program has more merit. */
  public double ceiling() {
    return ceiling;
  }

  /** Whether no search can do better. Without terms, the same as {@link #isSettled}. */
  public boolean isFinished() {
    Rated held = chosen;
    return objective.terms().isEmpty()
        ? isSettled()
        : infeasible || (held != null && held.merit >= ceiling - DRIFT);
  }

  /**
   * Whether the chosen program is proven best in value less cost, or it is proven that there is
   * none.
   */
  public boolean isNetSettled() {
    Rated held = chosen;
    return infeasible || (held != null && held.net.compareTo(netBound) >= 0);
  }

  /** Whether a proof has nothing left to do: under soft rules, on value less cost. */
  public boolean isProven() {
    return problem.rules().any(Effect.PRICED) ? isNetSettled() : isSettled();
  }

  /** A copy of the program of the most value. */
  public synchronized Optional<Assignment> best() {
    return Optional.ofNullable(best).map(Assignment::copy);
  }

  public long value() {
    return value;
  }

  public long bound() {
    return bound;
  }

  public boolean isInfeasible() {
    return infeasible;
  }

  /** Whether the most value is proven, or it is proven that there is none. */
  public boolean isSettled() {
    return infeasible || (value != NO_VALUE && value >= bound);
  }

  /** Adds a sentence for the user, once. */
  public synchronized void warn(String warning) {
    warnings.add(warning);
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }
}
