package org.viewfront.refinement.internal.prover.logic;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.atMost;
import static org.viewfront.refinement.internal.smt.Terms.ifThenElse;
import static org.viewfront.refinement.internal.smt.Terms.not;
import static org.viewfront.refinement.internal.smt.Terms.or;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.internal.smt.Quantifiers;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * What the types range over. Proofs need every possible universe and counter-models one small one;
 * the two differ only in what is abstract here.
 */
abstract class Universe {
  final Sets sets = new Sets(this);
  final Relations relations = new Relations(this);
  final Arrows arrows = new Arrows(this);

  private final List<Term> axioms = new ArrayList<>();
  private int fuel;

  /** Makes a universe in which translation gives up after so much work. */
  Universe(int fuel) {
    this.fuel = fuel;
  }

  /** Returns the formula that some values of the types satisfy the body. */
  abstract Term exists(List<Type> types, Function<List<Value>, Term> body);

  /** Returns a value of which nothing is known. */
  abstract Value unknown(Type type);

  /** Returns a partial function of which nothing else is known. */
  abstract SetValue unknownFunction(Type pairs);

  /** Returns something that the relation relates the point to, if there is any such thing. */
  abstract Value choose(SetValue relation, Value point);

  abstract Term finite(SetValue set);

  abstract Term cardinality(SetValue set);

  /** Returns the formula that a set of integers has a bound at the given end. */
  abstract Term bounded(SetValue set, End end);

  abstract Term extreme(SetValue set, End end);

  abstract Term power(Term base, Term exponent);

  /** Returns the result of an operator of which nothing is known but that the key identifies it. */
  abstract Value uninterpreted(Object key, List<Value> operands, Type result);

  /** Like {@link #exists}, for a quantifier that the user wrote. */
  Term written(List<Type> types, Function<List<Value>, Term> body) {
    return exists(types, body);
  }

  /** Hears of a set that the formulas mention. */
  void mention(SetValue set) {}

  /** Hears of sets that the formulas compare, so that the size of one may tell about another. */
  void compare(List<SetValue> compared) {}

  /** Hears that, if the condition is true, the parts are a partition of the whole. */
  void partition(Term condition, SetValue whole, List<SetValue> parts) {}

  /** The two ends of a set of integers. */
  enum End {
    LOW,
    HIGH;

    /** Returns the formula that the bound is at least as far towards this end as the member. */
    Term beyond(Term bound, Term member) {
      return this == LOW ? atMost(bound, member) : atMost(member, bound);
    }
  }

  final Term some(Type type, Function<Value, Term> body) {
    return exists(List.of(type), values -> body.apply(values.get(0)));
  }

  final Term every(Type type, Function<Value, Term> body) {
    return not(some(type, value -> not(body.apply(value))));
  }

  final Term everyMember(SetValue set, Function<Value, Term> body) {
    return not(someMember(set, value -> not(body.apply(value))));
  }

  final Term someMember(SetValue set, Function<Value, Term> body) {
    List<SetValue.Entry> listing = set.listing();
    if (listing != null) {
      spend(listing.size());
      return or(listing.stream().map(e -> and(e.condition(), body.apply(e.value()))).toList());
    }
    return some(
        set.element(),
        value -> {
          Term member = set.has(value);
          return member.is(Term.Op.FALSE) ? member : and(member, body.apply(value));
        });
  }

  final Term same(Value one, Value other) {
    if (one instanceof SetValue set) {
      return sameSet(set, other.set());
    } else if (one instanceof Value.Pair) {
      Term left = same(one.left(), other.left());
      return left.is(Term.Op.FALSE) ? left : and(left, same(one.right(), other.right()));
    }
    return Terms.equal(one.term(), other.term());
  }

  Term sameSet(SetValue one, SetValue other) {
    return and(sets.subset(one, other), sets.subset(other, one));
  }

  final Value either(Term condition, Value then, Value otherwise) {
    if (condition.is(Term.Op.TRUE) || condition.is(Term.Op.FALSE)) {
      return condition.is(Term.Op.TRUE) ? then : otherwise;
    } else if (then instanceof SetValue set) {
      SetValue other = otherwise.set();
      return SetValue.of(set.element(), x -> ifThenElse(condition, set.has(x), other.has(x)))
          .madeBy(SetValue.Origin.EITHER, set, other, Value.of(condition))
          .picking(x -> either(condition, relations.apply(set, x), relations.apply(other, x)));
    } else if (then instanceof Value.Pair) {
      return Value.pair(
          either(condition, then.left(), otherwise.left()),
          either(condition, then.right(), otherwise.right()));
    }
    return Value.of(ifThenElse(condition, then.term(), otherwise.term()));
  }

  /** Records a formula that is true whatever its free variables are. */
  final void assume(Term axiom) {
    Term closed = Quantifiers.forall(List.copyOf(axiom.variables()), axiom);
    if (!closed.is(Term.Op.TRUE)) {
      axioms.add(closed);
    }
  }

  /** Returns what must be assumed of the symbols that the translation has brought in. */
  List<Term> axioms() {
    return List.copyOf(axioms);
  }

  /** Counts work, so that a translation that explodes ends, and always at the same point. */
  final void spend(int work) {
    if (work > fuel) {
      throw new Untranslatable("the formulas are too large to translate");
    }
    fuel -= work;
  }
}
