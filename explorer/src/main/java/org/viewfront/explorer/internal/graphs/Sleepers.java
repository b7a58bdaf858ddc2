package org.viewfront.explorer.internal.graphs;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The threads whose present choices have all been explored, on an earlier branch. Such a thread
 * moves again only to read a newer write, or after a step that shares a ghost with its own. A store
 * never needs to wait for another: that one can still be placed before it. Immutable.
 */
final class Sleepers {
  /**
   * One thread's sleep.
   *
   * @param since the number of the first event that it has not been offered
   * @param location the one that it would read, or -1
   * @param stuck whether its step on the last write was refused, as idle or too deep
   */
  record Sleep(int since, int location, boolean stuck) {}

  private final @Nullable Sleep[] sleeps;

  Sleepers(int threads) {
    this(new Sleep[threads]);
  }

  private Sleepers(@Nullable Sleep[] sleeps) {
    this.sleeps = sleeps;
  }

  @Nullable Sleep of(int thread) {
    return sleeps[thread];
  }

  /** Puts a thread to sleep, and with it the twins whose choices would mirror its own. */
  Sleepers with(Machine machine, int thread, Sleep sleep) {
    @Nullable Sleep[] changed = sleeps.clone();
    changed[thread] = sleep;
    Position own = machine.position(thread);
    for (int other = 0; other < sleeps.length && !own.involved; other++) {
      if (machine.plan.areTwins(thread, other)
          && machine.position(other).steps == own.steps
          && Objects.equals(sleeps[other], sleeps[thread])) {
        changed[other] = sleep;
      }
    }
    return new Sleepers(changed);
  }

  private Sleepers without(int thread) {
    @Nullable Sleep[] changed = sleeps.clone();
    changed[thread] = null;
    return new Sleepers(changed);
  }

  /** Those that still sleep after a step. */
  Sleepers after(Machine machine, int thread, Step step) {
    Sleepers rest = sleeps[thread] == null ? this : without(thread);
    for (int other = 0; other < sleeps.length && !step.ghostsUsed.isEmpty(); other++) {
      if (rest.of(other) != null && machine.place(other).conflictsOnGhosts(step)) {
        rest = rest.without(other);
      }
    }
    return rest;
  }

  /** The thread to move next, or -1. Those that need not wait go first, to give readers writes. */
  int next(Machine machine) {
    int waiter = -1;
    for (int thread = 0; thread < sleeps.length; thread++) {
      if (isReady(machine, thread)) {
        Place place = machine.place(thread);
        if (!place.reads && !place.visible && !place.usesGhosts) {
          return thread;
        } else if (waiter < 0) {
          waiter = thread;
        }
      }
    }
    return waiter;
  }

  private boolean isReady(Machine machine, int thread) {
    Sleep sleep = sleeps[thread];
    return sleep == null
        ? machine.place(thread).steps.length > 0
        : sleep.location() >= 0 && machine.graph.isWrittenSince(sleep.location(), sleep.since());
  }

  /** Whether a state can matter in which the thread never moves again. */
  static boolean mayStay(Machine machine, int thread, boolean stuck) {
    return !machine.plan.endsOnly && (stuck || machine.place(thread).visible);
  }

  /** Whether some thread that must move again can never be woken. */
  boolean areFutile(Machine machine) {
    BitSet writable = null;
    for (int thread = 0; thread < sleeps.length; thread++) {
      Sleep sleep = sleeps[thread];
      if (sleep != null && !mayStay(machine, thread, sleep.stuck()) && !isReady(machine, thread)) {
        writable = writable == null ? writable(machine) : writable;
        if (!isWokenBy(writable, machine, thread)) {
          return true;
        }
      }
    }
    return false;
  }

  /** What may yet be written by the threads that are ready, and by those that they may wake. */
  private BitSet writable(Machine machine) {
    BitSet writable = new BitSet(machine.plan.ghostBit + 1);
    boolean[] moves = new boolean[sleeps.length];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int thread = 0; thread < sleeps.length; thread++) {
        if (!moves[thread] && (isWokenBy(writable, machine, thread) || isReady(machine, thread))) {
          moves[thread] = true;
          changed = true;
          writable.or(machine.place(thread).mayWrite);
        }
      }
    }
    return writable;
  }

  private boolean isWokenBy(BitSet writable, Machine machine, int thread) {
    Sleep sleep = sleeps[thread];
    return sleep != null
        && ((sleep.location() >= 0 && writable.get(sleep.location()))
            || (machine.place(thread).usesGhosts && writable.get(machine.plan.ghostBit)));
  }
}
