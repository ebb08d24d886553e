package org.slotwise.web.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/**
 * Runs writes one after another, and returns from each only once it is on disk.
 *
 * <p>Writes that queue up during one disk flush share the next, so a slow disk costs a hall full of
 * voters one flush of latency and no throughput. Each write has its own savepoint: one that fails
 * is undone alone.
 */
final class GroupCommit implements AutoCloseable {
  private final Sql sql;
  private final Queue<Write<?>> waiting = new ConcurrentLinkedQueue<>();
  private final ExecutorService writer = Executors.newSingleThreadExecutor(GroupCommit::daemon);

  GroupCommit(Sql sql) {
    this.sql = sql;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "slotwise-database");
    thread.setDaemon(true);
    return thread;
  }

  <T> T write(Function<Sql, T> work) {
    Write<T> write = new Write<>(work, new CompletableFuture<>());
    waiting.add(write);
    writer.execute(this::commitWaiting);
    try {
      return write.outcome().join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void commitWaiting() {
    List<Write<?>> batch = new ArrayList<>();
    for (Write<?> write = waiting.poll(); write != null; write = waiting.poll()) {
      batch.add(write);
    }
    if (batch.isEmpty()) {
      return;
    }
    try {
      sql.run("BEGIN IMMEDIATE");
      List<Runnable> answers = batch.stream().map(this::attempt).toList();
      sql.run("COMMIT");
      answers.forEach(Runnable::run);
    } catch (RuntimeException | Error failure) {
      rollBack(failure);
      batch.forEach(write -> write.outcome().completeExceptionally(failure));
    }
  }

  /** Returns how to answer the caller, which must wait until the commit has succeeded. */
  private <T> Runnable attempt(Write<T> write) {
    sql.update("SAVEPOINT one");
    try {
      T value = write.work().apply(sql);
      sql.update("RELEASE one");
      return () -> write.outcome().complete(value);
    } catch (StorageException broken) {
      // SQLite may have ended the whole transaction, so no write of this batch can be trusted.
      throw broken;
    } catch (RuntimeException refused) {
      sql.run("ROLLBACK TO one; RELEASE one");
      return () -> write.outcome().completeExceptionally(refused);
    }
  }

  private void rollBack(Throwable failure) {
    try {
      sql.run("ROLLBACK");
    } catch (StorageException alreadyEnded) {
      failure.addSuppressed(alreadyEnded);
    }
  }

  @Override
  public void close() {
    if (!writer.isShutdown()) {
      CompletableFuture<Void> closed = CompletableFuture.runAsync(sql::close, writer);
      writer.shutdown();
      closed.join();
    }
  }

  private record Write<T>(Function<Sql, T> work, CompletableFuture<T> outcome) {}
}
