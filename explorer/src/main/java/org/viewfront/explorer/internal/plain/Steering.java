package org.viewfront.explorer.internal.plain;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transition;

/** Tells the registers that steer a thread from those that only count or record. */
public final class Steering {
  private Steering() {}

  /** Returns a set that has every register that can reach a branch or a write, and no other. */
  public static Set<Expr> registers(List<Point> points) {
    Set<Expr> found = new HashSet<>();
    for (int before = -1; before != found.size(); ) {
      before = found.size();
      for (Point point : points) {
        for (Transition step : point.transitions()) {
          add(step.guard(), found);
          if (step.action() instanceof Transition.Write write) {
            add(write.value(), found);
          } else if (step.action() instanceof Transition.Update update) {
            add(update.value(), found);
          }
          for (Assignment assignment : step.assignments()) {
            if (found.contains(assignment.target())) {
              add(assignment.value(), found);
            }
          }
        }
      }
    }
    return found;
  }

  private static void add(Expr e, Set<Expr> found) {
    for (Expr part : Exprs.subterms(e)) {
      if (part instanceof Expr.Register) {
        found.add(part);
      }
    }
  }
}
