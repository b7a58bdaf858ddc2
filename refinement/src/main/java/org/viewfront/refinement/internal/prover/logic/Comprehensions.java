package org.viewfront.refinement.internal.prover.logic;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.not;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventb.core.ast.BoundIdentifier;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.QuantifiedExpression;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.prover.syntax.Scope;
import org.viewfront.refinement.internal.smt.Term;

/** Translates set comprehension, lambda, and quantified union and intersection. */
final class Comprehensions {
  private final Universe universe;
  private final Translator translator;

  Comprehensions(Universe universe, Translator translator) {
    this.universe = universe;
    this.translator = translator;
  }

  SetValue of(QuantifiedExpression e, Scope<Value> scope) {
    Type element = e.getType().getBaseType();
    return switch (e.getTag()) {
      case Formula.QUNION -> SetValue.of(element, x -> some(e, scope, s -> s.set().has(x)));
      case Formula.QINTER ->
          SetValue.of(element, x -> not(some(e, scope, s -> not(s.set().has(x)))));
      default -> comprehension(e, scope);
    };
  }

  private SetValue comprehension(QuantifiedExpression e, Scope<Value> scope) {
    Type element = e.getType().getBaseType();
    Expression result = e.getExpression();
    int count = e.getBoundIdentDecls().length;
    if (isPattern(result, count)) {
      return SetValue.of(
          element, x -> translator.formula(e.getPredicate(), match(result, x, scope)));
    } else if (result.getTag() == Formula.MAPSTO
        && isPattern(Formulas.expression(result, 0), count)) {
      return lambda(e, scope);
    }
    Type tuples =
        Formulas.types(e.getBoundIdentDecls()).stream().reduce(Formulas::product).orElseThrow();
    SetValue indices =
        SetValue.of(
            tuples, t -> translator.formula(e.getPredicate(), scope.with(untuple(t, count))));
    return SetValue.of(element, x -> some(e, scope, y -> universe.same(x, y)))
        .madeBy(Formula.CSET, indices);
  }

  private SetValue lambda(QuantifiedExpression e, Scope<Value> scope) {
    Expression pattern = Formulas.expression(e.getExpression(), 0);
    Expression body = Formulas.expression(e.getExpression(), 1);
    UnaryOperator<Value> map = x -> translator.value(body, match(pattern, x, scope));
    return SetValue.of(
            e.getType().getBaseType(),
            p ->
                and(
                    translator.formula(e.getPredicate(), match(pattern, p.left(), scope)),
                    universe.same(p.right(), map.apply(p.left()))))
        .picking(map);
  }

  /** Says that some value which the expression takes passes the test. */
  private Term some(QuantifiedExpression e, Scope<Value> scope, Function<Value, Term> test) {
    return universe.exists(
        Formulas.types(e.getBoundIdentDecls()),
        values -> {
          Scope<Value> inner = scope.with(values);
          return and(
              translator.formula(e.getPredicate(), inner),
              test.apply(translator.value(e.getExpression(), inner)));
        });
  }

  /** Tells whether the expression is a tuple of all the declared identifiers, each once. */
  private static boolean isPattern(Expression e, int count) {
    List<Integer> indices =
        leaves(e)
            .map(l -> l instanceof BoundIdentifier b ? b.getBoundIndex() : -1)
            .sorted()
            .toList();
    return indices.equals(IntStream.range(0, count).boxed().toList());
  }

  private static Stream<Expression> leaves(Expression e) {
    return e.getTag() == Formula.MAPSTO
        ? Formulas.expressions(e).stream().flatMap(Comprehensions::leaves)
        : Stream.of(e);
  }

  private static Scope<Value> match(Expression pattern, Value value, Scope<Value> scope) {
    Value[] declared = new Value[(int) leaves(pattern).count()];
    bind(pattern, value, declared);
    return scope.with(List.of(declared));
  }

  private static void bind(Expression pattern, Value value, Value[] declared) {
    if (pattern instanceof BoundIdentifier bound) {
      declared[declared.length - 1 - bound.getBoundIndex()] = value;
    } else {
      bind(Formulas.expression(pattern, 0), value.left(), declared);
      bind(Formulas.expression(pattern, 1), value.right(), declared);
    }
  }

  private static List<Value> untuple(Value tuple, int count) {
    if (count == 1) {
      return List.of(tuple);
    }
    List<Value> parts = new ArrayList<>(untuple(tuple.left(), count - 1));
    parts.add(tuple.right());
    return parts;
  }
}
