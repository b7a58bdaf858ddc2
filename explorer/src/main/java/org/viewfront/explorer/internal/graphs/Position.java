package org.viewfront.explorer.internal.graphs;

import org.jspecify.annotations.Nullable;

/** Where a thread is, and enough of how it came there to recognise a turn of a spin loop. */
final class Position {
  final Place place;

  /** Never changed. */
  final long[] registers;

  final Knowledge knowledge;

  /** The thread's previous stay at this place. */
  final @Nullable Position earlier;

  /** How many steps the thread has taken. */
  final int steps;

  /** How often it has been at this place, this time included. */
  final int visits;

  /** Whether it has used memory or a ghost; until then its steps are the same in every run. */
  boolean involved;

  /** No turn that began before so many steps may be dropped. */
  int settled;

  /** How many steps it had taken with its latest access that might race. */
  int lastRacy;

  /** Whether it has kept a turn because of such an access. */
  boolean keptTurn;

  Position(
      Place place, long[] registers, Knowledge knowledge, @Nullable Position earlier, int steps) {
    this.place = place;
    this.registers = registers;
    this.knowledge = knowledge;
    this.earlier = earlier;
    this.steps = steps;
    this.visits = earlier == null ? 1 : earlier.visits + 1;
  }
}
