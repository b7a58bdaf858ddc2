package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Ordering;
import org.viewfront.program.internal.litmus.Term.Kind;
import org.viewfront.program.internal.syntax.Limits;

/** Parses the expressions of one thread, and notes the names in them. */
final class TermParser {
  private static final Map<String, Operator> OPERATORS = new HashMap<>();
  private static final Set<String> ASSIGNMENTS =
      Set.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=");
  private static final Set<String> KEYWORDS =
      Set.of("if", "else", "while", "do", "for", "break", "continue", "return");
  private static final Set<String> UNSUPPORTED =
      Set.of(
          "goto", "switch", "case", "struct", "union", "enum", "typedef", "sizeof", "float",
          "double");

  static {
    for (Operator operator : Operator.values()) {
      OPERATORS.put(operator.symbol(), operator);
    }
  }

  private final Tokens in;
  private final ThreadText thread;

  TermParser(Tokens in, ThreadText thread) {
    this.in = in;
    this.thread = thread;
  }

  static Operator operator(String symbol) {
    return Objects.requireNonNull(OPERATORS.get(symbol));
  }

  Term expression() {
    Term term = assignment();
    while (in.at(",")) {
      term = checked(Term.of(Kind.SEQUENCED, in.take(), term, assignment()));
    }
    return term;
  }

  Term assignment() {
    in.enter();
    Term term = binary(0);
    if (in.at("?")) {
      Token mark = in.take();
      Term then = expression();
      in.expect(":");
      term = checked(Term.of(Kind.SEQUENCED, mark, term, then, assignment()));
    } else if (ASSIGNMENTS.contains(in.peek().text())) {
      term = assign(Kind.ASSIGN, in.take(), term, assignment());
    }
    in.leave();
    return term;
  }

  Term assign(Kind kind, Token operator, Term target, Term value) {
    if (target.kind() == Kind.NAME) {
      thread.assigned.add(target.token().text());
    } else if (target.kind() != Kind.LOAD || !target.orders().isEmpty()) {
      throw in.error(operator, "only a variable, `*p` or `a[i]` can be assigned");
    }
    return checked(Term.of(kind, operator, target, value));
  }

  private Term binary(int weakest) {
    Term left = unary();
    Operator operator = OPERATORS.get(in.peek().text());
    while (operator != null && operator.precedence() >= weakest) {
      Kind kind = operator.isConnective() ? Kind.SEQUENCED : Kind.BINARY;
      left = checked(Term.of(kind, in.take(), left, binary(operator.precedence() + 1)));
      operator = OPERATORS.get(in.peek().text());
    }
    return left;
  }

  private Term unary() {
    if (in.at("(") && in.isType(1)) {
      return cast();
    }
    Token first = in.peek();
    return switch (first.text()) {
      case "-", "+", "!", "~" -> checked(Term.of(Kind.UNARY, in.take(), operand()));
      case "*" -> checked(Term.of(Kind.LOAD, in.take(), operand()));
      case "&" -> addressOf(in.take(), operand());
      case "++", "--" -> assign(Kind.ASSIGN, in.take(), operand(), Term.number(first, 1));
      default -> postfix();
    };
  }

  private Term operand() {
    in.enter();
    Term term = unary();
    in.leave();
    return term;
  }

  /** Only a cast to a narrower type changes a value. */
  private Term cast() {
    Token open = in.take();
    int start = in.position();
    in.skipType();
    String type = in.since(start).text();
    in.expect(")");
    Term value = operand();
    if (type.contains("*")) {
      return value;
    } else if (type.contains("bool") || type.contains("_Bool")) {
      return apply("!=", open, value, 0);
    }
    boolean oneByte = type.contains("char") || type.contains("int8_t");
    if (!oneByte && !type.contains("short") && !type.contains("int16_t")) {
      return value;
    }
    int size = 1 << (oneByte ? Byte.SIZE : Short.SIZE);
    int sign = type.contains("unsigned") || type.contains("uint") ? 0 : size / 2;
    return apply("-", open, apply("^", open, apply("&", open, value, size - 1), sign), sign);
  }

  private Term apply(String symbol, Token place, Term left, int right) {
    Token operator = new Token(symbol, place.at(), place.end());
    return checked(Term.of(Kind.BINARY, operator, left, Term.number(place, right)));
  }

