package org.viewfront.outlines.internal;

import java.util.OptionalInt;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transition;

/** One outcome of one thread's step, between two of its points. */
record Move(int thread, Point from, Transition transition, Point to) {
  /** Returns the location that a transition accesses. A fence has none, and counts as local. */
  static OptionalInt location(Transition transition) {
    Transition.Action action = transition.action();
    if (action instanceof Transition.Read read) {
      return OptionalInt.of(read.location());
    } else if (action instanceof Transition.Write write) {
      return OptionalInt.of(write.location());
    } else if (action instanceof Transition.Update update) {
      return OptionalInt.of(update.location());
    }
    return OptionalInt.empty();
  }

  /** False only if the expression plainly has the same value before and after. */
  boolean mayAffect(Expr e) {
    return Exprs.subterms(e).stream().anyMatch(this::mayChange);
  }

  private boolean mayChange(Expr atom) {
    if (atom instanceof Expr.Variable) {
      return transition.assignments().stream().anyMatch(a -> a.target().equals(atom));
    } else if (atom instanceof Expr.At at) {
      return at.thread() == thread
          && from.labels().contains(at.label()) != to.labels().contains(at.label());
    } else if (atom instanceof Expr.Last last) {
      return writes() && accesses(last.address());
    } else if (atom instanceof Expr.Memory assertion) {
      boolean own = assertion.thread() == thread;
      return (own && acquires())
          || ((own || writes()) && assertion.addresses().stream().anyMatch(this::accesses));
    }
    return false;
  }

  private boolean accesses(Address address) {
    return location(transition).stream()
        .anyMatch(x -> Footprint.locations(address).anyMatch(y -> x == y));
  }

  private boolean writes() {
    return transition.action() instanceof Transition.Write
        || transition.action() instanceof Transition.Update;
  }

  private boolean acquires() {
    return (transition.action() instanceof Transition.Read read && read.order().acquires())
        || (transition.action() instanceof Transition.Update update && update.order().acquires());
  }
}
