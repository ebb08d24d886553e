package org.slotwise.web.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs tasks on threads of their own, released at the same moment. */
final class Together {
  private Together() {}

  static <T> List<T> run(int count, IntFunction<T> task) {
    ExecutorService threads = Executors.newFixedThreadPool(count);
    CompletableFuture<Boolean> go = new CompletableFuture<>();
    try {
      List<CompletableFuture<T>> results =
          IntStream.range(0, count)
              .mapToObj(i -> go.thenApplyAsync(ready -> task.apply(i), threads))
              .toList();
      go.complete(true);
      return results.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdownNow();
    }
  }
}
