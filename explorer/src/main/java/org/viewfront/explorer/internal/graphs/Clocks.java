package org.viewfront.explorer.internal.graphs;

/**
 * Vector clocks: for each thread, how many of its events are included. A clock is never changed.
 *
 * <p>What is sequenced before an event is always a prefix of its thread, unordered reads or not, so
 * what happens before it is a clock.
 */
final class Clocks {
  private Clocks() {}

  static boolean isEmpty(int[] clock) {
    for (int count : clock) {
      if (count > 0) {
        return false;
      }
    }
    return true;
  }

  static boolean includes(int[] clock, int[] other) {
    for (int thread = 0; thread < clock.length; thread++) {
      if (clock[thread] < other[thread]) {
        return false;
      }
    }
    return true;
  }

  static int[] join(int[] one, int[] other) {
    if (includes(one, other)) {
      return one;
    }
    int[] both = new int[one.length];
    for (int thread = 0; thread < both.length; thread++) {
      both[thread] = Math.max(one[thread], other[thread]);
    }
    return both;
  }
}
