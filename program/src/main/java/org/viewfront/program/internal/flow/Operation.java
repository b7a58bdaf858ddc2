package org.viewfront.program.internal.flow;

import java.util.List;
import java.util.Locale;

/** What an access does. */
public enum Operation {
  LOAD,
  STORE,
  EXCHANGE,
  FETCH_ADD,
  FETCH_SUB,
  FETCH_AND,
  FETCH_OR,
  FETCH_XOR,
  /** Strong: an update if it reads the expected value, and otherwise a load. */
  COMPARE_EXCHANGE;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public int operandCount() {
    return this == LOAD ? 0 : this == COMPARE_EXCHANGE ? 2 : 1;
  }

  /** Returns the value written, from the value read and the operands. A load has none. */
  public Expr written(Expr read, List<Expr> operands) {
    return switch (this) {
      case LOAD -> throw new IllegalStateException("a load writes nothing");
      case STORE, EXCHANGE -> operands.get(0);
      case FETCH_ADD -> Exprs.binary(Operator.ADD, read, operands.get(0));
      case FETCH_SUB -> Exprs.binary(Operator.SUB, read, operands.get(0));
      case FETCH_AND -> Exprs.binary(Operator.BIT_AND, read, operands.get(0));
      case FETCH_OR -> Exprs.binary(Operator.BIT_OR, read, operands.get(0));
      case FETCH_XOR -> Exprs.binary(Operator.BIT_XOR, read, operands.get(0));
      case COMPARE_EXCHANGE -> operands.get(1);
    };
  }
}
