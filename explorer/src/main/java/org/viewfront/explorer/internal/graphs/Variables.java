package org.viewfront.explorer.internal.graphs;

import java.util.List;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Operator;

/** The params and ghosts of a run, and the value of code in their presence. */
final class Variables {
  static final long[] NO_REGISTERS = {};

  final List<Long> params;

  /** Replaced as a whole, never changed. */
  long[] ghosts;

  Variables(Flow flow, List<Long> params) {
    this.params = params;
    ghosts = new long[flow.ghosts().size()];
    for (Flow.GhostVariable ghost : flow.ghosts()) {
      ghosts[ghost.ghost().index()] = value(ghost.initial(), NO_REGISTERS, 0);
    }
  }

  long value(Expr e, long[] registers, long read) {
    if (e instanceof Expr.Constant constant) {
      return constant.value();
    } else if (e instanceof Expr.ValueRead) {
      return read;
    } else if (e instanceof Expr.Register register) {
      return registers[register.index()];
    } else if (e instanceof Expr.Binary b) {
      Operator operator = b.operator();
      long left = value(b.left(), registers, read);
      boolean decided = operator.isConnective() && (left != 0) == (operator == Operator.OR);
      return operator.apply(left, decided ? 0 : value(b.right(), registers, read));
    } else if (e instanceof Expr.Not not) {
      return value(not.operand(), registers, read) == 0 ? 1 : 0;
    } else if (e instanceof Expr.Choice c) {
      boolean first = value(c.condition(), registers, read) != 0;
      return value(first ? c.then() : c.otherwise(), registers, read);
    } else if (e instanceof Expr.Ghost ghost) {
      return ghosts[ghost.index()];
    }
    return params.get(((Expr.Param) e).index());
  }
}
