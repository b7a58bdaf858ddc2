package org.viewfront.refinement.internal.prover.logic;

import static org.viewfront.refinement.internal.prover.syntax.Formulas.expression;
import static org.viewfront.refinement.internal.prover.syntax.Formulas.predicate;
import static org.viewfront.refinement.internal.smt.Terms.FALSE;
import static org.viewfront.refinement.internal.smt.Terms.ONE;
import static org.viewfront.refinement.internal.smt.Terms.TRUE;
import static org.viewfront.refinement.internal.smt.Terms.ZERO;
import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.atMost;
import static org.viewfront.refinement.internal.smt.Terms.ifThenElse;
import static org.viewfront.refinement.internal.smt.Terms.implies;
import static org.viewfront.refinement.internal.smt.Terms.less;
import static org.viewfront.refinement.internal.smt.Terms.minus;
import static org.viewfront.refinement.internal.smt.Terms.not;
import static org.viewfront.refinement.internal.smt.Terms.number;
import static org.viewfront.refinement.internal.smt.Terms.or;
import static org.viewfront.refinement.internal.smt.Terms.plus;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eventb.core.ast.BoundIdentifier;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.ExtendedExpression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.IntegerLiteral;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.QuantifiedExpression;
import org.eventb.core.ast.QuantifiedPredicate;
import org.eventb.core.ast.RelationalPredicate;
import org.eventb.core.ast.Type;
import org.eventb.core.ast.extension.IExtendedFormula;
import org.jspecify.annotations.Nullable;
import org.viewfront.refinement.internal.prover.logic.Universe.End;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.prover.syntax.Scope;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * Evaluates Rodin's formulas symbolically in a universe. Where a formula is not well-defined its
 * translation has some value, on which the truth of a well-defined sequent does not depend.
 */
final class Translator {
  private static final int LARGEST_UNROLLED_POWER = 16;

  private final Universe universe;
  private final Sets sets;
  private final Relations relations;
  private final Comprehensions comprehensions;
  private final Facts facts;
  private final boolean unfolding;
  private final Map<Expression, Value> closed = new HashMap<>();

  /** Makes a translator that, if unfolding, puts the definition of a set in place of its name. */
  Translator(Universe universe, Facts facts, boolean unfolding) {
    this.universe = universe;
    this.sets = universe.sets;
    this.relations = universe.relations;
    this.comprehensions = new Comprehensions(universe, this);
    this.facts = facts;
    this.unfolding = unfolding;
  }

  Term formula(Predicate p, Scope<Value> scope) {
    universe.spend(1);
    return switch (p.getTag()) {
      case Formula.BTRUE -> TRUE;
      case Formula.BFALSE -> FALSE;
      case Formula.NOT -> not(formula(predicate(p, 0), scope));
      case Formula.LAND -> and(formulas(p, scope));
      case Formula.LOR -> or(formulas(p, scope));
      case Formula.LIMP -> {
        Term premise = formula(predicate(p, 0), scope);
        yield premise.is(Term.Op.FALSE) ? TRUE : implies(premise, formula(predicate(p, 1), scope));
      }
      case Formula.LEQV -> {
        List<Term> sides = formulas(p, scope);
        yield and(implies(sides.get(0), sides.get(1)), implies(sides.get(1), sides.get(0)));
      }
      case Formula.FORALL, Formula.EXISTS -> quantified((QuantifiedPredicate) p, scope);
      case Formula.KFINITE -> universe.finite(set(p, 0, scope));
      case Formula.KPARTITION -> partition(p, scope);
      default ->
          p instanceof RelationalPredicate
              ? comparison(p.getTag(), value(p, 0, scope), value(p, 1, scope))
              : extension(p, p.getFactory().makeBooleanType(), scope).term();
    };
  }

  private List<Term> formulas(Predicate parent, Scope<Value> scope) {
    return Formulas.predicates(parent).stream().map(p -> formula(p, scope)).toList();
  }

