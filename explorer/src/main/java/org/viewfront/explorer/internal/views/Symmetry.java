package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

/**
 * Finds the threads that can stand in for each other: they have the same code and asserts, whether
 * or not they were declared as copies, and the other properties mention them alike or not at all.
 */
final class Symmetry {
  private static final int OWN = -2;

  private final Map<Integer, Integer> own;

  /** All that the search knows of a thread, with its own number left out. */
  private final List<Object> signature = new ArrayList<>();

  private Symmetry(List<Point> points, int thread, Sight sight) {
    own = Map.of(thread, OWN);
    add(sight.named.get(thread), sight.watchedViews.get(thread), sight.watchedLabels.get(thread));
    add(sight.watchedRegisters[thread], sight.finalRegisters[thread], sight.observed[thread]);
    for (Point point : points) {
      add(point.isEnd(), point.asserts().size(), point.transitions().size());
      if (!sight.watchedLabels.get(thread).isEmpty()) {
        add(point.labels());
      }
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
    Map<List<Object>, BitSet> alike = new LinkedHashMap<>();
    for (int thread = 0; thread < program.points().size(); thread++) {
      List<Object> signature = new Symmetry(program.points(thread), thread, sight).signature;
      BitSet fresh = new BitSet();
      BitSet known = alike.putIfAbsent(signature, fresh);
      (known == null ? fresh : known).set(thread);
    }
    List<int[]> groups = new ArrayList<>();
    for (BitSet members : alike.values()) {
      int[] group = Layout.members(members, 0);
      if (group.length == 1 || !sight.named.get(group[0]) || areTreatedAlike(program, members)) {
        groups.add(group);
      } else {
        for (int thread : group) {
          groups.add(new int[] {thread});
        }
      }
    }
    return groups.toArray(new int[0][]);
  }

  /** A member's asserts mention no other member, or their signatures would differ. */
  private static boolean areTreatedAlike(Transitions program, BitSet members) {
    List<Property> claims = new ArrayList<>(program.flow().invariants());
    claims.addAll(program.flow().ensures());
    for (int thread = members.nextClearBit(0);
        thread < program.points().size();
        thread = members.nextClearBit(thread + 1)) {
      for (Point point : program.points(thread)) {
        claims.addAll(point.asserts());
      }
    }
    int[] group = Layout.members(members, 0);
    for (Property claim : claims) {
      if (!Invariance.holds(claim.condition(), group)) {
        return false;
      }
    }
    return true;
  }

  /** Returns all of an expression but its subterms, with some threads renamed. */
  static List<Object> head(Expr e, Map<Integer, Integer> renamed) {
    if (e instanceof Expr.Constant constant) {
      return List.of("constant", constant.value());
    } else if (e instanceof Expr.Register r) {
      return List.of("register", renamed.getOrDefault(r.thread(), r.thread()), r.index());
    } else if (e instanceof Expr.Binary binary) {
      return List.of(binary.operator().symbol());
    } else if (e instanceof Expr.Ghost ghost) {
      return List.of("ghost", ghost.index());
    } else if (e instanceof Expr.Param param) {
      return List.of("param", param.index());
    } else if (e instanceof Expr.Bound bound) {
      return List.of("bound", bound.name(), bound.id());
    } else if (e instanceof Expr.Quantified q) {
      return List.of(q.universal() ? "forall" : "exists", q.variable().id());
    } else if (e instanceof Expr.At at) {
      return List.of("at", renamed.getOrDefault(at.thread(), at.thread()), at.label());
    } else if (e instanceof Expr.Last last) {
      return List.of("last", last.address().first());
    } else if (e instanceof Expr.Memory m) {
      int first = m.addresses().get(0).first();
      int second = m.addresses().get(m.addresses().size() - 1).first();
      return List.of(m.kind().name(), renamed.getOrDefault(m.thread(), m.thread()), first, second);
    }
    return List.of(e.getClass().getName());
  }

  private void describe(Transition transition) {
    Access access = Access.of(transition);
    add(transition.target(), access.location(), access.reads(), access.writes(), access.plain());
    add(access.order().name(), transition.assignments().size());
    describe(access.value());
    describe(transition.guard());
    for (Assignment assignment : transition.assignments()) {
      describe(assignment.target());
      describe(assignment.value());
    }
  }

  private void describe(Expr e) {
    signature.add(head(e, own));
    for (Expr child : Exprs.children(e)) {
      describe(child);
    }
  }

  private void add(Object... parts) {
    Collections.addAll(signature, parts);
  }
}
