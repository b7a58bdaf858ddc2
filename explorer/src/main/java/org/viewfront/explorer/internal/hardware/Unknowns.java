package org.viewfront.explorer.internal.hardware;

import java.util.function.UnaryOperator;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;

/** Expressions over values that a thread's waiting reads have yet to deliver. */
final class Unknowns {
  private Unknowns() {}

  /** The value of the waiting read at this place among them, the oldest first. */
  static Expr valueOf(int read) {
    return new Expr.Register(-1, read, "?", true);
  }

  static boolean occurIn(Expr e) {
    return Exprs.subterms(e).stream().anyMatch(Expr.Register.class::isInstance);
  }

  /** What becomes of each unknown when one read delivers, and the later ones move up. */
  static UnaryOperator<Expr> delivering(int read, long value) {
    return atom -> {
      if (atom instanceof Expr.Register unknown && unknown.index() >= read) {
        return unknown.index() == read ? Exprs.constant(value) : valueOf(unknown.index() - 1);
      }
      return atom;
    };
  }

  /**
   * Replaces the atoms of code. An operator is applied only when all its operands are known, since
   * a processor waits for {@code r} even in {@code r * 0}.
   */
  static Expr inCode(Expr e, UnaryOperator<Expr> atoms) {
    if (e instanceof Expr.Binary b) {
      Expr left = inCode(b.left(), atoms);
      Expr right = inCode(b.right(), atoms);
      return left instanceof Expr.Constant l && right instanceof Expr.Constant r
          ? Exprs.constant(b.operator().apply(l.value(), r.value()))
          : new Expr.Binary(b.operator(), left, right);
    } else if (e instanceof Expr.Not not) {
      return Exprs.not(inCode(not.operand(), atoms));
    } else if (e instanceof Expr.Choice c) {
      Expr.Choice filled =
          new Expr.Choice(
              inCode(c.condition(), atoms), inCode(c.then(), atoms), inCode(c.otherwise(), atoms));
      return occurIn(filled)
          ? filled
          : Exprs.choice(filled.condition(), filled.then(), filled.otherwise());
    }
    return atoms.apply(e);
  }

  /** Replaces the atoms of an assertion or a ghost update, for which nothing waits. */
  static Expr inClaim(Expr e, UnaryOperator<Expr> atoms) {
    Expr filled = Exprs.mapChildren(e, child -> inClaim(child, atoms));
    return e instanceof Expr.Last || Exprs.children(e).isEmpty() ? atoms.apply(filled) : filled;
  }
}
