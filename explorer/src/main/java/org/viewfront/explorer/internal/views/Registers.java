package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.viewfront.explorer.internal.plain.Steering;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Transition;

/** Which of a thread's registers matter, and where. */
final class Registers {
  private final int thread;
  private final Sight sight;

  /** For each point, the registers whose value can reach a guard, memory or a property. */
  private final BitSet[] live;

  private final Steering steering;

  Registers(List<Point> points, int thread, Sight sight) {
    this.thread = thread;
    this.sight = sight;
    this.steering = new Steering(points);
    this.live = Sight.sets(points.size());
    for (Point point : points) {
      addDirectUses(point, live[point.number()]);
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int i = points.size() - 1; i >= 0; i--) {
        int before = live[i].cardinality();
        for (Transition transition : points.get(i).transitions()) {
          propagate(transition);
        }
        grew |= live[i].cardinality() > before;
      }
    }
  }

  BitSet liveAt(int point) {
    return live[point];
  }

  List<Assignment> liveAssignments(Transition transition) {
    List<Assignment> kept = new ArrayList<>();
    for (Assignment assignment : transition.assignments()) {
      if (assignment.target() instanceof Expr.Register register
          ? live[transition.target()].get(register.index())
          : sight.usedGhosts.get(((Expr.Ghost) assignment.target()).index())) {
        kept.add(assignment);
      }
    }
    return kept;
  }

  List<Assignment> steeringAssignments(Transition transition) {
    return steering.assignments(transition);
  }

  private void addDirectUses(Point point, BitSet used) {
    for (Transition transition : point.transitions()) {
      Layout.addRegisters(transition.guard(), thread, used);
      Layout.addRegisters(Access.of(transition).value(), thread, used);
    }

    used.or(sight.watchedRegisters[thread]);
    if (point.isEnd()) {
      used.or(sight.finalRegisters[thread]);
    }
    for (Property claim : point.asserts()) {
      Layout.addRegisters(claim.condition(), thread, used);
    }
  }

  private void propagate(Transition transition) {
    BitSet needed = new BitSet();
    needed.or(live[transition.target()]);
    List<Assignment> assignments = liveAssignments(transition);
    for (Assignment assignment : assignments) {
      if (assignment.target() instanceof Expr.Register register) {
        needed.clear(register.index());
      }
    }
    for (Assignment assignment : assignments) {
      Layout.addRegisters(assignment.value(), thread, needed);
    }
    live[transition.source()].or(needed);
  }
}
