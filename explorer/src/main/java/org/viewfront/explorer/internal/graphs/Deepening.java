package org.viewfront.explorer.internal.graphs;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Cut;

/**
 * Runs rounds with a growing bound on loops, so that a loop without end hides no shallow violation,
 * and says what was covered if no round is complete.
 */
final class Deepening {
  /** A search that cannot finish gives up after this long. */
  static final Duration PATIENCE = Duration.ofSeconds(25);

  /** Fewer states are not worth a second thread. */
  private static final long SMALL = 100_000;

  /** After a round with fewer states, the bound doubles however fast they grow. */
  private static final long CHEAP = 1_000;

  private final Plan plan;
  private final Observer observer;
  private final Effort effort;
  private final int jobs;
  private boolean large;
  private boolean complete;
  private boolean steep;
  private long lastStates;
  private int covered;
  private @Nullable String loop;

  Deepening(Plan plan, Observer observer, Duration patience, int jobs) {
    this.plan = plan;
    this.observer = observer;
    this.effort = new Effort(plan.task, patience);
    this.jobs = jobs;
  }

  /** Tries a bound in the hope that it is enough, and stops as soon as it is not. */
  void attempt(int maxVisits) {
    run(maxVisits, true);
    large = false;
  }

  /** Covers the runs within the next bound. */
  void deepen() {
    run(covered + Math.max(1, steep ? covered / 4 : covered), false);
  }

  private void run(int maxVisits, boolean trial) {
    long alone = jobs == 1 || large ? Long.MAX_VALUE : SMALL;
    Round round = new Round(plan, observer, effort, maxVisits, trial, alone);
    round.run(large ? jobs : 1);
    loop = round.loop() == null ? loop : round.loop();
    if (round.stop() == Round.Stop.LARGE) {
      large = true;
      effort.count(-round.states()); // They are about to be visited again.
      run(maxVisits, trial);
    } else if (round.stop() == null) {
      complete = round.loop() == null;
      covered = maxVisits;
      steep = round.states() > Math.max(CHEAP, lastStates + lastStates / 2);
      lastStates = round.states();
    }
  }

  boolean isOver() {
    return complete || observer.isSatisfied() || effort.end().isPresent();
  }

  /** The bound of the last round that came to its end. */
  int covered() {
    return covered;
  }

  long states() {
    return effort.states();
  }

  /** Why the rounds so far do not settle the task, if they do not. */
  Optional<Cut> cut() {
    if (complete || observer.isSatisfied()) {
      return Optional.empty();
    }
    Cut end = effort.end().orElse(new Cut(Cut.Reason.BOUND, "longer runs were left out"));
    if (loop == null) {
      return Optional.of(end);
    }
    String coverage =
        covered == 0
            ? ""
            : "every run was covered in which no thread passes a statement more than "
                + (covered == 1 ? "once" : covered + " times")
                + ", idle spinning aside; ";
    return Optional.of(new Cut(end.reason(), loop + " keeps growing; " + coverage + end.detail()));
  }
}
