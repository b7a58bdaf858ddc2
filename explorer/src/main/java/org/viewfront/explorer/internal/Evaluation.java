package org.viewfront.explorer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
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
 * long one leaves the property open.
 *
 * <p>An open property gets a second, dearer pass, in which to compare a variable with an outer one,
 * or with a term over outer ones, is not to compute with it. With r quantifiers inside, no chain of
 * comparisons can tell two distances of 2^r or more apart, so each value nearer than that to a
 * gap's end is tried by itself. What is still open is refused.
 */
public final class Evaluation {
  private static final long LONGEST_GAP = 100_000;

  /** The most quantifiers inside one whose variable is in a chain: the cost doubles with each. */
  private static final int DEEPEST_CHAIN = 4;

  private final Flow flow;
  private final Property property;
  private final Snapshot state;
  private final List<Expr.Bound> variables = new ArrayList<>();
  private final List<Long> values = new ArrayList<>();

  /** A bit for each open quantifier on whose exact value the result so far may depend. */
  private long computedWith;

  /** Whether this is the second pass. */
  private boolean followsChains;

  /** A variable whose quantifier this pass could not decide, which makes its result worthless. */
  private Expr.@Nullable Bound open;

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
    return new Evaluation(flow, property, state).decide();
  }

  private boolean decide() {
    long truth = value(property.condition());
    if (open != null) {
      open = null;
      followsChains = true;
      truth = value(property.condition());
    }
    if (open != null) {
      throw flow.error(
          property.origin(),
          "the native engine cannot decide this quantifier over all integers; bound "
              + open.name()
              + " by comparisons or by a memory assertion, as in `forall v in 0..7: ...`");
    }
    return truth != 0;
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
        && (isLandmarkOf(b.left(), b.right()) || isLandmarkOf(b.right(), b.left()))) {
      return operator.apply(compared(b.left()), compared(b.right()));
    }
    return operator.apply(value(b.left()), value(b.right()));
  }

  /** Whether one side of a comparison was known when the other's quantifier chose its values. */
  private boolean isLandmarkOf(Expr side, Expr other) {
    return isOver(side, followsChains && other instanceof Expr.Bound v ? depth(v) : 0);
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
    if (open != null) {
      return false;
    }
    long chained = followsChains ? chained(q.body()) : 0;
    List<Long> marks = landmarks(q);
    for (long mark : marks) {
      if (isCounterpart(q, mark, chained)) {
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
      if (isCounterpart(q, low, chained)) {
        return true;
      }
      if ((computedWith & bit(variables.size())) != 0) {
        boolean finite = i > 0 && i < marks.size() && Math.subtractExact(high, low) <= LONGEST_GAP;
        settled &= finite;
        for (long v = low + 1; finite && v <= high; v++) {
          if (isCounterpart(q, v, chained)) {
            return true;
          }
        }
      }
    }
    if (!settled && open == null) {
      open = q.variable();
    }
    return false;
  }

  private boolean isCounterpart(Expr.Quantified q, long value, long chained) {
    computedWith &= ~bit(variables.size());
    variables.add(q.variable());
    values.add(value);
    boolean truth = value(q.body()) != 0;
    variables.remove(variables.size() - 1);
    values.remove(values.size() - 1);
    if ((computedWith & bit(variables.size())) != 0) {
      // The exact value counted, and with it the exact place of whatever it is chained to.
      computedWith |= chained;
    }
    return truth != q.universal();
  }

  /** A bit for each open quantifier whose variable the body compares with another variable. */
  private long chained(Expr body) {
    long bits = 0;
    for (Expr e : Exprs.subterms(body)) {
      if (isLink(e)) {
        for (Expr side : Exprs.children(e)) {
          bits |= isOver(side, variables.size()) ? bit(depth((Expr.Bound) side)) : 0;
        }
      }
    }
    return bits;
  }

  private static boolean isLink(Expr e) {
    return e instanceof Expr.Binary b
        && b.operator().isComparison()
        && b.left() instanceof Expr.Bound
        && b.right() instanceof Expr.Bound;
  }

  /** In order, the values at which a comparison or an assertion about the variable may change. */
  private List<Long> landmarks(Expr.Quantified q) {
    TreeSet<Long> marks = new TreeSet<>(values);
    marks.add(0L);
    long before = computedWith;
    boolean hasLink = false;
    for (Expr e : Exprs.subterms(q.body())) {
      if (e instanceof Expr.Binary b && b.operator().isComparison()) {
        hasLink |= isLink(b);
        for (Expr side : List.of(b.left(), b.right())) {
          if (isOver(side, followsChains ? variables.size() : 0)) {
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
    computedWith = before;
    if (followsChains && hasLink) {
      widen(marks, q);
    }
    return new ArrayList<>(marks);
  }

  /** Adds the values whose distance from a mark the inner quantifiers could measure. */
  private void widen(Set<Long> marks, Expr.Quantified q) {
    int rank = rank(q.body());
    if (rank > DEEPEST_CHAIN) {
      open = q.variable();
      return;
    }
    for (long mark : List.copyOf(marks)) {
      for (int distance = 1; distance < 1 << rank; distance++) {
        marks.add(Math.subtractExact(mark, distance));
        marks.add(Math.addExact(mark, distance));
      }
    }
  }

  private static int rank(Expr e) {
    int inner = 0;
    for (Expr child : Exprs.children(e)) {
      inner = Math.max(inner, rank(child));
    }
    return e instanceof Expr.Quantified ? inner + 1 : inner;
  }

  private void addWritten(int location, Set<Long> marks) {
    for (int w = 0; w < state.writeCount(location); w++) {
      marks.add(state.written(location, w));
    }
  }

  /** Whether a term has no variables but those of so many outermost quantifiers. */
  private boolean isOver(Expr e, int outermost) {
    for (Expr child : Exprs.children(e)) {
      if (!isOver(child, outermost)) {
        return false;
      }
    }
    return !(e instanceof Expr.Bound bound) || (depth(bound) >= 0 && depth(bound) < outermost);
  }

  /** The place of a variable's quantifier among the open ones, or -1. */
  private int depth(Expr.Bound bound) {
    int depth = variables.size() - 1;
    while (depth >= 0 && variables.get(depth).id() != bound.id()) {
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
