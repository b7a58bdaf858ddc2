package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Ordering;

/** Emits accesses. One through a pointer becomes a choice among all that it may point to. */
final class Accesses {
  /**
   * Where an access goes.
   *
   * @param variable known if the code names it
   * @param offset the index in that variable, or else the pointer
   */
  record Place(Token token, Layout.@Nullable Variable variable, Expr offset) {}

  /** What an access does; it is plain if it has no orders. */
  record Action(
      Operation operation, List<Expr> operands, List<Ordering> orders, Node.Manner manner) {
    static Action load(List<Ordering> orders, int unordered) {
      return new Action(
          Operation.LOAD,
          List.of(),
          orders,
          new Node.Manner(unordered, false, false, Optional.empty()));
    }

    static Action plainStore(Expr value) {
      return new Action(Operation.STORE, List.of(value), List.of(), Node.Manner.USUAL);
    }
  }

  private final Code code;
  private final Layout layout;

  Accesses(Code code, Layout layout) {
    this.code = code;
    this.layout = layout;
  }

  void emit(Place place, Action action, Expr.@Nullable Register result) {
    Layout.Variable named = place.variable();
    if (named != null) {
      Expr inside = isInside(place.offset(), named);
      if (!Exprs.isTrue(inside)) {
        code.faultUnless(inside, place.token(), "the access lies outside " + named.name);
      }
      emit(place.token(), named, place.offset(), action, result);
      return;
    }
    List<Integer> done = new ArrayList<>();
    for (Layout.Variable variable : layout.pointedTo()) {
      Expr index = Exprs.binary(Operator.SUB, place.offset(), Exprs.constant(variable.pointer));
      int other = code.jumpUnless(isInside(index, variable));
      emit(place.token(), variable, index, action, result);
      done.add(code.jump());
      code.aim(other, code.here());
    }
    code.faultUnless(Exprs.ZERO, place.token(), "the pointer leads to no location");
    code.aimHere(done);
  }

  private static Expr isInside(Expr index, Layout.Variable variable) {
    int length = variable.initial.length;
    return length == 1
        ? Exprs.not(index)
        : Exprs.and(
            Exprs.binary(Operator.GE, index, Exprs.ZERO),
            Exprs.binary(Operator.LT, index, Exprs.constant(length)));
  }

  private void emit(
      Token token,
      Layout.Variable variable,
      Expr index,
      Action action,
      Expr.@Nullable Register result) {
    List<Ordering> orders = action.orders();
    variable.accessedPlainly |= orders.isEmpty();
    code.emit(
        new Node.Access(
            code.site(),
            action.operation(),
            variable.element(index),
            orders.isEmpty(),
            action.operands(),
            orders.isEmpty()
                ? new Ordering(MemoryOrder.RELAXED, token.at(), token.at())
                : orders.get(0),
            orders.size() == 2 ? Optional.of(orders.get(1)) : Optional.empty(),
            Optional.ofNullable(result),
            List.of(),
            action.manner(),
            code.here() + 1));
  }
}
