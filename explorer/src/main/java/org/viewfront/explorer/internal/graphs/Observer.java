package org.viewfront.explorer.internal.graphs;

/** Hears where a {@link Walk} has come. Several walks may share one. */
interface Observer {
  /**
   * The machine is in a new state.
   *
   * @param thread the one that moved, or -1 at the start
   */
  void reached(Machine machine, int thread);

  /** Every thread has ended, or stays where it is for good. */
  void rested(Machine machine);

  /** Whether going on could add nothing. */
  boolean isSatisfied();
}
