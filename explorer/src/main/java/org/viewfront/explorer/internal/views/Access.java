package org.viewfront.explorer.internal.views;

import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Transition;

/**
 * Every kind of action in one shape.
 *
 * @param location -1 for a fence or a local step
 * @param value what it writes, or 0
 */
record Access(
    int location, boolean reads, boolean writes, boolean plain, MemoryOrder order, Expr value) {
  static Access of(Transition transition) {
    Transition.Action action = transition.action();
    if (action instanceof Transition.Read r) {
      return new Access(r.location(), true, false, r.plain(), r.order(), Exprs.ZERO);
    } else if (action instanceof Transition.Write w) {
      return new Access(w.location(), false, true, w.plain(), w.order(), w.value());
    } else if (action instanceof Transition.Update u) {
      return new Access(u.location(), true, true, false, u.order(), u.value());
    }
    MemoryOrder order = action instanceof Transition.Fence f ? f.order() : MemoryOrder.RELAXED;
    return new Access(-1, false, false, false, order, Exprs.ZERO);
  }

  boolean isFence() {
    return location < 0 && order != MemoryOrder.RELAXED;
  }
}
