package org.viewfront.program.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Operator;

/** Parses expressions by precedence climbing. */
final class TermParser {
  /** A longer run of one associative operator is balanced, so that its length is not its depth. */
  private static final int LONG_RUN = 16;

  private static final int UNARY = 13;
  private static final Map<String, Operator> OPERATORS = operators();

  private final Cursor in;
  private final List<Term.Call> calls = new ArrayList<>();

  TermParser(Cursor in) {
    this.in = in;
  }

  private static Map<String, Operator> operators() {
    Map<String, Operator> operators = new HashMap<>();
    for (Operator operator : Operator.values()) {
      operators.put(operator.symbol(), operator);
    }
    return operators;
  }

  static @Nullable Operator operator(String symbol) {
    return OPERATORS.get(symbol);
  }

  /** Returns the calls in all that this parser has read. */
  List<Term.Call> calls() {
    return calls;
  }

  Term term() {
    return term(0);
  }

  private Term term(int weakest) {
    in.enter();
    Term left = prefixed();
    while (true) {
      Operator operator = operator(in.peek().text());
      if (operator != null && operator.precedence() >= weakest) {
        left = run(left, operator);
      } else if (weakest <= Operator.CHOICE_PRECEDENCE && in.accept("?")) {
        Term then = term(0);
        in.expect(":");
        left = new Term.Choice(left.at(), left, then, term(Operator.CHOICE_PRECEDENCE));
      } else {
        in.leave();
        return left;
      }
    }
  }

  private Term run(Term first, Operator operator) {
    List<Term> operands = new ArrayList<>();
    operands.add(first);
    while (in.accept(operator.symbol())) {
      operands.add(term(operator.precedence() + (operator == Operator.IMPLIES ? 0 : 1)));
    }
    return join(operator, operands);
  }

  private static Term join(Operator operator, List<Term> operands) {
    int size = operands.size();
    if (size > LONG_RUN && isAssociative(operator)) {
      Term left = join(operator, operands.subList(0, size / 2));
      return new Term.Binary(
          left.at(), operator, left, join(operator, operands.subList(size / 2, size)));
    }
    Term joined = operands.get(0);
    for (int i = 1; i < size; i++) {
      joined = new Term.Binary(joined.at(), operator, joined, operands.get(i));
    }
    return joined;
  }

  private static boolean isAssociative(Operator operator) {
    return switch (operator) {
      case AND, OR, ADD, MUL, BIT_AND, BIT_OR, BIT_XOR -> true;
      default -> false;
    };
  }

  private Term prefixed() {
    int at = in.peek().start();
    if (in.accept("!")) {
      return new Term.Not(at, term(UNARY));
    } else if (in.accept("-")) {
      return new Term.Binary(at, Operator.SUB, new Term.Literal(at, 0), term(UNARY));
    } else if (in.accept("~")) {
      return new Term.Binary(at, Operator.SUB, new Term.Literal(at, -1), term(UNARY));
    } else if (in.accept("+")) {
      return term(UNARY);
    } else if (in.peek().is("forall") || in.peek().is("exists")) {
      return quantified(at, in.next().is("forall"));
    } else if (in.accept("(")) {
      Term inner = term(0);
      in.expect(")");
      return inner;
    } else if (in.peek().is("true") || in.peek().is("false")) {
      return new Term.Literal(at, in.next().is("true") ? 1 : 0);
    } else if (in.peek().kind() == Token.Kind.NUMBER) {
      return new Term.Literal(at, number(in.next()));
    } else if (in.peek().is("&") || in.peek().is("*")) {
      throw in.error(
          "there are no pointers; an access is written x.load(order) or x.store(value, order)");
    }
    return named();
  }

