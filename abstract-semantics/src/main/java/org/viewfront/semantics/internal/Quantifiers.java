package org.viewfront.semantics.internal;

import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;

/**
 * Makes quantifiers over the integers fit for a search. Only finitely many values are ever written,
 * and about any other value each memory assertion has a fixed answer. So a quantifier splits in
 * two: one over the written values, and one over the rest, whose body mostly folds to a constant.
 */
final class Quantifiers {
  private Quantifiers() {}

  /** Returns what the expression comes to when the variable is a value that nobody wrote. */
  static Expr whenUnwritten(Expr e, Expr.Bound variable) {
    if (e instanceof Expr.Memory memory && memory.values().contains(variable)) {
      return switch (memory.kind()) {
        case UNWRITTEN, AT_MOST_ONCE -> Exprs.ONE;
        case CONDITIONAL -> memory.values().get(0).equals(variable) ? Exprs.ONE : e;
        case POSSIBLE, DEFINITE, ENCOUNTERED, COVERED, INITIAL, PRECEDES, ALWAYS_PRECEDES ->
            Exprs.ZERO;
      };
    }
    if (e instanceof Expr.Binary b
        && (isLastAnd(b.left(), b.right(), variable) || isLastAnd(b.right(), b.left(), variable))) {
      if (b.operator() == Operator.EQ || b.operator() == Operator.NE) {
        return b.operator() == Operator.EQ ? Exprs.ZERO : Exprs.ONE;
      }
    }
    return Exprs.mapChildren(e, child -> whenUnwritten(child, variable));
  }

  private static boolean isLastAnd(Expr one, Expr other, Expr.Bound variable) {
    return one instanceof Expr.Last && other.equals(variable);
  }
}
