package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

/**
 * Finds the threads that can stand in for each other: they have the same code and asserts, whether
 * or not they were declared as copies, and no other property mentions them.
 */
final class Symmetry {
  private static final int OWN = -2;

  private final int thread;
  private final List<Object> signature = new ArrayList<>();

  private Symmetry(List<Point> points, int thread) {
    this.thread = thread;
    for (Point point : points) {
      add(point.isEnd(), point.asserts().size(), point.transitions().size());
      for (Property claim : point.asserts()) {
        add(claim.name());
        describe(claim.condition());
      }
      for (Transition transition : point.transitions()) {
        describe(transition);
      }
    }
  }

  /** Partitions the threads into groups, each in ascending order. */
  static int[][] groups(Transitions program, Sight sight) {
    Map<List<Object>, BitSet> found = new LinkedHashMap<>();
    for (int thread = 0; thread < program.points().size(); thread++) {
      List<Object> key = new ArrayList<>();
      if (sight.named.get(thread)) {
        key.add(thread);
      } else {
        key = new Symmetry(program.points(thread), thread).signature;
        for (Point point : program.points(thread)) {
          key.add(sight.watchedLabels.get(thread).isEmpty() ? "" : point.labels());
        }
      }
      BitSet group = found.getOrDefault(key, new BitSet());
      group.set(thread);
      found.put(key, group);
    }
    int[][] groups = new int[found.size()][];
    int count = 0;
    for (BitSet group : found.values()) {
      groups[count++] = Layout.members(group, 0);
    }
    return groups;
  }

  private void describe(Transition transition) {
    Access access = Access.of(transition);
    add(transition.target(), access.location(), access.reads(), access.writes(), access.plain());
    add(access.order().ordinal(), transition.assignments().size());
    describe(access.value());
    describe(transition.guard());
    for (Assignment assignment : transition.assignments()) {
      describe(assignment.target());
      describe(assignment.value());
    }
  }

  private void describe(Expr e) {
    add(e.getClass().getName());
    if (e instanceof Expr.Constant constant) {
      add(constant.value());
    } else if (e instanceof Expr.Register register) {
      add(relative(register.thread()), register.index());
    } else if (e instanceof Expr.Binary binary) {
      add(binary.operator().symbol());
    } else if (e instanceof Expr.Ghost ghost) {
      add(ghost.index());
    } else if (e instanceof Expr.Param param) {
      add(param.index());
    } else if (e instanceof Expr.Bound bound) {
      add(bound.id());
    } else if (e instanceof Expr.Quantified quantified) {
      add(quantified.universal(), quantified.variable().id());
    } else if (e instanceof Expr.At at) {
      add(relative(at.thread()), at.label());
    } else if (e instanceof Expr.Last last) {
      add(last.address().first());
    } else if (e instanceof Expr.Memory memory) {
      add(memory.kind().name(), relative(memory.thread()));
      for (Address address : memory.addresses()) {
        add(address.first());
      }
    }
    for (Expr child : Exprs.children(e)) {
      describe(child);
    }
  }

  private int relative(int other) {
    return other == thread ? OWN : other;
  }

  private void add(Object... parts) {
    Collections.addAll(signature, parts);
  }
}
