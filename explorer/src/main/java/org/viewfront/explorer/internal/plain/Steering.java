package org.viewfront.explorer.internal.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transition;

/** Tells the assignments that steer a thread from those that only count or record. */
public final class Steering {
  /** For each point, the registers whose present value can reach a branch or a write. */
  private final BitSet[] live;

  public Steering(List<Point> points) {
    live = new BitSet[points.size()];
    for (int i = 0; i < live.length; i++) {
      live[i] = new BitSet();
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int i = live.length - 1; i >= 0; i--) {
        int before = live[i].cardinality();
        for (Transition step : points.get(i).transitions()) {
          live[i].or(neededBefore(step));
        }
        grew |= live[i].cardinality() > before;
      }
    }
  }

  /** Returns those assignments of a step whose values can reach a branch or a write. */
  public List<Assignment> assignments(Transition step) {
    List<Assignment> kept = new ArrayList<>();
    for (Assignment assignment : step.assignments()) {
      if (assignment.target() instanceof Expr.Register register
          && live[step.target()].get(register.index())) {
        kept.add(assignment);
      }
    }
    return kept;
  }

  private BitSet neededBefore(Transition step) {
    BitSet needed = (BitSet) live[step.target()].clone();
    List<Assignment> kept = assignments(step);
    for (Assignment assignment : kept) {
      needed.clear(((Expr.Register) assignment.target()).index());
    }
    for (Assignment assignment : kept) {
      add(assignment.value(), needed);
    }
    add(step.guard(), needed);
    if (step.action() instanceof Transition.Write write) {
      add(write.value(), needed);
    } else if (step.action() instanceof Transition.Update update) {
      add(update.value(), needed);
    }
    return needed;
  }

  private static void add(Expr e, BitSet found) {
    for (Expr part : Exprs.subterms(e)) {
      if (part instanceof Expr.Register register) {
        found.set(register.index());
      }
    }
  }
}
