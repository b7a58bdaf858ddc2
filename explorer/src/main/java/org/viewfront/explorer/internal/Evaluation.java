package org.viewfront.explorer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Property;

/**
 * Decides a property in one state, quantifiers over all the integers included.
 *
 * <p>The values that were written, and those that the variable is compared with, cut the integers
 * into gaps. Within a gap no comparison and no memory assertion changes its answer, so one member
 * stands for all, unless the body computed with it. Then a short gap is searched in full, and a
 * long one is refused.
 */
public final class Evaluation {
  private static final long LONGEST_GAP = 100_000;

  private final Flow flow;
  private final Property property;
  private final Snapshot state;
  private final List<Expr.Bound> variables = new ArrayList<>();
  private final List<Long> values = new ArrayList<>();

  /** A bit for each open quantifier on whose exact value the result so far may depend. */
  private long computedWith;

  private Evaluation(Flow flow, Property property, Snapshot state) {
    this.flow = flow;
    this.property = property;
    this.state = state;
  }

  /**
   * Tells whether the property's condition is true.
   *
   * @throws ArithmeticException if a value does not fit in 64 bits
   */
  public static boolean holds(Flow flow, Property property, Snapshot state) {
    return new Evaluation(flow, property, state).value(property.condition()) != 0;
  }

  private long value(Expr e) {
    if (e instanceof Expr.Constant c) {
      return c.value();
    } else if (e instanceof Expr.Binary b) {
      return binary(b);
    } else if (e instanceof Expr.Not not) {
      return value(not.operand()) == 0 ? 1 : 0;
    } else if (e instanceof Expr.Choice c) {
      return value(value(c.condition()) != 0 ? c.then() : c.otherwise());
    } else if (e instanceof Expr.Bound bound) {
      computedWith |= bit(depth(bound));
      return values.get(depth(bound));
    } else if (e instanceof Expr.At at) {
      return state.isAt(at.thread(), at.label()) ? 1 : 0;
    } else if (e instanceof Expr.Last last) {
      int x = location(last.address());
      return state.written(x, state.writeCount(x) - 1);
    } else if (e instanceof Expr.Memory m) {
      List<Address> places = m.addresses();
      int x = location(places.get(0));
      int y = location(places.get(places.size() - 1));
      return MemoryAssertions.holds(
              state,
              m,
              x,
              y,
              compared(m.values().get(0)),
              compared(m.values().get(m.values().size() - 1)))
          ? 1
          : 0;
    } else if (e instanceof Expr.Quantified q) {
      return hasCounterpart(q) != q.universal() ? 1 : 0;
    }
    return state.valueOf(e);
  }

  private long binary(Expr.Binary b) {
    Operator operator = b.operator();
    if (operator.isConnective()) {
      return connective(b);
    } else if (operator.isComparison()
        && !variables.isEmpty()
        && (isClosed(b.left()) || isClosed(b.right()))) {
      return operator.apply(compared(b.left()), compared(b.right()));
    }
    return operator.apply(value(b.left()), value(b.right()));
  }

  /** Where the right operand alone decides, it does not matter what the left computed with. */
  private long connective(Expr.Binary b) {
    long before = computedWith;
    boolean left = value(b.left()) != 0;
    long afterLeft = computedWith;
    boolean leftDecides = left == (b.operator() == Operator.OR);
    long decided = b.operator() == Operator.AND ? 0 : 1;
    if (leftDecides && afterLeft == before) {
      return decided;
    }
    computedWith = before;
    long right = value(b.right()) != 0 ? 1 : 0;
    if (right == decided && (!leftDecides || computedWith == before)) {
      return decided;
    }
    computedWith = leftDecides ? afterLeft : computedWith | afterLeft;
    return leftDecides ? decided : right;
  }

  /** The value of an operand in a place where a variable's gap is all that counts. */
  private long compared(Expr e) {
    return e instanceof Expr.Bound bound ? values.get(depth(bound)) : value(e);
  }

  private int location(Address address) {
    long index = value(address.index());
    return address.first() + (index >= 0 && index < address.length() ? (int) index : 0);
  }

  /** Whether some integer makes the body of a forall false, or that of an exists true. */
  private boolean hasCounterpart(Expr.Quantified q) {
    List<Long> marks = landmarks(q);
    for (long mark : marks) {
      if (isCounterpart(q, mark)) {
        return true;
      }
    }
    boolean settled = true;
    for (int i = 0; i <= marks.size(); i++) {
      long low = i == 0 ? Math.subtractExact(marks.get(0), 1) : Math.addExact(marks.get(i - 1), 1);
      long high = i == marks.size() ? low : marks.get(i) - 1;
      if (low > high) {
        continue;
      }
      if (isCounterpart(q, low)) {
        return true;
      }
      if ((computedWith & bit(variables.size())) != 0) {
        boolean finite = i > 0 && i < marks.size() && Math.subtractExact(high, low) <= LONGEST_GAP;
        settled &= finite;
        for (long v = low + 1; finite && v <= high; v++) {
          if (isCounterpart(q, v)) {
            return true;
          }
        }
      }
    }
    if (!settled) {
      throw flow.error(
          property.origin(),
          "the native engine cannot decide this quantifier over all integers; bound "
              + q.variable().name()
              + " by comparisons or by a memory assertion, as in `forall v: v >= 0 && v < 8 ==> ...`");
    }
    return false;
  }

  private boolean isCounterpart(Expr.Quantified q, long value) {
    computedWith &= ~bit(variables.size());
    variables.add(q.variable());
    values.add(value);
    boolean truth = value(q.body()) != 0;
    variables.remove(variables.size() - 1);
    values.remove(values.size() - 1);
    return truth != q.universal();
  }

  /** In order, the values at which a comparison or an assertion about the variable may change. */
  private List<Long> landmarks(Expr.Quantified q) {
    TreeSet<Long> marks = new TreeSet<>(values);
    marks.add(0L);
    for (Expr e : Exprs.subterms(q.body())) {
      if (e instanceof Expr.Binary b && b.operator().isComparison()) {
        for (Expr side : List.of(b.left(), b.right())) {
          if (isClosed(side)) {
            marks.add(value(side));
          }
        }
      } else if (e instanceof Expr.Memory m) {
        for (Address address : m.addresses()) {
          for (int i = 0; i < address.length(); i++) {
            addWritten(address.isConstant() ? address.location() : address.first() + i, marks);
          }
        }
      }
    }
    return new ArrayList<>(marks);
  }

  private void addWritten(int location, Set<Long> marks) {
    for (int w = 0; w < state.writeCount(location); w++) {
      marks.add(state.written(location, w));
    }
  }

  private static boolean isClosed(Expr e) {
    for (Expr child : Exprs.children(e)) {
      if (!isClosed(child)) {
        return false;
      }
    }
    return !(e instanceof Expr.Bound);
  }

  private int depth(Expr.Bound bound) {
    int depth = variables.size() - 1;
    while (variables.get(depth).id() != bound.id()) {
      depth--;
    }
    return depth;
  }

  private long bit(int depth) {
    if (depth >= Long.SIZE) {
      throw flow.error(property.origin(), "quantifiers are nested more than 64 deep");
    }
    return 1L << depth;
  }
}
