package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.litmus.Accesses.Action;
import org.viewfront.program.internal.litmus.Accesses.Place;
import org.viewfront.program.internal.litmus.Term.Kind;

/**
 * Emits what an expression does, and returns its value as a pure expression.
 *
 * <p>C does not sequence the operands of an operator or a call. A load can say how many of the
 * events just before it are not sequenced before it, so at most one operand may be more than a set
 * of independent loads: that one is emitted first. Throughout, {@code unordered} is the number of
 * events that the term's earlier siblings have emitted.
 */
final class TermCompiler {
  private final Code code;
  private final Layout layout;
  private final Accesses accesses;

  TermCompiler(Code code, Layout layout) {
    this.code = code;
    this.layout = layout;
    this.accesses = new Accesses(code, layout);
  }

  Expr value(Term term) {
    return value(term, 0, null);
  }

  /** Emits a term whose value nobody wants. */
  void effect(Term term) {
    if (term.kind() == Kind.CALL) {
      call(term, null);
    } else if (term.kind() == Kind.ASSIGN || term.kind() == Kind.POSTFIX) {
      assign(term, 0, false);
    } else {
      value(term);
    }
  }

  /** If the term is an access, {@code into} may take the value read, to save a temporary. */
  private Expr value(Term term, int unordered, Expr.@Nullable Register into) {
    return switch (term.kind()) {
      case NUMBER -> Exprs.constant(term.number());
      case NAME, ADDRESS -> name(term);
      case UNARY -> unary(term.token(), value(term.operand(0), unordered, null));
      case BINARY -> {
        List<Expr> values = values(term.token(), term.operands(), unordered);
        yield binary(term.token(), term.token().text(), values.get(0), values.get(1));
      }
      case SEQUENCED -> sequenced(term, value(term.operand(0), unordered, null));
      case ASSIGN, POSTFIX -> assign(term, unordered, term.kind() == Kind.POSTFIX);
      case LOAD -> {
        Term pointer = term.operand(0);
        Place place = place(pointer, value(offset(pointer)));
        Expr.Register result = into == null ? code.temporary() : into;
        accesses.emit(place, Action.load(term.orders(), unordered), result);
        yield result;
      }
      case CALL -> call(term, into == null ? code.temporary() : into);
    };
  }

  private List<Expr> values(Token operator, List<Term> terms, int unordered) {
    Expr[] values = new Expr[terms.size()];
    int first = 0;
    while (first < terms.size() - 1 && terms.get(first).flat()) {
      first++;
    }
    first = terms.get(first).flat() ? 0 : first;
    int events = unordered;
    for (int i = 0; i < terms.size(); i++) {
      int index = (first + i) % terms.size();
      Term term = terms.get(index);
      if (i > 0
          && term.events() != 0
          && (!term.flat() || terms.get(first).events() == Term.VARYING)) {
        throw code.error(
            operator,
            "C gives these operands no order, and they are more than loads; evaluate one in a statement of its own");
      }
      values[index] = value(term, events, null);
      events += Math.max(0, term.events());
    }
    return Arrays.asList(values);
  }

  private Expr name(Term term) {
    Expr.Register register = code.register(term.token().text());
    if (register == null) {
      return Exprs.constant(layout.pointerTo(layout.declare(term.token())));
    } else if (term.kind() == Kind.ADDRESS) {
      throw code.error(
          term.token(), "the address of a register can only be what a compare-exchange expects");
    }
    return register;
  }

  private static Expr unary(Token operator, Expr value) {
    return switch (operator.text()) {
      case "-" -> Exprs.wrapped(Exprs.binary(Operator.SUB, Exprs.ZERO, value));
      case "~" -> Exprs.binary(Operator.SUB, Exprs.constant(-1), value);
      case "!" -> Exprs.not(value);
      default -> value;
    };
  }

