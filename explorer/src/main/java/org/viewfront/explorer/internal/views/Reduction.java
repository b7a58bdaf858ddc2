package org.viewfront.explorer.internal.views;

import java.util.Arrays;

/**
 * Partial-order reduction: chooses the threads whose steps are explored from a state.
 *
 * <p>The set is closed: no step of a thread outside it can give a member a new choice. So a run
 * that has a member's step can take that step first. A store needs no company, as later ones can
 * still be placed before it; nor does a plain access, as whatever conflicts with it races with it.
 *
 * <p>The set also has a <em>key</em>: a step that can be put before any run of the others without
 * hiding a violation. It is invisible. It observes the last write, which is what a hanging thread
 * does. And it does not close a loop, so that no thread is put off for ever. The choice depends on
 * the state alone, not on the order of the search.
 */
final class Reduction {
  private final Code code;
  private final int[] members;
  private final int[] best;

  /** The attempt in which a thread last joined, or a resource's writers or readers did. */
  private final long[] joined;

  private final long[] writersJoined;
  private final long[] readersJoined;
  private long attempt;
  private int size;

  Reduction(Code code) {
    this.code = code;
    members = new int[code.threads];
    best = new int[code.threads];
    joined = new long[code.threads];
    writersJoined = new long[code.users.length];
    readersJoined = new long[code.users.length];
  }

  /** Marks the threads to explore, and tells whether that leaves out any that could move. */
  boolean choose(State state, int[] twins, boolean[] chosen) {
    int running = 0;
    for (int thread = 0; thread < chosen.length; thread++) {
      running += code.spots[thread][state.points[thread]].steps.length > 0 ? 1 : 0;
    }
    int count = running > 1 ? findLoner(state, twins) : 0;
    if (count == 0 && running > 2) {
      count = findSmallest(state, twins, running);
    }
    Arrays.fill(chosen, count == 0);
    for (int i = 0; i < count; i++) {
      chosen[best[i]] = true;
    }
    return count > 0;
  }

  /** Threads that only read from now on go last, when they may be independent of each other. */
  private int findLoner(State state, int[] twins) {
    int count = 0;
    for (int thread = 0; thread < twins.length; thread++) {
      Spot spot = code.spots[thread][state.points[thread]];
      if (spot.steps.length > 0
          && twins[thread] < 0
          && !(spot.quiet && count > 0)
          && close(state, thread, 2)
          && hasKey(state, thread)) {
        best[0] = thread;
        count = 1;
        if (!spot.quiet) {
          break;
        }
      }
    }
    return count;
  }

  private int findSmallest(State state, int[] twins, int running) {
    int limit = running;
    for (int thread = 0; thread < twins.length && limit > 2; thread++) {
      if (twins[thread] < 0 && hasKey(state, thread) && close(state, thread, limit)) {
        limit = size;
        System.arraycopy(members, 0, best, 0, size);
      }
    }
    return limit < running ? limit : 0;
  }

  private static boolean hasKey(State state, int thread) {
    try {
      Step step = Machine.stepOnLastWrite(state, thread);
      return step != null && !step.visible && !step.backward;
    } catch (ArithmeticException overflow) {
      // It is reported when the step is tried.
      return false;
    }
  }

  /** Closes the set of one thread, and tells whether it stays smaller than the limit. */
  private boolean close(State state, int seed, int limit) {
    joined[seed] = ++attempt;
    members[0] = seed;
    size = 1;
    for (int i = 0; i < size && size < limit; i++) {
      Spot spot = state.spot(members[i]);
      for (int resource : spot.awaited) {
        addUsers(state, resource, Spot.WRITE, writersJoined, limit);
      }
      for (int resource : spot.disturbed) {
        addUsers(state, resource, Spot.READ, readersJoined, limit);
      }
    }
    return size < limit;
  }

  private void addUsers(State state, int resource, int use, long[] done, int limit) {
    if (done[resource] == attempt) {
      return;
    }
    done[resource] = attempt;
    int[] users = code.users[resource];
    for (int i = 0; i < users.length && size < limit; i++) {
      if (joined[users[i]] != attempt && state.spot(users[i]).may(resource, use)) {
        joined[users[i]] = attempt;
        members[size++] = users[i];
      }
    }
  }
}
