package org.viewfront.program.internal.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.viewfront.program.internal.flow.Expr.Binary;
import org.viewfront.program.internal.flow.Expr.Choice;
import org.viewfront.program.internal.flow.Expr.Constant;
import org.viewfront.program.internal.flow.Expr.Last;
import org.viewfront.program.internal.flow.Expr.Memory;
import org.viewfront.program.internal.flow.Expr.Not;
import org.viewfront.program.internal.flow.Expr.Primed;
import org.viewfront.program.internal.flow.Expr.Quantified;

/** Builds, walks, rewrites and evaluates expressions. Whatever builds one folds its constants. */
public final class Exprs {
  public static final Expr ZERO = new Constant(0);
  public static final Expr ONE = new Constant(1);
  public static final Expr VALUE_READ = new Expr.ValueRead();

  private Exprs() {}

  public static Expr constant(long value) {
    return new Constant(value);
  }

  /** Tells whether this is a constant other than 0. */
  public static boolean isTrue(Expr e) {
    return e instanceof Constant c && c.value() != 0;
  }

  /** Tells whether this is the constant 0. */
  public static boolean isFalse(Expr e) {
    return e instanceof Constant c && c.value() == 0;
  }

  /** Tells whether the outermost form is a condition, whose value is 0 or 1. */
  public static boolean isCondition(Expr e) {
    if (e instanceof Binary b) {
      return b.operator().isComparison() || b.operator().isConnective();
    }
    return e instanceof Not
        || e instanceof Quantified
        || e instanceof Expr.At
        || e instanceof Memory;
  }

  /** Converts to 0 or 1, as C converts to {@code bool}. */
  public static Expr truth(Expr e) {
    if (e instanceof Constant c) {
      return c.value() == 0 ? ZERO : ONE;
    }
    return isCondition(e) ? e : new Binary(Operator.NE, e, ZERO);
  }

  public static Expr not(Expr e) {
    if (e instanceof Constant c) {
      return c.value() == 0 ? ONE : ZERO;
    }
    if (e instanceof Not n) {
      return truth(n.operand());
    }
    if (e instanceof Binary b && b.operator().isComparison()) {
      return new Binary(b.operator().opposite(), b.left(), b.right());
    }
    return isCondition(e) ? new Not(e) : new Binary(Operator.EQ, e, ZERO);
  }

  public static Expr and(Expr left, Expr right) {
    return binary(Operator.AND, left, right);
  }

  /** Conjoins in order, as a balanced tree, so that a long list is not a deep expression. */
  public static Expr and(List<Expr> conjuncts) {
    int size = conjuncts.size();
    if (size <= 1) {
      return size == 0 ? ONE : truth(conjuncts.get(0));
    }
    int half = (size + 1) / 2;
    return and(and(conjuncts.subList(0, half)), and(conjuncts.subList(half, size)));
  }

  /** Applies an operator. Constants whose result does not fit in 64 bits are left unfolded. */
  public static Expr binary(Operator operator, Expr left, Expr right) {
    if (left instanceof Constant a && right instanceof Constant b) {
      try {
        return new Constant(operator.apply(a.value(), b.value()));
      } catch (ArithmeticException overflow) {
        return new Binary(operator, left, right);
      }
    }
    if (operator.isConnective() && left instanceof Constant) {
      boolean decides = isTrue(left) == (operator == Operator.OR);
      return !decides ? truth(right) : operator == Operator.AND ? ZERO : ONE;
    }
    if (right instanceof Constant c) {
      return withConstant(operator, left, c);
    }
    return operator == Operator.ADD && isFalse(left) ? right : new Binary(operator, left, right);
  }

  private static Expr withConstant(Operator operator, Expr left, Constant right) {
    boolean zero = right.value() == 0;
    Expr unfolded = new Binary(operator, left, right);
    return switch (operator) {
      case AND -> zero ? ZERO : truth(left);
      case OR -> zero ? truth(left) : ONE;
      case IMPLIES -> zero ? not(left) : ONE;
      case ADD, SUB -> zero ? left : unfolded;
      case DIV, MOD -> zero ? ZERO : unfolded;
      case NE -> zero ? truth(left) : unfolded;
      case EQ -> zero ? not(left) : unfolded;
      default -> unfolded;
    };
  }

  /** Converts to a signed number of 32 bits, as C's {@code int} wraps. */
  public static Expr wrapped(Expr e) {
    Expr half = constant(1L << 31);
    Expr bits = binary(Operator.BIT_AND, binary(Operator.ADD, e, half), constant((1L << 32) - 1));
    return binary(Operator.SUB, bits, half);
  }

