package org.viewfront.refinement.internal.obligations;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;

/** Runs proofs side by side within one budget. Sibling modules may use this class. */
public final class Workers {
  // Translating a formula recurses on its depth.
  private static final long STACK_BYTES = 64L << 20;

  private Workers() {}

  /** Returns a result for each task, in their order. No thread is still at work by then. */
  public static <T, R> List<R> map(List<T> tasks, BiFunction<T, Budget, R> prover, Budget budget) {
    AtomicBoolean stop = new AtomicBoolean(Thread.currentThread().isInterrupted());
    Budget shared = budget.cancelledWhen(() -> stop.get() || isCancelled(budget));
    ExecutorService pool =
        Executors.newFixedThreadPool(
            budget.jobs(), work -> new Thread(null, work, "viewfront-prover", STACK_BYTES));
    List<CompletableFuture<R>> pending = new ArrayList<>();
    try {
      for (T task : tasks) {
        pending.add(CompletableFuture.supplyAsync(() -> prover.apply(task, shared), pool));
      }
      await(pending, stop);
    } finally {
      pool.shutdown();
    }
    return pending.stream().map(Workers::outcome).toList();
  }

  private static boolean isCancelled(Budget budget) {
    return budget.spent().filter(cut -> cut.reason() == Cut.Reason.CANCELLED).isPresent();
  }

  /** Waits for all. An interrupt or a failure tells the others to stop, and they are waited for. */
  private static <R> void await(List<CompletableFuture<R>> pending, AtomicBoolean stop) {
    boolean interrupted = false;
    int next = 0;
    while (next < pending.size()) {
      try {
        pending.get(next).get();
        next++;
      } catch (InterruptedException e) {
        interrupted = true;
        stop.set(true);
      } catch (ExecutionException e) {
        stop.set(true);
        next++;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static <R> R outcome(CompletableFuture<R> finished) {
    try {
      return finished.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
