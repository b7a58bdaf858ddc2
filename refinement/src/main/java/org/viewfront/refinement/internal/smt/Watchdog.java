package org.viewfront.refinement.internal.smt;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.viewfront.core.Budget;

/** Interrupts one call into the solver when the budget is spent or the call overstays. */
final class Watchdog implements AutoCloseable {
  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final Future<?> polling;
  private boolean closed;
  private boolean barked;

  Watchdog(Budget budget, Duration limit, Runnable interrupt) {
    polling =
        CLOCK.scheduleWithFixedDelay(
            () -> poll(budget, limit, interrupt), 50, 50, TimeUnit.MILLISECONDS);
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "viewfront-z3-watchdog");
              thread.setDaemon(true);
              return thread;
            });
    clock.setRemoveOnCancelPolicy(true);
    clock.setKeepAliveTime(1, TimeUnit.SECONDS);
    clock.allowCoreThreadTimeOut(true);
    return clock;
  }

  private synchronized void poll(Budget budget, Duration limit, Runnable interrupt) {
    if (!closed
        && (caller.isInterrupted()
            || budget.spent().isPresent()
            || System.nanoTime() - start > limit.toNanos())) {
      barked = true;
      interrupt.run();
    }
  }

  synchronized boolean barked() {
    return barked;
  }

  /** After this the solver is never touched again, so it may be freed. */
  @Override
  public synchronized void close() {
    closed = true;
    polling.cancel(false);
  }
}
