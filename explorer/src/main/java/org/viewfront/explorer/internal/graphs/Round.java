package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Cut;

/** One pass through a program with a bound on its loops, by one walk or by several at once. */
final class Round {
  /** Keeps the graph, and the replay of a counterexample, within any heap. */
  private static final int MAX_STEPS = 20_000;

  /** How a round ended early. */
  enum Stop {
    /** A limit of the whole search was reached. */
    CUT,
    /** It is large enough to begin again with several threads. */
    LARGE,
    /** It was a trial, and a loop outgrew the bound. */
    OUTGROWN,
    FAILED
  }

  final Plan plan;
  final Observer observer;

  /** How often a thread may be at one place. */
  final int maxVisits;

  private final Effort effort;
  private final boolean trial;
  private final long maxStates;
  private final AtomicLong states = new AtomicLong();
  private final AtomicLong tickets = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile @Nullable String loop;
  private volatile @Nullable Stop stop;

  /**
   * Prepares one.
   *
   * @param trial whether to stop as soon as the bound turns out too small
   * @param maxStates when to stop as {@link Stop#LARGE}
   */
  Round(Plan plan, Observer observer, Effort effort, int maxVisits, boolean trial, long maxStates) {
    this.plan = plan;
    this.observer = observer;
    this.effort = effort;
    this.maxVisits = maxVisits;
    this.trial = trial;
    this.maxStates = maxStates;
  }

  void run(int jobs) {
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < jobs; i++) {
      Thread helper = new Thread(() -> walk(false), "viewfront-graphs-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    walk(true);
    for (Thread helper : helpers) {
      await(helper);
    }
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }

  private void walk(boolean leads) {
    try {
      new Walk(this, leads).run();
    } catch (OutOfMemoryError full) {
      effort.end(new Cut(Cut.Reason.MEMORY, "memory ran out"));
      stop = Stop.CUT;
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
      stop = Stop.FAILED;
    }
  }

  private void await(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException cancelled) {
        interrupted = true;
        effort.end(new Cut(Cut.Reason.CANCELLED, "the work was cancelled"));
        stop = Stop.CUT;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Nullable Stop stop() {
    return stop;
  }

  /** Names a loop that wanted more turns than the bound allows. */
  @Nullable String loop() {
    return loop;
  }

  long states() {
    return states.get();
  }

  boolean isOver() {
    return stop != null || observer.isSatisfied();
  }

  long draw() {
    return tickets.getAndIncrement();
  }

  void count(long more) {
    states.addAndGet(more);
    effort.count(more);
  }

  /** How many states a walk may visit before it asks again. With none, the round is over. */
  long allowance() {
    long allowance = effort.allowance();
    if (allowance == 0) {
      stop = Stop.CUT;
    } else if (states.get() >= maxStates) {
      stop = Stop.LARGE;
    }
    return allowance;
  }

  boolean hasRoomFor(Machine machine, int thread) {
    if (machine.depth() <= MAX_STEPS) {
      return true;
    }
    if (machine.position(thread).visits > 1) {
      outgrown(thread, machine.place(thread));
    }
    effort.end(new Cut(Cut.Reason.BOUND, "an execution grew beyond " + MAX_STEPS + " steps"));
    stop = Stop.CUT;
    return false;
  }

  void outgrown(int thread, Place place) {
    if (loop == null) {
      loop = "the loop of " + plan.flow.threads().get(thread).name() + " at line " + place.line();
    }
    if (trial) {
      stop = Stop.OUTGROWN;
    }
  }
}