  private Term quantified(QuantifiedPredicate p, Scope<Value> scope) {
    Term bounded = boundedness(p, scope);
    if (bounded != null) {
      return bounded;
    }
    List<Type> types = Formulas.types(p.getBoundIdentDecls());
    return p.getTag() == Formula.EXISTS
        ? universe.written(types, xs -> formula(p.getPredicate(), scope.with(xs)))
        : not(universe.written(types, xs -> not(formula(p.getPredicate(), scope.with(xs)))));
  }

  /** Knows {@code ∃b·∀x·x∈S ⇒ b≤x} and its mirror image, which min and max need of a set. */
  private @Nullable Term boundedness(QuantifiedPredicate p, Scope<Value> scope) {
    if (p.getTag() != Formula.EXISTS
        || p.getBoundIdentDecls().length != 1
        || !(p.getPredicate() instanceof QuantifiedPredicate inner)
        || inner.getTag() != Formula.FORALL
        || inner.getBoundIdentDecls().length != 1
        || inner.getPredicate().getTag() != Formula.LIMP) {
      return null;
    }
    Predicate member = predicate(inner.getPredicate(), 0);
    Predicate order = predicate(inner.getPredicate(), 1);
    if (member.getTag() != Formula.IN
        || (order.getTag() != Formula.LE && order.getTag() != Formula.GE)
        || !isBound(member.getChild(0), 0)
        || !isBound(order.getChild(0), 1)
        || !isBound(order.getChild(1), 0)
        || Arrays.stream(member.getChild(1).getBoundIdentifiers())
            .anyMatch(b -> b.getBoundIndex() < 2)) {
      return null;
    }
    SetValue set = value(expression(member, 1).shiftBoundIdentifiers(-2), scope).set();
    return universe.bounded(set, order.getTag() == Formula.LE ? End.LOW : End.HIGH);
  }

  private static boolean isBound(Formula<?> formula, int index) {
    return formula instanceof BoundIdentifier bound && bound.getBoundIndex() == index;
  }

  private Term partition(Predicate p, Scope<Value> scope) {
    List<SetValue> all = values(p, scope).stream().map(Value::set).toList();
    List<SetValue> parts = all.subList(1, all.size());
    Term holds = sets.partition(all.get(0), parts);
    universe.partition(holds, all.get(0), parts);
    return holds;
  }

  private Term comparison(int tag, Value left, Value right) {
    if (left instanceof SetValue one && right instanceof SetValue other) {
      universe.compare(List.of(one, other));
    }
    return switch (tag) {
      case Formula.EQUAL -> universe.same(left, right);
      case Formula.NOTEQUAL -> not(universe.same(left, right));
      case Formula.LT -> less(left.term(), right.term());
      case Formula.LE -> atMost(left.term(), right.term());
      case Formula.GT -> less(right.term(), left.term());
      case Formula.GE -> atMost(right.term(), left.term());
      case Formula.IN -> right.set().has(left);
      case Formula.NOTIN -> not(right.set().has(left));
      case Formula.SUBSETEQ -> sets.subset(left.set(), right.set());
      case Formula.NOTSUBSETEQ -> not(sets.subset(left.set(), right.set()));
      case Formula.SUBSET -> properSubset(left.set(), right.set());
      case Formula.NOTSUBSET -> not(properSubset(left.set(), right.set()));
      default -> throw new Untranslatable("unknown comparison " + tag);
    };
  }

  private Term properSubset(SetValue part, SetValue whole) {
    return and(sets.subset(part, whole), not(sets.subset(whole, part)));
  }

  Value value(Expression e, Scope<Value> scope) {
    if (!e.isWellFormed()) {
      return compute(e, scope);
    }
    Value value = closed.get(e);
    if (value == null) {
      value = compute(e, Scope.empty());
      closed.put(e, value);
      if (value instanceof SetValue set) {
        universe.mention(set);
      }
    }
    return value;
  }

  private Value value(Formula<?> parent, int index, Scope<Value> scope) {
    return value(expression(parent, index), scope);
  }