  private Term addressOf(Token ampersand, Term target) {
    if (target.kind() == Kind.NAME) {
      return Term.of(Kind.ADDRESS, target.token());
    } else if (target.kind() == Kind.LOAD && target.orders().isEmpty()) {
      return target.operand(0);
    }
    throw in.error(ampersand, "this has no address");
  }

  private Term postfix() {
    Term term = primary();
    while (true) {
      Token next = in.peek();
      if (in.accept("[")) {
        Term sum = Term.of(Kind.BINARY, new Token("+", next.at(), next.end()), term, expression());
        term = checked(Term.of(Kind.LOAD, next, sum));
        in.expect("]");
      } else if (next.is("++") || next.is("--")) {
        term = assign(Kind.POSTFIX, in.take(), term, Term.number(next, 1));
      } else if (next.is(".") || next.is("->")) {
        throw in.error(next, "structures are not supported; use a location for each member");
      } else {
        return term;
      }
    }
  }

  private Term primary() {
    Token first = in.peek();
    if (first.isNumber()) {
      return Term.number(first, in.number());
    } else if (in.accept("(")) {
      Term term = expression();
      in.expect(")");
      return term;
    } else if (first.is("true") || first.is("false") || first.is("NULL")) {
      return Term.number(in.take(), first.is("true") ? 1 : 0);
    }
    Token name = name("an expression");
    if (in.accept("(")) {
      return call(name);
    }
    thread.mentioned.add(name.text());
    return Term.of(Kind.NAME, name);
  }

  Token name(String what) {
    String word = in.peek().text();
    if (UNSUPPORTED.contains(word)) {
      throw in.error(in.peek(), "`" + word + "` is not supported in a litmus test");
    } else if (KEYWORDS.contains(word) || word.startsWith("memory_order_")) {
      throw in.expected(what);
    }
    return in.word(what);
  }

  private Term call(Token name) {
    Builtin builtin = Builtin.named(name.text());
    if (builtin == null) {
      throw in.error(
          name, "unknown function `" + name.text() + "`; a test may call those of <stdatomic.h>");
    }
    List<Term> operands = new ArrayList<>();
    for (int i = 0; i < builtin.operands; i++) {
      if (i > 0) {
        in.expect(",");
      }
      operands.add(assignment());
    }
    List<Ordering> orders = new ArrayList<>();
    for (int i = 0; i < builtin.orders; i++) {
      if (operands.isEmpty() || name.text().endsWith("_explicit")) {
        if (!operands.isEmpty()) {
          in.expect(",");
        }
        orders.add(order(i == 1 ? Builtin.LOAD : builtin));
      } else {
        orders.add(new Ordering(MemoryOrder.SEQ_CST, in.peek().at(), in.peek().at()));
      }
    }
    in.expect(")");
    return builtin == Builtin.KILL_DEPENDENCY
        ? operands.get(0)
        : checked(Term.of(builtin == Builtin.LOAD ? Kind.LOAD : Kind.CALL, name, operands, orders));
  }

  /** As in herd, consume orders nothing, and an access ignores the half that it cannot have. */
  private Ordering order(Builtin builtin) {
    boolean load = builtin.operation == Operation.LOAD;
    boolean store = builtin.operation == Operation.STORE;
    MemoryOrder order =
        switch (in.peek().text()) {
          case "memory_order_relaxed", "memory_order_consume" -> MemoryOrder.RELAXED;
          case "memory_order_acquire" -> store ? MemoryOrder.RELAXED : MemoryOrder.ACQUIRE;
          case "memory_order_release" -> load ? MemoryOrder.RELAXED : MemoryOrder.RELEASE;
          case "memory_order_acq_rel" ->
              load ? MemoryOrder.ACQUIRE : store ? MemoryOrder.RELEASE : MemoryOrder.ACQ_REL;
          case "memory_order_seq_cst" -> MemoryOrder.SEQ_CST;
          default -> throw in.expected("a memory order, such as memory_order_relaxed");
        };
    Token word = in.take();
    return new Ordering(order, word.at(), word.end());
  }

  private Term checked(Term term) {
    if (term.depth() > Limits.NESTING) {
      throw in.error(
          term.token(),
          "this expression is deeper than the limit of " + Limits.NESTING + " levels");
    }
    return term;
  }
}
