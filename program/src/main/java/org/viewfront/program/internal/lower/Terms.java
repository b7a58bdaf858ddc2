package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.syntax.Spelling;
import org.viewfront.program.internal.syntax.Term;
import org.viewfront.program.internal.syntax.Tree;

/**
 * Turns terms into expressions, as far as code and assertions agree. They differ in what they make
 * of a location, and of an operation that may be undefined.
 */
abstract class Terms {
  static final String VALUE = "a value";
  static final String LOCATION = "a location";

  final Context context;
  final Names names;

  Terms(Context context, @Nullable Home home) {
    this.context = context;
    this.names = new Names(context, home);
  }

  /** Notes that what follows is defined only if the condition holds. */
  abstract void require(Expr condition, int at, String otherwise);

  /** Resolves an operator, whose right operand may be evaluated only on a condition. */
  abstract Expr binary(Term.Binary term, Map<String, Meaning> scope);

  abstract Expr choice(Term.Choice term, Map<String, Meaning> scope);

  /** Resolves a location that is used as a value. */
  abstract Expr read(Names.Reference reference, Meaning.Shared location);

  /** Resolves the forms that only code or only assertions have. */
  abstract Expr special(Term term, Map<String, Meaning> scope);

  final Expr value(Term term, Map<String, Meaning> scope) {
    context.enter(term.at());
    Expr value;
    if (term instanceof Term.Literal literal) {
      value = Exprs.constant(literal.value());
    } else if (term instanceof Term.Name name
        && scope.get(name.text()) instanceof Meaning.Alias alias) {
      value = value(alias.term(), alias.scope());
    } else if (term instanceof Term.Name || term instanceof Term.Element) {
      value = named(names.reference(term, scope, VALUE));
    } else if (term instanceof Term.Not not) {
      value = Exprs.not(value(not.operand(), scope));
    } else if (term instanceof Term.Binary binary) {
      value = binary(binary, scope);
    } else if (term instanceof Term.Choice choice) {
      value = choice(choice, scope);
    } else if (term instanceof Term.Call call
        && context.globals.get(call.name()) instanceof Meaning.Define define) {
      value = expand(define.declaration(), call, scope);
    } else {
      value = special(term, scope);
    }
    context.leave();
    return value;
  }

  private Expr named(Names.Reference reference) {
    Meaning meaning = reference.meaning();
    Term.Name name = reference.name();
    if (meaning instanceof Meaning.Value value) {
      return value.expr();
    } else if (meaning instanceof Meaning.Shared location) {
      return read(reference, location);
    } else if (meaning instanceof Meaning.Ghosts ghosts) {
      return select(index(reference, ghosts.elements().size()), ghosts.elements(), name.at());
    } else if (meaning instanceof Meaning.Define define) {
      return expand(
          define.declaration(), new Term.Call(name.at(), name.text(), List.of()), Map.of());
    }
    throw names.mismatch(reference, VALUE);
  }

  Expr expand(Tree.Define define, Term.Call call, Map<String, Meaning> scope) {
    checkArity(call, define.parameters().size());
    context.expanded.add(call.name());
    Map<String, Meaning> inner = new HashMap<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      inner.put(
          define.parameters().get(i).text(), new Meaning.Alias(call.arguments().get(i), scope));
    }
    return value(define.body(), inner);
  }

  final void checkArity(Term.Call call, int expected) {
    context.spend(expected, call.at());
    if (call.arguments().size() != expected) {
      String takes = expected + (expected == 1 ? " argument" : " arguments");
      throw context.error(
          call.at(), "'" + call.name() + "' takes " + takes + ", not " + call.arguments().size());
    }
  }

  /** Applies an operator that evaluates both operands. */
  final Expr apply(Operator operator, Expr left, Expr right, int at) {
    if (operator == Operator.DIV || operator == Operator.MOD) {
      require(Exprs.truth(right), at, "division by zero");
    } else if (operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT) {
      require(Exprs.binary(Operator.GE, right, Exprs.ZERO), at, "shift by a negative count");
    }
    return Exprs.binary(operator, left, right);
  }

  /** Resolves the index of a reference, which is 0 for a scalar, and requires it to be in range. */
  final Expr index(Names.Reference reference, int length) {
    Term.Name name = reference.name();
    Term term = reference.index();
    if (term == null) {
      if (Names.isArray(reference.meaning())) {
        throw context.error(
            name.at(), "'" + name.text() + "' needs an index, as in '" + name.text() + "[0]'");
      }
      return Exprs.ZERO;
    }
    Expr index = value(term, reference.scope());
    Expr below = Exprs.binary(Operator.LT, index, Exprs.constant(length));
    Expr inRange = Exprs.and(Exprs.binary(Operator.GE, index, Exprs.ZERO), below);
    if (!Exprs.isTrue(inRange)) {
      require(inRange, term.at(), "the index of " + name.text() + " is outside 0.." + (length - 1));
    }
    return Exprs.isFalse(inRange) ? Exprs.ZERO : index;
  }

  Address address(Names.Reference reference, Meaning.Shared location) {
    Address whole = location.address();
    return location.array() ? whole.withIndex(index(reference, whole.length())) : whole;
  }

  /** Picks one of several options by an index that is in range. */
  final Expr select(Expr index, List<? extends Expr> options, int at) {
    if (index instanceof Expr.Constant constant) {
      return options.get((int) constant.value());
    }
    return context.spendOn(search(index, options, 0, options.size()), at);
  }

  private static Expr search(Expr index, List<? extends Expr> options, int from, int to) {
    if (to - from == 1) {
      return options.get(from);
    }
    int middle = (from + to) / 2;
    Expr low = Exprs.binary(Operator.LT, index, Exprs.constant(middle));
    return Exprs.choice(
        low, search(index, options, from, middle), search(index, options, middle, to));
  }

  static Expr.Memory.@Nullable Kind memoryAssertion(String word) {
    for (Expr.Memory.Kind kind : Expr.Memory.Kind.values()) {
      if (kind.word().equals(word)) {
        return kind;
      }
    }
    return null;
  }

  final InputException unknownCall(Term.Call call) {
    List<String> known = new ArrayList<>(List.of("assert", "fence", "while", "if"));
    for (Expr.Memory.Kind kind : Expr.Memory.Kind.values()) {
      known.add(kind.word());
    }
    known.addAll(context.globals.keySet());
    String hint = Spelling.hint(call.name(), known);
    if (call.name().endsWith("_fence")) {
      hint = "; a fence is written fence(order)";
    } else if (call.name().startsWith("atomic_")) {
      hint = "; an access is written x.load(order) or x.store(value, order)";
    }
    return context.error(
        call.at(), "there is no proc or define named '" + call.name() + "'" + hint);
  }
}