  private Expr binary(Token place, String symbol, Expr left, Expr right) {
    Operator operator = TermParser.operator(symbol);
    if (operator == Operator.DIV || operator == Operator.MOD) {
      code.faultUnless(Exprs.truth(right), place, "division by zero");
    } else if (operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT) {
      Expr defined =
          Exprs.and(
              Exprs.binary(Operator.GE, right, Exprs.ZERO),
              Exprs.binary(Operator.LT, right, Exprs.constant(Integer.SIZE)));
      code.faultUnless(defined, place, "the count of a shift is not from 0 to 31");
    }
    Expr exact = Exprs.binary(operator, left, right);
    return switch (operator) {
      case ADD, SUB, MUL, DIV, SHIFT_LEFT -> Exprs.wrapped(exact);
      default -> exact;
    };
  }

  private Expr sequenced(Term term, Expr first) {
    Token operator = term.token();
    Term second = term.operand(1);
    if (operator.is(",")) {
      return value(second);
    } else if (operator.is("?")) {
      return choice(first, second, term.operand(2), false);
    } else if (second.pure()) {
      return Exprs.binary(TermParser.operator(operator.text()), first, value(second));
    }
    boolean and = operator.is("&&");
    return choice(and ? first : Exprs.not(first), second, Term.number(operator, and ? 0 : 1), true);
  }

  private Expr choice(Expr condition, Term then, Term otherwise, boolean asTruth) {
    if (then.pure() && otherwise.pure()) {
      return Exprs.choice(condition, value(then), value(otherwise));
    }
    Expr.Register result = code.temporary();
    int skipThen = code.jumpUnless(condition);
    Expr value = value(then);
    code.assign(result, asTruth ? Exprs.truth(value) : value);
    int skipOtherwise = code.jump();
    code.aim(skipThen, code.here());
    code.assign(result, value(otherwise));
    code.aim(skipOtherwise, code.here());
    return result;
  }

  private Expr assign(Term term, int unordered, boolean givesOld) {
    Token operator = term.token();
    Term target = term.operand(0);
    if (target.kind() == Kind.LOAD) {
      return store(term, givesOld);
    }
    Expr.Register register = Objects.requireNonNull(code.register(target.token().text()));
    Expr.Register result = register;
    Expr value = value(term.operand(1), unordered, operator.is("=") ? register : null);
    if (givesOld) {
      result = code.temporary();
      code.assign(result, register);
    }
    if (!operator.is("=")) {
      code.assign(register, combined(operator, register, value));
    } else if (!(value instanceof Expr.Register same && same.index() == register.index())) {
      code.assign(register, value);
    }
    return result;
  }

  /** {@code *p = e} is a plain store, and {@code *p += e} a plain load and a plain store. */
  private Expr store(Term term, boolean givesOld) {
    Token operator = term.token();
    Term pointer = term.operand(0).operand(0);
    Term operand = term.operand(1);
    List<Expr> values = values(operator, List.of(offset(pointer), operand), 0);
    Place place = place(pointer, values.get(0));
    Expr value = values.get(1);
    Expr result = value;
    if (!operator.is("=")) {
      if (operand.events() != 0 && (operand.events() == Term.VARYING || pointer.events() != 0)) {
        throw code.error(
            operator, "C gives these accesses no order; evaluate the right side first");
      }
      Expr.Register old = code.temporary();
      accesses.emit(place, Action.load(List.of(), operand.events()), old);
      value = combined(operator, old, value);
      result = givesOld ? old : value;
    }
    accesses.emit(place, Action.plainStore(value), null);
    return result;
  }

  private Expr combined(Token assignment, Expr old, Expr operand) {
    String text = assignment.text();
    return binary(assignment, text.substring(0, text.length() - 1), old, operand);
  }

