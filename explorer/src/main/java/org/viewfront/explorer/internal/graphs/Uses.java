package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

/**
 * Strong liveness: a variable matters only if its value can reach a branch, a write or a property.
 * A counter that feeds nothing but itself does not.
 */
final class Uses {
  private Uses() {}

  static void addGhosts(Expr e, BitSet ghosts) {
    for (Expr part : Exprs.subterms(e)) {
      if (part instanceof Expr.Ghost ghost) {
        ghosts.set(ghost.index());
      }
    }
  }

  static void addRegisters(Expr e, int thread, BitSet registers) {
    for (Expr part : Exprs.subterms(e)) {
      if (part instanceof Expr.Register register && register.thread() == thread) {
        registers.set(register.index());
      }
    }
  }

  /** The ghosts that matter, given those that are looked at. */
  static BitSet liveGhosts(Transitions program, BitSet seen) {
    BitSet live = (BitSet) seen.clone();
    for (int before = -1; !program.flow().ghosts().isEmpty() && before != live.cardinality(); ) {
      before = live.cardinality();
      for (List<Point> points : program.points()) {
        for (Point point : points) {
          for (Transition step : point.transitions()) {
            addFeedingGhosts(step, live);
          }
        }
      }
    }
    return live;
  }

  private static void addFeedingGhosts(Transition step, BitSet live) {
    addGhosts(step.guard(), live);
    addGhosts(Step.value(step.action()), live);
    for (Assignment assignment : step.assignments()) {
      if (!(assignment.target() instanceof Expr.Ghost ghost) || live.get(ghost.index())) {
        addGhosts(assignment.value(), live);
      }
    }
  }

  /**
   * For each point of a thread, the registers that matter there.
   *
   * @param always those that are looked at wherever the thread is
   * @param atEnd those that are looked at once it has ended
   */
  static List<BitSet> liveRegisters(
      List<Point> points, int thread, BitSet always, BitSet atEnd, BitSet liveGhosts) {
    List<BitSet> live = new ArrayList<>();
    for (Point point : points) {
      BitSet here = (BitSet) always.clone();
      if (point.isEnd()) {
        here.or(atEnd);
      }
      for (Property claim : point.asserts()) {
        addRegisters(claim.condition(), thread, here);
      }
      for (Transition step : point.transitions()) {
        addRegisters(step.guard(), thread, here);
        addRegisters(Step.value(step.action()), thread, here);
      }
      live.add(here);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int p = points.size() - 1; p >= 0; p--) {
        int before = live.get(p).cardinality();
        for (Transition step : points.get(p).transitions()) {
          live.get(p).or(liveBefore(step, thread, live.get(step.target()), liveGhosts));
        }
        changed |= live.get(p).cardinality() != before;
      }
    }
    return live;
  }

  private static BitSet liveBefore(Transition step, int thread, BitSet after, BitSet liveGhosts) {
    BitSet kept = (BitSet) after.clone();
    BitSet read = new BitSet();
    for (Assignment assignment : step.assignments()) {
      boolean matters = false;
      if (assignment.target() instanceof Expr.Register register) {
        matters = after.get(register.index());
        kept.clear(register.index());
      } else if (assignment.target() instanceof Expr.Ghost ghost) {
        matters = liveGhosts.get(ghost.index());
      }
      if (matters) {
        addRegisters(assignment.value(), thread, read);
      }
    }
    kept.or(read);
    return kept;
  }
}