  public static Expr choice(Expr condition, Expr then, Expr otherwise) {
    if (condition instanceof Constant) {
      return isTrue(condition) ? then : otherwise;
    }
    return new Choice(condition, then, otherwise);
  }

  public static Expr quantified(boolean universal, Expr.Bound variable, Expr body) {
    return body instanceof Constant ? truth(body) : new Quantified(universal, variable, body);
  }

  /** Returns the direct subterms, indices of addresses included. */
  public static List<Expr> children(Expr e) {
    if (e instanceof Binary b) {
      return List.of(b.left(), b.right());
    } else if (e instanceof Not n) {
      return List.of(n.operand());
    } else if (e instanceof Choice c) {
      return List.of(c.condition(), c.then(), c.otherwise());
    } else if (e instanceof Quantified q) {
      return List.of(q.body());
    } else if (e instanceof Last l) {
      return List.of(l.address().index());
    } else if (e instanceof Primed p) {
      return List.of(p.operand());
    } else if (e instanceof Memory m) {
      List<Expr> all = new ArrayList<>();
      for (Address address : m.addresses()) {
        all.add(address.index());
      }
      all.addAll(m.values());
      return all;
    }
    return List.of();
  }

  /** Returns the expression and all its subterms, parents first and left to right. */
  public static List<Expr> subterms(Expr e) {
    List<Expr> all = new ArrayList<>();
    collect(e, all);
    return all;
  }

  private static void collect(Expr e, List<Expr> all) {
    all.add(e);
    for (Expr child : children(e)) {
      collect(child, all);
    }
  }

  /** Visits the {@link #subterms}. */
  public static void forEach(Expr e, Consumer<Expr> visitor) {
    subterms(e).forEach(visitor);
  }

  /** Counts subterms, but gives up with some larger number once there are more than the limit. */
  public static int size(Expr e, int limit) {
    int size = 1;
    for (Expr child : children(e)) {
      if (size > limit) {
        break;
      }
      size += size(child, limit - size);
    }
    return size;
  }

  /** Replaces subterms all at once. A primed value is replaced only as a whole. */
  public static Expr substitute(Expr e, Map<? extends Expr, ? extends Expr> replacements) {
    Expr replacement = replacements.get(e);
    return replacement != null ? replacement : mapChildren(e, c -> substitute(c, replacements));
  }

  /**
   * Rebuilds an expression from its rewritten children; of a primed value, only an index is one.
   */
  public static Expr mapChildren(Expr e, UnaryOperator<Expr> f) {
    if (e instanceof Binary b) {
      return binary(b.operator(), f.apply(b.left()), f.apply(b.right()));
    } else if (e instanceof Not n) {
      return not(f.apply(n.operand()));
    } else if (e instanceof Choice c) {
      return choice(f.apply(c.condition()), f.apply(c.then()), f.apply(c.otherwise()));
    } else if (e instanceof Quantified q) {
      return quantified(q.universal(), q.variable(), f.apply(q.body()));
    } else if (e instanceof Last l) {
      return new Last(l.address().withIndex(f.apply(l.address().index())));
    } else if (e instanceof Primed p) {
      return new Primed(mapChildren(p.operand(), f));
    } else if (e instanceof Memory m) {
      return new Memory(
          m.kind(),
          m.thread(),
          m.addresses().stream().map(a -> a.withIndex(f.apply(a.index()))).toList(),
          m.values().stream().map(f).toList());
    }
    return e;
  }

  /**
   * Evaluates constants and operators, with short-circuiting, and asks {@code atoms} for the rest.
   *
   * @throws ArithmeticException if a value does not fit in 64 bits
   */
  public static long evaluate(Expr e, ToLongFunction<Expr> atoms) {
    if (e instanceof Constant c) {
      return c.value();
    } else if (e instanceof Not n) {
      return evaluate(n.operand(), atoms) == 0 ? 1 : 0;
    } else if (e instanceof Choice c) {
      return evaluate(evaluate(c.condition(), atoms) != 0 ? c.then() : c.otherwise(), atoms);
    } else if (e instanceof Binary b) {
      Operator operator = b.operator();
      long left = evaluate(b.left(), atoms);
      boolean decided = operator.isConnective() && (left != 0) == (operator == Operator.OR);
      return operator.apply(left, decided ? 0 : evaluate(b.right(), atoms));
    }
    return atoms.applyAsLong(e);
  }
}
