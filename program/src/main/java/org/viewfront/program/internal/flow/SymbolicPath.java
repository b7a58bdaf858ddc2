package org.viewfront.program.internal.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A path from a point, run on symbols: what it has assumed, assigned and done to memory so far. */
final class SymbolicPath {
  final List<Expr> guard = new ArrayList<>();
  final Map<Expr.Variable, Expr> values = new LinkedHashMap<>();

  /** The nodes at which it has begun a step. */
  final Set<Integer> steps = new HashSet<>();

  /** The terms whose value the guard fixes, which is what prunes paths that cannot be taken. */
  private final Map<Expr, Expr> known = new HashMap<>();

  Transition.Action action = new Transition.Local();
  Origin origin;
  int node;

  SymbolicPath(int node, Origin origin) {
    this.node = node;
    this.origin = origin;
  }

  SymbolicPath copy() {
    SymbolicPath copy = new SymbolicPath(node, origin);
    copy.guard.addAll(guard);
    copy.values.putAll(values);
    copy.steps.addAll(steps);
    copy.known.putAll(known);
    copy.action = action;
    return copy;
  }

  /** Returns the present value of an expression, in terms of the state at the path's start. */
  Expr value(Expr e) {
    return Exprs.substitute(e, values);
  }

  void assign(List<Assignment> assignments) {
    Map<Expr.Variable, Expr> assigned = new LinkedHashMap<>();
    for (Assignment assignment : assignments) {
      assigned.put(assignment.target(), value(assignment.value()));
    }
    values.putAll(assigned);
  }

  /** Adds a condition on the start state to the guard; false if the two plainly contradict. */
  boolean assume(Expr condition) {
    Expr truth = Exprs.truth(condition);
    Expr decided = Exprs.substitute(truth, known);
    if (decided instanceof Expr.Constant) {
      return Exprs.isTrue(decided);
    }
    guard.add(truth);
    learn(truth);
    return true;
  }

  private void learn(Expr fact) {
    known.put(fact, Exprs.ONE);
    known.put(Exprs.not(fact), Exprs.ZERO);
    if (fact instanceof Expr.Binary b) {
      if (b.operator() == Operator.AND) {
        learn(Exprs.truth(b.left()));
        learn(Exprs.truth(b.right()));
      } else if (b.operator() == Operator.EQ && b.right() instanceof Expr.Constant) {
        known.put(b.left(), b.right());
      }
    }
  }

  boolean hasValueLargerThan(int limit) {
    return values.values().stream().anyMatch(value -> Exprs.size(value, limit) > limit);
  }
}
