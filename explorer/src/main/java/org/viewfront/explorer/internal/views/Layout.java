package org.viewfront.explorer.internal.views;

import java.util.BitSet;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.ThreadFlow;

/** Gives each variable a slot: the params, then the ghosts, then each thread's registers. */
final class Layout {
  final int params;

  /** The number of params and ghosts. */
  final int shared;

  /** The first slot of each thread, and at the end the number of slots. */
  final int[] base;

  Layout(Flow flow) {
    params = flow.params().size();
    shared = params + flow.ghosts().size();
    base = new int[flow.threads().size() + 1];
    base[0] = shared;
    for (ThreadFlow thread : flow.threads()) {
      base[thread.index() + 1] = base[thread.index()] + thread.registers().size();
    }
  }

  int slot(Expr variable) {
    if (variable instanceof Expr.Register register) {
      return base[register.thread()] + register.index();
    }
    return variable instanceof Expr.Ghost ghost
        ? params + ghost.index()
        : ((Expr.Param) variable).index();
  }

  /** Adds the numbers of the thread's registers that an expression mentions. */
  static void addRegisters(Expr e, int thread, BitSet found) {
    if (e instanceof Expr.Register register && register.thread() == thread) {
      found.set(register.index());
    }
    for (Expr child : Exprs.children(e)) {
      addRegisters(child, thread, found);
    }
  }

  /** Adds the numbers of the ghosts that an expression mentions. */
  static void addGhosts(Expr e, BitSet found) {
    if (e instanceof Expr.Ghost ghost) {
      found.set(ghost.index());
    }
    for (Expr child : Exprs.children(e)) {
      addGhosts(child, found);
    }
  }

  /** The members of a set, each plus an offset. */
  static int[] members(BitSet set, int offset) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, bit = set.nextSetBit(0); bit >= 0; bit = set.nextSetBit(bit + 1)) {
      members[i++] = bit + offset;
    }
    return members;
  }
}
