package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Does the same work on several items at once. */
final class Workers {
  private Workers() {}

  /** Returns when all are done, and throws what the first to fail threw. */
  static <T> void forEach(List<T> items, int threads, Consumer<T> work) {
    if (threads <= 1) {
      items.forEach(work);
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<Void>> all = new ArrayList<>();
      for (T item : items) {
        all.add(CompletableFuture.runAsync(() -> work.accept(item), pool));
      }
      all.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }
}
