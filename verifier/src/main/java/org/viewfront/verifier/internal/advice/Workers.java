package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Does the same work on several items at once. */
final class Workers {
  private Workers() {}

  /**
   * Returns when all are done or the caller is interrupted. Throws what the first to fail threw.
   */
  static <T> void forEach(List<T> items, int threads, Consumer<T> work) {
    if (threads <= 1) {
      items.forEach(work);
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<?>> all = new ArrayList<>();
      for (T item : items) {
        all.add(pool.submit(() -> work.accept(item)));
      }
      for (Future<?> future : all) {
        future.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
