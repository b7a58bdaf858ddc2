package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;

/**
 * Shows that a property treats some threads alike, as mutual exclusion among copies does. It
 * compares the property's form before and after a permutation, ignoring the order of operands where
 * that has no meaning. It may miss a symmetry, but never claims a false one.
 */
final class Invariance {
  /** The size up to which quantifiers are written out. */
  private static final int LARGEST = 1_000_000;

  /** Where each moved thread goes. */
  private final Map<Integer, Integer> image = new HashMap<>();

  /** Makes the permutation that rotates the first few threads of a group. */
  private Invariance(int[] group, int few) {
    for (int i = 0; i < few; i++) {
      image.put(group[i], group[(i + 1) % few]);
    }
  }

  static boolean holds(Expr condition, int[] group) {
    return isUnchanged(condition, group) || isUnchanged(writtenOut(condition), group);
  }

  /** A swap and a rotation generate every permutation. */
  private static boolean isUnchanged(Expr e, int[] group) {
    String form = new Invariance(group, 0).form(e);
    return form.equals(new Invariance(group, 2).form(e))
        && form.equals(new Invariance(group, group.length).form(e));
  }

  private String form(Expr e) {
    List<String> operands = new ArrayList<>();
    if (e instanceof Expr.Binary binary && isAssociative(binary.operator())) {
      flatten(e, binary.operator(), operands);
    } else {
      for (Expr child : Exprs.children(e)) {
        operands.add(form(child));
      }
    }
    if (e instanceof Expr.Binary binary && isCommutative(binary.operator())) {
      Collections.sort(operands);
    }
    return Symmetry.head(e, image).toString().concat(operands.toString());
  }

  private void flatten(Expr e, Operator operator, List<String> operands) {
    if (e instanceof Expr.Binary binary && binary.operator() == operator) {
      flatten(binary.left(), operator, operands);
      flatten(binary.right(), operator, operands);
    } else {
      operands.add(form(e));
    }
  }

  private static boolean isAssociative(Operator operator) {
    return operator == Operator.AND
        || operator == Operator.OR
        || operator == Operator.ADD
        || operator == Operator.MUL
        || operator == Operator.BIT_AND
        || operator == Operator.BIT_OR
        || operator == Operator.BIT_XOR;
  }

  private static boolean isCommutative(Operator operator) {
    return isAssociative(operator) || operator == Operator.EQ || operator == Operator.NE;
  }

  /**
   * Replaces like quantifiers in a row by their instances, if the variables are only compared with
   * each other and with constants. Then k variables need no value more than k from those constants.
   */
  static Expr writtenOut(Expr e) {
    if (!(e instanceof Expr.Quantified outer)) {
      return hasQuantifier(e) ? Exprs.mapChildren(e, Invariance::writtenOut) : e;
    }
    List<Expr.Bound> variables = new ArrayList<>();
    Expr body = e;
    while (body instanceof Expr.Quantified q && q.universal() == outer.universal()) {
      variables.add(q.variable());
      body = q.body();
    }
    TreeSet<Long> constants = new TreeSet<>(List.of(0L));
    if (!onlyCompares(body, constants)) {
      return e;
    }
    double width = (double) constants.last() - constants.first() + 2.0 * variables.size() + 1;
    if (Math.pow(width, variables.size()) * Exprs.size(body, LARGEST) > LARGEST) {
      return e;
    }
    Operator connective = outer.universal() ? Operator.AND : Operator.OR;
    for (Expr.Bound variable : variables) {
      body =
          instances(body, variable, connective, constants.first() - variables.size(), (int) width);
    }
    return body;
  }

  private static Expr instances(
      Expr body, Expr.Bound variable, Operator connective, long first, int count) {
    if (count == 1) {
      return Exprs.substitute(body, Map.of(variable, Exprs.constant(first)));
    }
    int half = count / 2;
    return Exprs.binary(
        connective,
        instances(body, variable, connective, first, half),
        instances(body, variable, connective, first + half, count - half));
  }

  private static boolean onlyCompares(Expr e, Set<Long> constants) {
    // The reader writes a comparison with 0 as a negation.
    if (e instanceof Expr.Not not && not.operand() instanceof Expr.Bound) {
      return true;
    } else if (e instanceof Expr.Binary b
        && b.operator().isComparison()
        && (b.left() instanceof Expr.Bound || b.right() instanceof Expr.Bound)) {
      return isPlain(b.left(), constants) && isPlain(b.right(), constants);
    }
    for (Expr child : Exprs.children(e)) {
      if (!onlyCompares(child, constants)) {
        return false;
      }
    }
    return !(e instanceof Expr.Bound || e instanceof Expr.Quantified);
  }

  private static boolean isPlain(Expr e, Set<Long> constants) {
    if (e instanceof Expr.Constant constant) {
      constants.add(constant.value());
    }
    return e instanceof Expr.Constant || e instanceof Expr.Bound;
  }

  private static boolean hasQuantifier(Expr e) {
    for (Expr child : Exprs.children(e)) {
      if (hasQuantifier(child)) {
        return true;
      }
    }
    return e instanceof Expr.Quantified;
  }
}