  private Expr call(Term term, Expr.@Nullable Register result) {
    Builtin builtin = Objects.requireNonNull(Builtin.named(term.token().text()));
    Operation operation = builtin.operation;
    if (result != null && (operation == null || operation == Operation.STORE)) {
      throw code.error(term.token(), term.token().text() + " has no value");
    }
    if (operation == Operation.COMPARE_EXCHANGE) {
      return compareExchange(term, builtin == Builtin.WEAK);
    } else if (operation != null) {
      Term operand =
          builtin.operands == 2
              ? term.operand(1)
              : Term.number(term.token(), builtin == Builtin.CLEAR ? 0 : 1);
      List<Expr> values = values(term.token(), List.of(offset(term.operand(0)), operand), 0);
      boolean wraps = operation == Operation.FETCH_ADD || operation == Operation.FETCH_SUB;
      Action action =
          new Action(
              operation,
              List.of(values.get(1)),
              term.orders(),
              new Node.Manner(0, false, wraps, Optional.empty()));
      accesses.emit(place(term.operand(0), values.get(0)), action, result);
    } else if (builtin == Builtin.ASSERT) {
      code.faultUnless(value(term.operand(0)), term.token(), "the assertion fails");
    } else if (builtin == Builtin.FENCE && term.orders().get(0).order() != MemoryOrder.RELAXED) {
      code.emit(new Node.Fence(code.site(), term.orders().get(0), code.here() + 1));
    }
    return result == null ? Exprs.ZERO : result;
  }

  /** Reads what is expected, plainly, and on failure writes there what was found instead. */
  private Expr compareExchange(Term term, boolean weak) {
    Term holder = term.operand(1);
    Expr.Register local =
        holder.kind() == Kind.ADDRESS ? code.register(holder.token().text()) : null;
    List<Term> operands = new ArrayList<>(List.of(offset(term.operand(0)), term.operand(2)));
    if (local == null) {
      operands.add(offset(holder));
    }
    List<Expr> values = values(term.token(), operands, 0);
    Place memory = local == null ? place(holder, values.get(2)) : null;
    Expr.Register expected = local == null ? code.temporary() : local;
    if (memory != null) {
      accesses.emit(memory, Action.load(List.of(), 0), expected);
    }
    Expr.Register found = code.temporary();
    Expr.Register succeeded = code.temporary();
    Node.Manner manner = new Node.Manner(0, weak, false, Optional.of(succeeded));
    Action action =
        new Action(
            Operation.COMPARE_EXCHANGE, List.of(expected, values.get(1)), term.orders(), manner);
    accesses.emit(place(term.operand(0), values.get(0)), action, found);
    int skip = code.jumpUnless(Exprs.not(succeeded));
    if (memory != null) {
      accesses.emit(memory, Action.plainStore(found), null);
    } else {
      code.assign(expected, found);
    }
    code.aim(skip, code.here());
    return succeeded;
  }

  /** Returns the variable that a pointer of the form {@code x} or {@code x + i} names. */
  private Layout.@Nullable Variable base(Term pointer) {
    Term first =
        pointer.kind() == Kind.BINARY && pointer.token().is("+") ? pointer.operand(0) : pointer;
    boolean named = first.kind() == Kind.NAME || first.kind() == Kind.ADDRESS;
    return named && code.register(first.token().text()) == null
        ? layout.declare(first.token())
        : null;
  }

  /** Returns the part of a pointer that must be evaluated. */
  private Term offset(Term pointer) {
    if (base(pointer) == null) {
      return pointer;
    }
    return pointer.kind() == Kind.BINARY ? pointer.operand(1) : Term.number(pointer.token(), 0);
  }

  private Place place(Term pointer, Expr offset) {
    Layout.Variable variable = base(pointer);
    if (variable == null
        && pointer.kind() == Kind.NAME
        && code.isNeverSet(pointer.token().text())) {
      throw code.error(
          pointer.token(), "`" + pointer.token().text() + "` is not a parameter of this thread");
    }
    return new Place(pointer.token(), variable, offset);
  }
}
