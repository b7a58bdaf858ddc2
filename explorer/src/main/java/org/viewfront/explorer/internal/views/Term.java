package org.viewfront.explorer.internal.views;

import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;

/** An expression with its variables resolved to slots. */
abstract class Term {
  /**
   * Evaluates it.
   *
   * @param read the value that the step reads
   * @throws ArithmeticException if a value does not fit in 64 bits
   */
  abstract long value(State state, long read);

  /** Whether {@link #of} takes the expression; the rest is left to the general evaluator. */
  static boolean isCompilable(Expr e) {
    for (Expr child : Exprs.children(e)) {
      if (!isCompilable(child)) {
        return false;
      }
    }
    return !(e instanceof Expr.Memory
        || e instanceof Expr.Quantified
        || (e instanceof Expr.Last last && !last.address().isConstant()));
  }

  static Term of(Expr e, Layout layout) {
    if (e instanceof Expr.Constant constant) {
      return new Leaf(Leaf.CONSTANT, constant.value());
    } else if (e instanceof Expr.ValueRead) {
      return new Leaf(Leaf.READ, 0);
    } else if (e instanceof Expr.Last last) {
      return new Leaf(Leaf.LAST, last.address().location());
    } else if (e instanceof Expr.At at) {
      return new Label(at);
    } else if (e instanceof Expr.Not not) {
      return new Binary(Operator.EQ, of(not.operand(), layout), of(Exprs.ZERO, layout));
    } else if (e instanceof Expr.Binary b) {
      return new Binary(b.operator(), of(b.left(), layout), of(b.right(), layout));
    } else if (e instanceof Expr.Choice c) {
      return new Conditional(
          of(c.condition(), layout), of(c.then(), layout), of(c.otherwise(), layout));
    }
    return new Leaf(Leaf.VARIABLE, layout.slot(e));
  }

  private static final class Leaf extends Term {
    static final int VARIABLE = 0;
    static final int CONSTANT = 1;
    static final int READ = 2;
    static final int LAST = 3;

    private final int kind;
    private final long number;

    Leaf(int kind, long number) {
      this.kind = kind;
      this.number = number;
    }

    @Override
    long value(State state, long read) {
      if (kind == VARIABLE) {
        return state.variables[(int) number];
      }
      return kind == CONSTANT ? number : kind == READ ? read : state.lastValue((int) number);
    }
  }

  private static final class Binary extends Term {
    private final Operator operator;
    private final Term left;
    private final Term right;

    Binary(Operator operator, Term left, Term right) {
      this.operator = operator;
      this.left = left;
      this.right = right;
    }

    @Override
    long value(State state, long read) {
      long a = left.value(state, read);
      if (operator == Operator.ADD) {
        return Math.addExact(a, right.value(state, read));
      } else if (operator == Operator.EQ) {
        return a == right.value(state, read) ? 1 : 0;
      } else if (a == 0 && operator == Operator.AND) {
        return 0;
      } else if (operator == (a == 0 ? Operator.IMPLIES : Operator.OR)) {
        return 1;
      }
      return operator.apply(a, right.value(state, read));
    }
  }

  private static final class Conditional extends Term {
    private final Term condition;
    private final Term then;
    private final Term otherwise;

    Conditional(Term condition, Term then, Term otherwise) {
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    long value(State state, long read) {
      return (condition.value(state, read) != 0 ? then : otherwise).value(state, read);
    }
  }

  private static final class Label extends Term {
    private final Expr.At at;

    Label(Expr.At at) {
      this.at = at;
    }

    @Override
    long value(State state, long read) {
      return state.isAt(at.thread(), at.label()) ? 1 : 0;
    }
  }
}
