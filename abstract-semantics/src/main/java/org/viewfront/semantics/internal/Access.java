package org.viewfront.semantics.internal;

import java.util.Optional;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Transition;

/** What a transition asks of the abstract machine. */
record Access(ActionKind kind, int location, Optional<Expr> written) {
  /** Returns nothing for a step that leaves memory alone. */
  static Optional<Access> of(Transition transition) {
    Transition.Action action = transition.action();
    if (action instanceof Transition.Read read) {
      return of(true, read.order(), read.location(), Optional.empty());
    } else if (action instanceof Transition.Write write) {
      return of(false, write.order(), write.location(), Optional.of(write.value()));
    } else if (action instanceof Transition.Update update) {
      return of(true, update.order(), update.location(), Optional.of(update.value()));
    }
    return Optional.empty();
  }

  private static Optional<Access> of(
      boolean reads, MemoryOrder order, int location, Optional<Expr> written) {
    ActionKind kind = ActionKind.of(reads, written.isPresent(), order.acquires(), order.releases());
    return Optional.of(new Access(kind, location, written));
  }

  /** The abstract event's parameter for the value read. */
  String valueRead() {
    return written.isPresent() ? "m" : "n";
  }
}
