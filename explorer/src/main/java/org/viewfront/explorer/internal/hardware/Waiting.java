package org.viewfront.explorer.internal.hardware;

import java.util.List;
import java.util.function.UnaryOperator;
import org.viewfront.program.Instruction;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Property;

/**
 * An instruction that its thread has gone past but not run, with the values that its registers had.
 *
 * @param operands the index and operands of an access, or the condition that a branch bet on
 * @param delivers whether it is a read of memory, whose value is one of the {@link Unknowns}
 * @param asserts those that look at shared state
 */
record Waiting(
    int node,
    Instruction instruction,
    List<Expr> operands,
    boolean delivers,
    List<Assignment> ghostUpdates,
    List<Property> asserts) {
  boolean isBet() {
    return instruction.kind() == Instruction.Kind.BRANCH;
  }

  boolean isReady() {
    return operands.stream().allMatch(Expr.Constant.class::isInstance);
  }

  Waiting knowing(UnaryOperator<Expr> news) {
    return new Waiting(
        node,
        instruction,
        operands.stream().map(e -> Unknowns.inCode(e, news)).toList(),
        delivers,
        fill(ghostUpdates, news),
        fillClaims(asserts, news));
  }

  static List<Assignment> fill(List<Assignment> updates, UnaryOperator<Expr> atoms) {
    return updates.stream()
        .map(a -> new Assignment(a.target(), Unknowns.inClaim(a.value(), atoms)))
        .toList();
  }

  static List<Property> fillClaims(List<Property> claims, UnaryOperator<Expr> atoms) {
    return claims.stream()
        .map(p -> new Property(p.name(), Unknowns.inClaim(p.condition(), atoms), p.origin()))
        .toList();
  }
}
