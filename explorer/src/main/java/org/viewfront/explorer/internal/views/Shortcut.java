package org.viewfront.explorer.internal.views;

/** The reductions that a search can use, so that tests can tell that each was at work. */
enum Shortcut {
  PARTIAL_ORDER,
  IDLE_TURN,
  SYMMETRY,
  UNOBSERVABLE_WRITE,
  MERGED_WRITE,
  INDEPENDENT_READERS
}
