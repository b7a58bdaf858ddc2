package org.viewfront.program.internal.litmus;

import java.util.List;
import org.viewfront.program.internal.flow.Ordering;

/**
 * An expression of C, with what its evaluation does to memory.
 *
 * @param token the name, the operator or the function
 * @param orders those of an access or fence
 * @param events how many memory events it has, or {@link #VARYING}
 * @param flat whether those are all loads, none of them sequenced before another
 * @param pure whether evaluating it needs no instruction
 */
record Term(
    Kind kind,
    Token token,
    int number,
    List<Term> operands,
    List<Ordering> orders,
    int depth,
    int events,
    boolean flat,
    boolean pure) {
  static final int VARYING = -1;

  enum Kind {
    NUMBER,
    NAME,
    /** {@code &name}. */
    ADDRESS,
    UNARY,
    BINARY,
    /** {@code &&}, {@code ||}, {@code ?:} or the comma: the first operand comes first. */
    SEQUENCED,
    /**
     * To a name or through a pointer; the token is {@code =}, {@code +=}, {@code ++} or the like.
     */
    ASSIGN,
    /** An assignment whose value is the old one. */
    POSTFIX,
    /** Atomic if it has an order. */
    LOAD,
    /** Any other function. */
    CALL
  }

  static Term number(Token token, int value) {
    return new Term(Kind.NUMBER, token, value, List.of(), List.of(), 1, 0, true, true);
  }

  static Term of(Kind kind, Token token, Term... operands) {
    return of(kind, token, List.of(operands), List.of());
  }

  static Term of(Kind kind, Token token, List<Term> operands, List<Ordering> orders) {
    int depth = 0;
    int events = 0;
    boolean flat = true;
    boolean pure = true;
    for (int i = 0; i < operands.size(); i++) {
      Term operand = operands.get(i);
      boolean conditional = kind == Kind.SEQUENCED && i > 0 && operand.events != 0;
      depth = Math.max(depth, operand.depth);
      events = plus(events, conditional ? VARYING : operand.events);
      flat &= operand.flat && !conditional;
      pure &= operand.pure;
    }
    int own = ownEvents(kind, token, operands);
    flat &= own == 0 || (kind == Kind.LOAD && events == 0);
    pure &= own == 0 && kind != Kind.ASSIGN && kind != Kind.POSTFIX && kind != Kind.CALL;
    pure &= kind != Kind.BINARY || !isPartial(token.text());
    return new Term(kind, token, 0, operands, orders, depth + 1, plus(events, own), flat, pure);
  }

  private static int ownEvents(Kind kind, Token token, List<Term> operands) {
    if (kind == Kind.CALL) {
      boolean throughMemory = operands.size() == 3 && operands.get(1).kind != Kind.ADDRESS;
      return throughMemory || operands.isEmpty() || token.is("assert") ? VARYING : 1;
    }
    if (kind == Kind.ASSIGN || kind == Kind.POSTFIX) {
      // The target has been counted as a load; a plain `=` stores instead, and the others besides.
      return operands.get(0).kind != Kind.LOAD ? 0 : token.is("=") ? VARYING : 1;
    }
    return kind == Kind.LOAD ? 1 : 0;
  }

  private static boolean isPartial(String operator) {
    return operator.equals("/")
        || operator.equals("%")
        || operator.equals("<<")
        || operator.equals(">>");
  }

  private static int plus(int a, int b) {
    return a == VARYING || b == VARYING ? VARYING : a + b;
  }

  Term operand(int index) {
    return operands.get(index);
  }
}