  /** Parses {@code i, j in from..to, k: body}. A range becomes a guard on the names before it. */
  private Term quantified(int at, boolean universal) {
    List<Term.Name> variables = new ArrayList<>();
    do {
      in.enter();
      variables.add(in.name("a variable"));
    } while (in.accept(","));
    Tree.Range range = in.accept("in") ? range(variables) : null;
    Term body;
    if (in.accept(",")) {
      body = quantified(at, universal);
    } else {
      in.expect(":");
      body = term(0);
    }
    for (int i = variables.size() - 1; i >= 0; i--) {
      Term.Name variable = variables.get(i);
      if (range != null) {
        Term above = new Term.Binary(at, Operator.LE, range.from(), variable);
        Term below = new Term.Binary(at, Operator.LE, variable, range.to());
        Term within = new Term.Binary(at, Operator.AND, above, below);
        body = new Term.Binary(at, universal ? Operator.IMPLIES : Operator.AND, within, body);
      }
      body = new Term.Quantified(at, universal, variable, body);
      in.leave();
    }
    return body;
  }

  private Tree.Range range(List<Term.Name> variables) {
    int start = in.position();
    Term from = term(0);
    in.expect("..");
    Term to = term(0);
    for (int back = start - in.position(); back < 0; back++) {
      Token token = in.peek(back);
      boolean isMember = in.peek(back - 1).is(".") || in.peek(back - 1).is("@");
      for (Term.Name variable : variables) {
        if (!isMember && token.is(variable.text())) {
          throw in.error(
              token.start(), "'" + variable.text() + "' cannot stand in its own range; rename it");
        }
      }
    }
    return new Tree.Range(from, to);
  }

  private long number(Token token) {
    String text = token.text();
    int radix =
        text.startsWith("0x") || text.startsWith("0X") ? 16 : text.startsWith("0b") ? 2 : 10;
    String digits = radix == 10 ? text : text.substring(2);
    boolean valid = !digits.isEmpty();
    for (int i = 0; i < digits.length(); i++) {
      valid &= Character.digit(digits.charAt(i), radix) >= 0;
    }
    if (!valid || (in.peek().is(".") && in.peek(1).kind() == Token.Kind.NUMBER)) {
      throw in.error(
          token.start(), "this is not an integer; write digits alone, as in 42, 0x2A or 0b101010");
    }
    if (radix == 10 && text.length() > 1 && text.charAt(0) == '0') {
      throw in.error(
          token.start(), "C would read '" + text + "' as octal; leave out the leading 0");
    }
    try {
      return Long.parseLong(digits, radix);
    } catch (NumberFormatException e) {
      throw in.error(token.start(), "this number does not fit in 64 bits");
    }
  }

  /** Parses a name with what may follow it: arguments, an index, a member, a label, a prime. */
  private Term named() {
    int from = in.position();
    int at = in.peek().start();
    Term.Name name = in.accept("self") ? new Term.Name(at, "self") : in.name("an expression");
    if (name.text().equals("std") && in.peek().is(":") && in.peek(1).is(":")) {
      throw in.error(at, "leave out 'std::', and write an order as one word, such as 'acquire'");
    }
    if (in.accept("(")) {
      Term.Call call = new Term.Call(at, name.text(), list(")"));
      in.expect(")");
      calls.add(call);
      return call;
    }
    Term term = name;
    if (in.accept("[")) {
      term = new Term.Element(at, name, term(0));
      in.expect("]");
    }
    if (in.accept("@")) {
      return new Term.LabelOf(at, term, in.name("a label"));
    }
    if (in.accept(".")) {
      Term.Name member = in.name("an operation or a register");
      if (in.accept("(")) {
        List<Term> arguments = list(")");
        int close = in.expect(")").start();
        return new Term.Access(at, in.since(from), term, member, arguments, close);
      }
      term = new Term.RegisterOf(at, term, member);
    }
    return in.accept("'") ? new Term.Primed(at, term) : term;
  }

  /** Parses terms between commas, up to but not including the closing bracket. */
  List<Term> list(String close) {
    List<Term> terms = new ArrayList<>();
    if (!in.peek().is(close)) {
      do {
        terms.add(term(0));
      } while (in.accept(",") && !(close.equals("}") && in.peek().is(close)));
    }
    return terms;
  }
}
