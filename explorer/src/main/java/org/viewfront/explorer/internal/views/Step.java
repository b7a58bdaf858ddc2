package org.viewfront.explorer.internal.views;

import org.viewfront.program.internal.flow.Transition;

/** A compiled transition. {@link ThreadCompiler} fills it in, and after that it never changes. */
final class Step {
  final Transition transition;
  final int thread;

  /** Its place among the transitions of its point. */
  final int number;

  final int target;

  /** The location that it accesses, or -1. */
  final int location;

  final boolean reads;
  final boolean writes;
  final boolean acquires;
  final boolean releases;
  final Term guard;
  final Term value;

  /** The assignments whose results can still matter. */
  final Effect effect;

  /** The assignments that {@code no_hang} follows. */
  final Effect steering;

  /** Whether it closes a loop; every cycle of states has such a step. */
  boolean backward;

  /** Whether an invariant or an assert might tell that it was taken. */
  boolean visible;

  /** Whether it leaves its thread as it was, but for views that no property reads. */
  boolean returns;

  /** The view that heads this thread's release sequences on the location, or -1. */
  int headView = -1;

  Step(
      Transition transition,
      int thread,
      int number,
      Effect effect,
      Effect steering,
      Layout layout) {
    Access access = Access.of(transition);
    this.transition = transition;
    this.thread = thread;
    this.number = number;
    this.target = transition.target();
    this.location = access.location();
    this.reads = access.reads();
    this.writes = access.writes();
    this.acquires = !access.plain() && access.order().acquires() && (reads || location < 0);
    this.releases = !access.plain() && access.order().releases() && (writes || location < 0);
    this.guard = Term.of(transition.guard(), layout);
    this.value = Term.of(access.value(), layout);
    this.effect = effect;
    this.steering = steering;
  }

  /** Whether it is a failed turn of a spin loop, whatever it reads. */
  boolean isIdleRead() {
    return returns && reads && !writes;
  }
}