  private SetValue set(Formula<?> parent, int index, Scope<Value> scope) {
    return value(parent, index, scope).set();
  }

  private List<Value> values(Formula<?> parent, Scope<Value> scope) {
    return Formulas.expressions(parent).stream().map(e -> value(e, scope)).toList();
  }

  private Value compute(Expression e, Scope<Value> scope) {
    universe.spend(1);
    if (e instanceof BoundIdentifier bound) {
      return scope.get(bound);
    } else if (e.getTag() != Formula.CPROD
        && e.getTag() != Formula.POW
        && e.getTag() != Formula.REL
        && e.isATypeExpression()) {
      return sets.all(e.getType().getBaseType());
    } else if (e instanceof FreeIdentifier identifier) {
      return identifier(identifier);
    } else if (e instanceof QuantifiedExpression quantified) {
      return comprehensions.of(quantified, scope);
    } else if (e instanceof ExtendedExpression) {
      return extension(e, e.getType(), scope);
    } else if (e.getTag() == Formula.KBOOL) {
      return Value.of(formula(predicate(e, 0), scope));
    }
    List<Value> of = values(e, scope);
    return switch (e.getTag()) {
      case Formula.MAPSTO -> Value.pair(of.get(0), of.get(1));
      case Formula.FUNIMAGE -> relations.apply(of.get(0).set(), of.get(1));
      default -> e.getType() instanceof PowerSetType ? setOperator(e, of) : Value.of(scalar(e, of));
    };
  }

  private Value identifier(FreeIdentifier identifier) {
    Expression definition = unfolding ? facts.definition(identifier) : null;
    Type type = identifier.getType();
    if (definition != null) {
      return value(definition, Scope.empty());
    } else if (facts.isFunction(identifier)) {
      return universe.unknownFunction(type.getBaseType());
    } else if (facts.isConverseOfFunction(identifier)) {
      return relations.converse(
          universe.unknownFunction(Formulas.product(type.getTarget(), type.getSource())));
    }
    return universe.unknown(type);
  }

  private Value extension(Formula<?> formula, Type result, Scope<Value> scope) {
    if (!(formula instanceof IExtendedFormula extended)) {
      throw new Untranslatable("the prover does not know the predicate " + formula);
    }
    List<Object> key = new ArrayList<>(List.of(extended.getExtension().getId(), result));
    List<Value> operands = new ArrayList<>();
    for (Expression operand : extended.getChildExpressions()) {
      key.add(operand.getType());
      operands.add(value(operand, scope));
    }
    for (Predicate operand : extended.getChildPredicates()) {
      key.add(Formula.KBOOL);
      operands.add(Value.of(formula(operand, scope)));
    }
    return universe.uninterpreted(key, operands, result);
  }

  private Term scalar(Expression e, List<Value> of) {
    return switch (e.getTag()) {
      case Formula.INTLIT -> number(((IntegerLiteral) e).getValue());
      case Formula.TRUE -> TRUE;
      case Formula.FALSE -> FALSE;
      case Formula.PLUS -> of.stream().map(Value::term).reduce(ZERO, Terms::plus);
      case Formula.MUL -> of.stream().map(Value::term).reduce(ONE, Terms::times);
      case Formula.MINUS -> minus(of.get(0).term(), of.get(1).term());
      case Formula.UNMINUS -> minus(ZERO, of.get(0).term());
      case Formula.DIV -> Terms.quotient(of.get(0).term(), of.get(1).term());
      case Formula.MOD -> Terms.modulo(of.get(0).term(), of.get(1).term());
      case Formula.EXPN -> power(of.get(0).term(), of.get(1).term());
      case Formula.KCARD -> universe.cardinality(of.get(0).set());
      case Formula.KMIN -> extreme(of.get(0).set(), End.LOW);
      case Formula.KMAX -> extreme(of.get(0).set(), End.HIGH);
      default -> throw new Untranslatable("the prover does not know the operator of " + e);
    };
  }

