package org.viewfront.explorer.internal;

import org.viewfront.program.internal.flow.Expr;

/**
 * A state as properties see it. The writes to a location are numbered from 0 in modification order.
 * A search may leave out writes and details that none of the program's properties can tell.
 */
public interface Snapshot {
  /** The value of a register, a ghost or a param. */
  long valueOf(Expr variable);

  boolean isAt(int thread, String label);

  int writeCount(int location);

  long written(int location, int write);

  /** The first write that the thread can observe; under sc, the last. */
  int view(int thread, int location);

  /** Whether an update has read the write. */
  boolean isCovered(int location, int write);

  /**
   * Whether an acquiring read of the write would synchronise, and by that alone come to see only
   * the last write of the other location. Under sc it always would.
   */
  boolean publishes(int location, int write, int other);
}
