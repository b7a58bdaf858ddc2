package org.viewfront.explorer.internal.plain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;

/** The registers, ghosts and params that are not 0. Immutable. */
record Locals(Map<Expr, Long> values) {
  static final Locals ZERO = new Locals(Map.of());

  long get(Expr variable) {
    return values.getOrDefault(variable, 0L);
  }

  long evaluate(Expr e, long valueRead) {
    return Exprs.evaluate(e, atom -> atom instanceof Expr.ValueRead ? valueRead : get(atom));
  }

  Locals with(Expr variable, long value) {
    Map<Expr, Long> changed = new HashMap<>(values);
    changed.put(variable, value);
    changed.remove(variable, 0L);
    return new Locals(changed);
  }

  Locals after(List<Assignment> assignments, long valueRead) {
    Locals next = this;
    for (Assignment assignment : assignments) {
      next = next.with(assignment.target(), evaluate(assignment.value(), valueRead));
    }
    return next;
  }
}
