package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.ThreadFlow;

/**
 * Finds copies of a thread that nothing tells apart. Until one of them does something shared,
 * swapping them changes no state, so whatever one could do first need not be tried with the other.
 */
final class Twins {
  private Twins() {}

  /** Returns, for each thread, the first one that is its twin; that may be itself. */
  static int[] of(Flow flow, Place[][] places) {
    BitSet named = namedFromOutside(flow, places);
    Map<List<Object>, Integer> firsts = new HashMap<>();
    int[] twins = new int[places.length];
    List<ThreadFlow> threads = flow.threads();
    for (int t = 0; t < twins.length; t++) {
      boolean isCopy =
          threads.get(t).copy() > 0 || (t + 1 < twins.length && threads.get(t + 1).copy() > 0);
      Integer first = isCopy && !named.get(t) ? firsts.putIfAbsent(code(places[t], t), t) : null;
      twins[t] = first == null ? t : first;
    }
    return twins;
  }

  /** The threads that are mentioned by a property other than an assert of their own. */
  private static BitSet namedFromOutside(Flow flow, Place[][] places) {
    BitSet named = new BitSet();
    addNamed(flow.invariants(), -1, named);
    addNamed(flow.ensures(), -1, named);
    for (int thread = 0; thread < places.length; thread++) {
      for (Place place : places[thread]) {
        addNamed(place.sharedAsserts, thread, named);
      }
    }
    return named;
  }

  private static void addNamed(List<Property> properties, int owner, BitSet named) {
    for (Property property : properties) {
      for (Expr part : Exprs.subterms(property.condition())) {
        if (threadOf(part) >= 0 && threadOf(part) != owner) {
          named.set(threadOf(part));
        }
      }
    }
  }

  private static int threadOf(Expr e) {
    if (e instanceof Expr.Register register) {
      return register.thread();
    } else if (e instanceof Expr.At at) {
      return at.thread();
    }
    return e instanceof Expr.Memory memory ? memory.thread() : -1;
  }

  /** All that a thread does and claims, without its own number. */
  private static List<Object> code(Place[] places, int thread) {
    List<Object> code = new ArrayList<>();
    for (Place place : places) {
      code.add(List.of(place.point.isEnd(), place.point.labels()));
      for (Property claim : place.point.asserts()) {
        code.add(List.of(claim.name(), anonymous(claim.condition(), thread)));
      }
      for (Step step : place.steps) {
        code.add(List.of(step.target, step.location, step.unordered));
        code.add(List.of(step.reads, step.writes, step.fence, step.plain));
        code.add(List.of(step.acquires, step.releases, step.seqCst));
        code.add(anonymous(step.guard, thread));
        code.add(anonymous(step.value, thread));
        for (Assignment assignment : step.assignments) {
          code.add(anonymous(assignment.target(), thread));
          code.add(anonymous(assignment.value(), thread));
        }
      }
    }
    return code;
  }

  private static Expr anonymous(Expr e, int thread) {
    Expr mapped = Exprs.mapChildren(e, child -> anonymous(child, thread));
    if (threadOf(mapped) != thread) {
      return mapped;
    } else if (mapped instanceof Expr.Register r) {
      return new Expr.Register(-1, r.index(), r.name(), r.temporary());
    } else if (mapped instanceof Expr.Memory m) {
      return new Expr.Memory(m.kind(), -1, m.addresses(), m.values());
    }
    return new Expr.At(-1, ((Expr.At) mapped).label());
  }
}
