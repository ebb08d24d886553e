package org.slotwise.internal.methods.run;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slotwise.options.SolveOptions;

/**
 * How long a method may work: until a deadline, or for a counted amount of work.
 *
 * <p>A method treats both alike. It {@linkplain #spend spends} work as it goes, one unit for about
 * a nanosecond of one core, and asks {@link #isOver}. A counted budget never reads a clock, so a
 * run is repeatable as long as each thread works on a {@link #part} of its own.
 */
public final class Budget {
  /** Work units in a second. */
  public static final double SECOND = 1e9;

  private static final double LONGEST_SECONDS = 1e9;

  private final @Nullable Budget parent;
  private final boolean timed;
  private final long startNanos = System.nanoTime();
  private final long allowance;
  private final AtomicLong spent = new AtomicLong();
  private final int threads;
  private final long seed;
  private final BooleanSupplier interrupted;

  private Budget(
      @Nullable Budget parent,
      boolean timed,
      double seconds,
      int threads,
      long seed,
      BooleanSupplier interrupted) {
    this.parent = parent;
    this.timed = timed;
    allowance = (long) (Math.min(seconds, LONGEST_SECONDS) * SECOND);
    this.threads = threads;
    this.seed = seed;
    this.interrupted = interrupted;
  }

  /** Counts about this many seconds of one core's work, on one thread. */
  public static Budget counted(double seconds, long seed) {
    return new Budget(null, false, seconds, 1, seed, () -> false);
  }

  /** The options' time or, without one, the given seconds of counted work. */
  public static Budget of(SolveOptions options, double countedSeconds) {
    return new Budget(
        null,
        options.time().isPresent(),
        options.time().map(t -> t.getSeconds() + t.getNano() / SECOND).orElse(countedSeconds),
        options.threads(),
        options.seed(),
        options.cancellation()::isCancelled);
  }

  /** A share of what is left. Work spent on it is spent on this budget too. */
  public Budget part(double share) {
    return child(secondsLeft() * share, threads, seed, interrupted);
  }

  /** What is left, but no more than these seconds. */
  public Budget atMost(double seconds) {
    return child(Math.min(seconds, secondsLeft()), threads, seed, interrupted);
  }

  /** What is left, for work that goes on beside this budget's and so is not spent on it. */
  public Budget beside() {
    return new Budget(null, timed, secondsLeft(), threads, seed, interrupted);
  }

  public Budget withThreads(int count) {
    return child(secondsLeft(), count, seed, interrupted);
  }

  public Budget withSeed(long other) {
    return child(secondsLeft(), threads, other, interrupted);
  }

  /** What is left, but over as soon as the condition holds. */
  public Budget until(BooleanSupplier condition) {
    return child(
        secondsLeft(), threads, seed, () -> interrupted.getAsBoolean() || condition.getAsBoolean());
  }

  private Budget child(double seconds, int threadCount, long childSeed, BooleanSupplier stop) {
    return new Budget(this, timed, seconds, threadCount, childSeed, stop);
  }

  public void spend(long work) {
    spent.addAndGet(work);
    if (parent != null) {
      parent.spend(work);
    }
  }

  /** Cheap, but not free: ask every 10 microseconds or more. */
  public boolean isOver() {
    return used() >= allowance || isInterrupted();
  }

  /** Whether it was cut short from outside. Native solvers must be told from another thread. */
  public boolean isInterrupted() {
    return interrupted.getAsBoolean();
  }

  /** Seconds on the clock, or seconds' worth of counted work. */
  public double secondsLeft() {
    return Math.max(0, allowance - used()) / SECOND;
  }

  /** From 0 when it was made to 1 when it runs out. */
  public double shareUsed() {
    return allowance <= 0 ? 1 : Math.min(1, (double) used() / allowance);
  }

  private long used() {
    return timed ? System.nanoTime() - startNanos : spent.get();
  }

  public boolean isTimed() {
    return timed;
  }

  /** The threads that may be used. Under a counted budget the result must not depend on it. */
  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }
}
