package org.viewfront.prob.internal;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import org.viewfront.prob.Bounds;

/**
 * What ProB may spend below the level of the search. Reaching any of these is a cut.
 *
 * @param successors solutions of one event in one state, and set-ups of the constants
 * @param eventMillis time for one event in one state
 * @param megabytes memory of one ProB process
 */
record Limits(int successors, int eventMillis, long megabytes) {
  /** Unbounded integers are tried in this range. */
  static final int MIN_INT = -2;

  static final int MAX_INT = 8;

  /** The cap on states where the bounds have none. */
  static final int STATES = 100_000;

  /** Leaves half of the computer's memory to others. */
  static Limits standard() {
    long bytes =
        ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
            ? system.getTotalMemorySize()
            : Runtime.getRuntime().maxMemory();
    return new Limits(1000, 30_000, Math.max(512, (bytes >> 20) / 2));
  }

  /** Grows with the cap on states, so that the user has one dial for "try harder". */
  Limits scaledTo(Bounds bounds) {
    double factor = Math.max(1, (double) bounds.maxStates().orElse(STATES) / STATES);
    return new Limits((int) (successors * factor), (int) (eventMillis * factor), megabytes);
  }
}
