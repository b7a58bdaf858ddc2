package org.viewfront.semantics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.semantics.Memory;

/**
 * Translates the expressions of one statement or property. C has only integers, while Event-B keeps
 * predicates and expressions apart, so each form is converted where the other is wanted.
 *
 * @param origin where errors are reported
 * @param valueRead the event's parameter for the value that it reads
 */
record Formulas(
    Transitions program, Memory memory, Symbols symbols, Origin origin, String valueRead) {

  String predicate(Expr e) {
    if (e instanceof Expr.Constant) {
      return Exprs.isTrue(e) ? "⊤" : "⊥";
    } else if (e instanceof Expr.Not not) {
      return "¬(" + predicate(not.operand()) + ")";
    } else if (e instanceof Expr.At at) {
      return isAt(
          at.thread(),
          program.points(at.thread()).stream()
              .filter(p -> p.labels().contains(at.label()))
              .toList());
    } else if (e instanceof Expr.Quantified quantified) {
      return quantified(quantified);
    } else if (e instanceof Expr.Memory assertion) {
      return assertion(assertion);
    } else if (e instanceof Expr.Binary b && b.operator().isConnective()) {
      return clause(b, b.left()) + symbol(b.operator()) + clause(b, b.right());
    } else if (e instanceof Expr.Binary b && b.operator().isComparison()) {
      return expression(b.left()) + symbol(b.operator()) + expression(b.right());
    }
    return expression(e) + " ≠ 0";
  }

  /** The thread rests at one of these points. */
  String isAt(int thread, List<Point> points) {
    String pc = "pc(" + symbols.threads().get(thread) + ")";
    String numbers =
        points.stream()
            .map(p -> String.valueOf(ProgramMachine.pc(p.number())))
            .collect(Collectors.joining(", "));
    return points.isEmpty()
        ? "⊥"
        : points.size() == 1 ? pc + " = " + numbers : pc + " ∈ {" + numbers + "}";
  }

  String expression(Expr e) {
    if (e instanceof Expr.Constant constant) {
      return Arithmetic.literal(constant.value());
    } else if (Exprs.isCondition(e)) {
      return Arithmetic.choice(predicate(e), "1", "0");
    } else if (e instanceof Expr.Choice c) {
      return Arithmetic.choice(
          predicate(c.condition()), expression(c.then()), expression(c.otherwise()));
    } else if (e instanceof Expr.Binary binary) {
      return arithmetic(binary);
    } else if (e instanceof Expr.Last last) {
      return "(" + defined("last", List.of(location(last.address()))) + ")";
    }
    return e instanceof Expr.ValueRead ? valueRead : symbols.of(e);
  }

  private String clause(Expr.Binary parent, Expr child) {
    boolean bare =
        child instanceof Expr.At
            || child instanceof Expr.Not
            || (child instanceof Expr.Binary b
                && (b.operator().isComparison()
                    || (b.operator() == parent.operator() && b.operator() != Operator.IMPLIES)));
    return bare ? predicate(child) : "(" + predicate(child) + ")";
  }

  private String operand(Expr e) {
    return e instanceof Expr.Binary && !Exprs.isCondition(e)
        ? "(" + expression(e) + ")"
        : expression(e);
  }

  private String arithmetic(Expr.Binary b) {
    String left = operand(b.left());
    String right = operand(b.right());
    String divisor = Exprs.isTrue(b.right()) ? right : Arithmetic.nonZero(right);
    String scale =
        b.right() instanceof Expr.Constant c && c.value() >= 0 && c.value() < 63
            ? Arithmetic.literal(1L << c.value())
            : Arithmetic.powerOfTwo(right);
    return switch (b.operator()) {
      case DIV -> left + " ÷ " + divisor;
      case MOD -> Arithmetic.remainder(left, divisor);
      case SHIFT_LEFT -> left + " ∗ " + scale;
      case SHIFT_RIGHT -> Arithmetic.floor(left, scale);
      case BIT_AND -> commonBits(b.left(), b.right());
      case BIT_OR -> "%s + %s − (%s)".formatted(left, right, commonBits(b.left(), b.right()));
      case BIT_XOR -> "%s + %s − 2 ∗ (%s)".formatted(left, right, commonBits(b.left(), b.right()));
      default -> left + symbol(b.operator()) + right;
    };
  }

  private String commonBits(Expr left, Expr right) {
    for (List<Expr> pair : List.of(List.of(left, right), List.of(right, left))) {
      if (pair.get(1) instanceof Expr.Constant mask) {
        return Arithmetic.masked(operand(pair.get(0)), mask.value());
      } else if (Exprs.isCondition(pair.get(1))) {
        return Arithmetic.choice(
            predicate(pair.get(1)), Arithmetic.masked(operand(pair.get(0)), 1), "0");
      }
    }
    throw program
        .flow()
        .error(
            origin,
            "Event-B has no bitwise operators; to be translated, one operand must be a constant or a condition");
  }

  private String quantified(Expr.Quantified q) {
    String form = q.universal() ? "∀%s·%s ⇒ (%s)" : "∃%s·%s ∧ (%s)";
    String v = symbols.of(q.variable());
    Expr elsewhere = Quantifiers.whenUnwritten(q.body(), q.variable());
    if (elsewhere.equals(q.body()) || !memory.defines("values")) {
      return form.formatted(v, v + " ∈ ℤ", predicate(q.body()));
    }
    String values = memory.expand("values()");
    String written = form.formatted(v, v + " ∈ " + values, predicate(q.body()));
    if (elsewhere instanceof Expr.Constant) {
      return Exprs.isTrue(elsewhere) == q.universal() ? written : predicate(elsewhere);
    }
    String others = form.formatted(v, v + " ∉ " + values, predicate(elsewhere));
    return "(" + written + (q.universal() ? ") ∧ (" : ") ∨ (") + others + ")";
  }

  private String assertion(Expr.Memory assertion) {
    List<String> arguments = new ArrayList<>();
    int locations = 0;
    int values = 0;
    for (char sort : assertion.kind().signature().toCharArray()) {
      arguments.add(
          switch (sort) {
            case 't' -> symbols.threads().get(assertion.thread());
            case 'x' -> location(assertion.addresses().get(locations++));
            default -> expression(assertion.values().get(values++));
          });
    }
    return defined(assertion.kind().word(), arguments);
  }

  private String defined(String name, List<String> arguments) {
    if (!memory.defines(name)) {
      throw program
          .flow()
          .error(origin, "the machine " + memory + " cannot evaluate " + name + "(...)");
    }
    return memory.expand(name + "(" + String.join(", ", arguments) + ")");
  }

  private String location(Address address) {
    if (address.isConstant()) {
      return symbols.locations().get(address.location());
    }
    String elements =
        IntStream.range(0, address.length())
            .mapToObj(i -> i + " ↦ " + symbols.locations().get(address.first() + i))
            .collect(Collectors.joining(", "));
    // An index out of range makes the assertion false by another conjunct; this only keeps it
    // total.
    return "{%s}(max({0, min({%d, %s})}))"
        .formatted(elements, address.length() - 1, expression(address.index()));
  }

  private static String symbol(Operator operator) {
    String symbol =
        switch (operator) {
          case IMPLIES -> "⇒";
          case OR -> "∨";
          case AND -> "∧";
          case EQ -> "=";
          case NE -> "≠";
          case LE -> "≤";
          case GE -> "≥";
          case SUB -> "−";
          case MUL -> "∗";
          default -> operator.symbol();
        };
    return " " + symbol + " ";
  }
}
