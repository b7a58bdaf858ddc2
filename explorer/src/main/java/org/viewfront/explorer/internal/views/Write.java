package org.viewfront.explorer.internal.views;

import org.viewfront.explorer.internal.Move;

/**
 * An entry in a location's list. Immutable.
 *
 * <p>An atomic location lists its writes in modification order. A racy one lists its last write,
 * and then the accesses with which a later one might race: the value of those is {@link #STORE}, or
 * the group of the thread that read.
 */
final class Write {
  static final long STORE = -1;

  final long value;

  /** Whether no write can be placed directly after it. */
  final boolean covered;

  /** What an acquiring read of it comes to know of other locations. */
  final int[] view;

  /** While a counterexample is retraced, the move that made it. */
  final int origin;

  Write(long value, boolean covered, int[] view, int origin) {
    this.value = value;
    this.covered = covered;
    this.view = view;
    this.origin = origin;
  }

  static Write of(long value) {
    return new Write(value, false, Views.EMPTY, Move.INITIAL);
  }
}
