package org.viewfront.explorer.internal;

/**
 * One step of a {@link Run}.
 *
 * @param transition its place among the transitions of the point where the thread rests
 * @param observed the write that the step reads or, for a store, directly follows in modification
 *     order: the place in the run of the move that made it, or {@link #INITIAL}
 */
public record Move(int thread, int transition, int observed) {
  /** The location's initial write. Also what a step observes that accesses nothing. */
  public static final int INITIAL = -1;
}
