package org.viewfront.explorer.internal.graphs;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Cut;
import org.viewfront.explorer.internal.Task;

/** What a search has spent over all its rounds, and why it may spend no more. */
final class Effort {
  private static final long BATCH = 512;
  private static final long REPORT_NANOS = 1_000_000_000L;

  private final Task task;
  private final Duration patience;
  private final long start = System.nanoTime();
  private long reported = start;
  private long states;
  private @Nullable Cut end;

  /**
   * Starts the clock.
   *
   * @param patience when to give up, unless the task has a limit of its own
   */
  Effort(Task task, Duration patience) {
    this.task = task;
    this.patience = patience;
  }

  synchronized void count(long more) {
    states += more;
  }

  synchronized long states() {
    return states;
  }

  synchronized void end(Cut reason) {
    if (end == null) {
      end = reason;
    }
  }

  synchronized Optional<Cut> end() {
    return Optional.ofNullable(end);
  }

  /** How many states may be visited before asking again; 0 once there is an {@link #end()}. */
  synchronized long allowance() {
    long now = System.nanoTime();
    Optional<Cut> spent = task.budget().spent();
    if (spent.isPresent()) {
      end(spent.get());
    } else if (states >= task.maxStates()
        || (task.hasNoLimit() && now - start >= patience.toNanos())) {
      end(
          new Cut(
              Cut.Reason.BOUND,
              "the search stopped after "
                  + states
                  + " states; --timeout or a larger --max-states goes on"));
    } else if (now - reported >= REPORT_NANOS) {
      reported = now;
      task.budget().report(states + " states");
    }
    return end != null ? 0 : Math.min(BATCH, task.maxStates() - states);
  }
}
