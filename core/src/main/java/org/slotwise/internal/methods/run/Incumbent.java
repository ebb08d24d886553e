package org.slotwise.internal.methods.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.SimpleBound;
import org.slotwise.internal.input.rules.Assignment;

/**
 * The best valid program and the best bound so far, through which methods pass programs to each
 * other. It recounts whatever it is offered. Safe to share between threads.
 */
public final class Incumbent {
  /** The {@link #value} while there is no program. */
  public static final long NO_VALUE = -1;

  private final Problem problem;
  private final Consumer<Incumbent> onChange;
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Assignment best;
  private volatile long value = NO_VALUE;
  private volatile long bound;
  private volatile boolean infeasible;

  /** Starts with no program and the simple bound. */
  public Incumbent(Problem problem) {
    this(problem, unused -> {});
  }

  /** The listener is called, under this object's lock, whenever the value or bound improves. */
  public Incumbent(Problem problem, Consumer<Incumbent> onChange) {
    this.problem = problem;
    this.onChange = onChange;
    bound = SimpleBound.of(problem);
  }

  /** Keeps a copy if the program is valid and better. Costs O(votes). Returns whether it did. */
  public boolean offer(Assignment program) {
    if (!problem.isValid(program)) {
      return false;
    }
    long offered = problem.valueOf(program);
    synchronized (this) {
      if (offered <= value) {
        return false;
      }
      best = program.copy();
      value = offered;
      changed();
      return true;
    }
  }

  /** Takes a proven bound on the value of every valid program. */
  public synchronized void offerBound(long proven) {
    if (proven < bound) {
      bound = proven;
      changed();
    }
  }

  /** Records a proof that no valid program exists. */
  public synchronized void proveInfeasible() {
    infeasible = true;
    changed();
  }

  private void changed() {
    if (best != null && (infeasible || value > bound)) {
      throw new IllegalStateException(
          "A valid program is worth %s, against a claim of %s"
              .formatted(value, infeasible ? "infeasibility" : "at most " + bound));
    }
    onChange.accept(this);
  }

  /** A copy of the best program. */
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

  /** Whether the best program is proven optimal, or it is proven that there is none. */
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
