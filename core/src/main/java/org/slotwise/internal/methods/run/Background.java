package org.slotwise.internal.methods.run;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Runs a library call that cannot ask the budget, so that the caller can stop waiting for it. */
public final class Background {
  private static final int POLL_MILLISECONDS = 5;

  private Background() {}

  /** The task's result, or empty once {@code giveUp} holds. The task then ends by itself. */
  public static <T> Optional<T> await(Supplier<T> task, BooleanSupplier giveUp) {
    var result = CompletableFuture.supplyAsync(task, Background::startDaemon);
    while (true) {
      try {
        return Optional.of(result.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillRunning) {
        if (giveUp.getAsBoolean()) {
          return Optional.empty();
        }
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        return Optional.empty();
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException(failure.getCause());
      }
    }
  }

  private static void startDaemon(Runnable task) {
    var thread = new Thread(task, "slotwise-background");
    thread.setDaemon(true);
    thread.start();
  }
}