  private Term power(Term base, Term exponent) {
    int most =
        base.is(Term.Op.NUMBER) && base.number().bitLength() <= 64 ? 1024 : LARGEST_UNROLLED_POWER;
    if (exponent.is(Term.Op.NUMBER)
        && exponent.number().signum() >= 0
        && exponent.number().compareTo(BigInteger.valueOf(most)) <= 0) {
      return Collections.nCopies(exponent.number().intValue(), base).stream()
          .reduce(ONE, Terms::times);
    }
    return universe.power(base, exponent);
  }

  private Term extreme(SetValue set, End end) {
    List<SetValue.Entry> listing = set.listing();
    if (set.tag() == Formula.UPTO) {
      return set.origin().operands().get(end == End.LOW ? 0 : 1).term();
    } else if (listing == null || listing.size() > 8) {
      return universe.extreme(set, end);
    }
    Term best = ZERO;
    Term found = FALSE;
    for (SetValue.Entry entry : listing) {
      Term member = entry.value().term();
      best =
          ifThenElse(
              and(entry.condition(), implies(found, end.beyond(member, best))), member, best);
      found = or(found, entry.condition());
    }
    return best;
  }

  private SetValue setOperator(Expression e, List<Value> of) {
    Type element = e.getType().getBaseType();
    return switch (e.getTag()) {
      case Formula.EMPTYSET, Formula.SETEXT -> sets.enumeration(element, of);
      case Formula.NATURAL -> sets.from(element, ZERO);
      case Formula.NATURAL1 -> sets.from(element, ONE);
      case Formula.UPTO -> sets.interval(element, of.get(0), of.get(1));
      case Formula.KID_GEN -> relations.graph(element, x -> x);
      case Formula.KPRJ1_GEN -> relations.graph(element, Value::left);
      case Formula.KPRJ2_GEN -> relations.graph(element, Value::right);
      case Formula.KSUCC -> relations.graph(element, x -> Value.of(plus(x.term(), ONE)));
      case Formula.KPRED -> relations.graph(element, x -> Value.of(minus(x.term(), ONE)));
      case Formula.POW -> sets.subsets(of.get(0).set());
      case Formula.POW1 -> sets.nonEmptySubsets(of.get(0).set());
      case Formula.KUNION -> sets.unionOf(of.get(0).set());
      case Formula.KINTER -> sets.intersectionOf(of.get(0).set());
      case Formula.KDOM -> relations.domain(of.get(0).set());
      case Formula.KRAN -> relations.range(of.get(0).set());
      case Formula.CONVERSE -> relations.converse(of.get(0).set());
      default -> {
        if (of.size() < 2) {
          throw new Untranslatable("the prover does not know the operator of " + e);
        }
        yield of.stream().map(Value::set).reduce((a, b) -> binary(e, a, b)).orElseThrow();
      }
    };
  }

  private SetValue binary(Expression e, SetValue left, SetValue right) {
    int tag = e.getTag();
    if (Arrows.isArrow(tag)) {
      return universe.arrows.between(tag, left, right);
    }
    return switch (tag) {
      case Formula.BUNION -> sets.union(left, right);
      case Formula.BINTER -> sets.intersection(left, right);
      case Formula.SETMINUS -> sets.difference(left, right);
      case Formula.CPROD -> sets.product(left, right);
      case Formula.DPROD -> relations.directProduct(e.getType().getBaseType(), left, right);
      case Formula.PPROD -> relations.parallelProduct(e.getType().getBaseType(), left, right);
      case Formula.DOMRES, Formula.DOMSUB -> relations.restrict(tag, right, left);
      case Formula.RANRES, Formula.RANSUB -> relations.restrict(tag, left, right);
      case Formula.RELIMAGE -> relations.image(left, right);
      case Formula.OVR -> relations.override(left, right);
      case Formula.FCOMP -> relations.compose(left, right);
      case Formula.BCOMP -> relations.compose(right, left);
      default -> throw new Untranslatable("the prover does not know the operator of " + e);
    };
  }
}
