package org.viewfront.core;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a piece of work may spend, how it is stopped, and who hears of its progress. Immutable. */
public final class Budget {
  private final long startNanos;
  private final @Nullable Duration timeout;
  private final int jobs;
  private final BooleanSupplier cancelled;
  private final Consumer<String> listener;

  private Budget(
      long startNanos,
      @Nullable Duration timeout,
      int jobs,
      BooleanSupplier cancelled,
      Consumer<String> listener) {
    this.startNanos = startNanos;
    this.timeout = timeout;
    this.jobs = jobs;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  /** Returns a budget with no time limit and all cores. */
  public static Budget unlimited() {
    return new Budget(0, null, Runtime.getRuntime().availableProcessors(), () -> false, line -> {});
  }

  /** Returns this budget with a time limit, whose clock starts now. */
  public Budget within(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("a time limit cannot be negative: " + limit);
    }
    return new Budget(System.nanoTime(), limit, jobs, cancelled, listener);
  }

  /** Returns this budget with at most so many threads at work. */
  public Budget withJobs(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of jobs must be at least 1, not " + count);
    }
    return new Budget(startNanos, timeout, count, cancelled, listener);
  }

  /** Returns this budget, spent as soon as the condition is true. Any thread may poll it. */
  public Budget cancelledWhen(BooleanSupplier condition) {
    return new Budget(startNanos, timeout, jobs, condition, listener);
  }

  /** Returns this budget with a listener for one-line progress reports, from any thread. */
  public Budget reportingTo(Consumer<String> progress) {
    return new Budget(startNanos, timeout, jobs, cancelled, progress);
  }

  /** Returns how many threads may work at once. */
  public int jobs() {
    return jobs;
  }

  /** Tells whether there is a time limit. */
  public boolean hasTimeLimit() {
    return timeout != null;
  }

  /** Tells the listener how far the work has come. */
  public void report(String progress) {
    listener.accept(progress);
  }

  /** Returns why the work must stop now, if it must. Interrupting a thread cancels its work. */
  public Optional<Cut> spent() {
    if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      return Optional.of(new Cut(Cut.Reason.CANCELLED, "the work was cancelled"));
    }
    if (timeout != null
        && Duration.ofNanos(System.nanoTime() - startNanos).compareTo(timeout) >= 0) {
      String seconds =
          BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
      return Optional.of(
          new Cut(Cut.Reason.TIMEOUT, "time ran out after " + seconds + " s; raise --timeout"));
    }
    return Optional.empty();
  }
}
