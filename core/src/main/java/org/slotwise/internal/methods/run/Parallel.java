package org.slotwise.internal.methods.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Runs tasks on a few threads, the caller's among them, and waits for all. */
public final class Parallel {
  private Parallel() {}

  /** Tasks start in order. The first failure is thrown once the running tasks have ended. */
  public static void run(int threads, List<? extends Runnable> tasks) {
    var next = new AtomicInteger();
    var failure = new AtomicReference<Throwable>();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
            try {
              tasks.get(i).run();
            } catch (RuntimeException | Error thrown) {
              failure.compareAndSet(null, thrown);
              next.set(tasks.size());
            }
          }
        };
    var helpers = new ArrayList<Thread>();
    for (int i = 1; i < Math.min(threads, tasks.size()); i++) {
      var helper = new Thread(worker, "slotwise-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    worker.run();
    helpers.forEach(Parallel::join);
    if (failure.get() instanceof RuntimeException thrown) {
      throw thrown;
    } else if (failure.get() instanceof Error thrown) {
      throw thrown;
    }
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException passedOnBelow) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
