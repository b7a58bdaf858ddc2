package org.viewfront.explorer.internal;

import org.viewfront.program.internal.flow.Expr;

/** The ten assertions about memory, on a snapshot. */
final class MemoryAssertions {
  private MemoryAssertions() {}

  /**
   * Evaluates one.
   *
   * @param y the second location of {@code conditional}
   * @param n the first value in the order written
   * @param m the second value, if there is one
   */
  static boolean holds(Snapshot s, Expr.Memory assertion, int x, int y, long n, long m) {
    int last = s.writeCount(x) - 1;
    int view = assertion.thread() < 0 ? 0 : s.view(assertion.thread(), x);
    return switch (assertion.kind()) {
      case POSSIBLE -> lastOf(s, x, n) >= view;
      case DEFINITE -> view == last && s.written(x, last) == n;
      case CONDITIONAL -> conditional(s, x, view, n, y, m);
      case ENCOUNTERED -> firstOf(s, x, n) <= view;
      case COVERED -> allCovered(s, x) && s.written(x, last) == n;
      case INITIAL -> s.written(x, 0) == n;
      case UNWRITTEN -> lastOf(s, x, n) <= 0;
      case AT_MOST_ONCE -> firstOf(s, x, n) >= lastOf(s, x, n);
      case PRECEDES -> firstOf(s, x, n) < lastOf(s, x, m);
      case ALWAYS_PRECEDES ->
          lastOf(s, x, n) >= 0 && lastOf(s, x, m) >= 0 && lastOf(s, x, n) < firstOf(s, x, m);
    };
  }

  private static boolean conditional(Snapshot s, int x, int view, long n, int y, long m) {
    for (int w = view; w < s.writeCount(x); w++) {
      if (s.written(x, w) == n
          && !(s.publishes(x, w, y) && s.written(y, s.writeCount(y) - 1) == m)) {
        return false;
      }
    }
    return true;
  }

  private static boolean allCovered(Snapshot s, int x) {
    for (int w = 0; w < s.writeCount(x) - 1; w++) {
      if (!s.isCovered(x, w)) {
        return false;
      }
    }
    return true;
  }

  /** The first write of the value, or one past the last write. */
  private static int firstOf(Snapshot s, int x, long value) {
    int w = 0;
    while (w < s.writeCount(x) && s.written(x, w) != value) {
      w++;
    }
    return w;
  }

  /** The last write of the value, or -1. */
  private static int lastOf(Snapshot s, int x, long value) {
    int w = s.writeCount(x) - 1;
    while (w >= 0 && s.written(x, w) != value) {
      w--;
    }
    return w;
  }
}
