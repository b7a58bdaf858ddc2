package org.viewfront.refinement.internal.prover.logic;

import static org.viewfront.refinement.internal.smt.Terms.FALSE;
import static org.viewfront.refinement.internal.smt.Terms.ONE;
import static org.viewfront.refinement.internal.smt.Terms.TRUE;
import static org.viewfront.refinement.internal.smt.Terms.ZERO;
import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.atMost;
import static org.viewfront.refinement.internal.smt.Terms.ifThenElse;
import static org.viewfront.refinement.internal.smt.Terms.implies;
import static org.viewfront.refinement.internal.smt.Terms.less;
import static org.viewfront.refinement.internal.smt.Terms.number;
import static org.viewfront.refinement.internal.smt.Terms.or;
import static org.viewfront.refinement.internal.smt.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eventb.core.ast.BooleanType;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.GivenType;
import org.eventb.core.ast.IntegerType;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.ProductType;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.internal.prover.logic.SetValue.Entry;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.smt.Quantifiers;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Symbol;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * The universes in which every carrier set and every unknown set is small. The members of a carrier
 * set are the numbers below its size, quantifiers over them are written out, and an unknown set is
 * a list of possible members. Integers are unbounded. Finiteness is taken on trust, so a model is
 * only a candidate until it has been evaluated.
 */
final class SmallUniverse extends Universe {
  private static final int LARGEST_EXPONENT = 12;
  private static final int FUEL = 200_000;

  private final Facts facts;
  private final int scale;
  private final Map<GivenType, Term> sizes = new HashMap<>();

  /** Makes universes whose sets have up to so many members, or as many as the facts need. */
  SmallUniverse(Facts facts, int scale) {
    super(FUEL);
    this.facts = facts;
    this.scale = scale;
  }

  private int capacity(Type type) {
    return Math.max(scale, facts.leastSize(type) + (scale > 1 ? 1 : 0));
  }

  Term size(GivenType carrier) {
    return sizes.computeIfAbsent(
        carrier,
        unused -> {
          Term size = Terms.constant(Sort.INT);
          assume(and(atMost(ONE, size), atMost(size, number(capacity(carrier)))));
          return size;
        });
  }

  /** Lists values of a type: all where it has few, and else so many unknown ones. */
  private List<Entry> candidates(Type type, int unknowns, Function<Sort, Term> fresh) {
    List<Entry> entries = new ArrayList<>();
    if (type instanceof GivenType carrier) {
      for (int i = 0; i < capacity(carrier); i++) {
        entries.add(new Entry(i == 0 ? TRUE : less(number(i), size(carrier)), Value.of(number(i))));
      }
    } else if (type instanceof BooleanType) {
      entries.add(new Entry(TRUE, Value.of(FALSE)));
      entries.add(new Entry(TRUE, Value.of(TRUE)));
    } else if (type instanceof ProductType product) {
      for (Entry left : candidates(product.getLeft(), unknowns, fresh)) {
        for (Entry right : candidates(product.getRight(), unknowns, fresh)) {
          entries.add(
              new Entry(
                  and(left.condition(), right.condition()),
                  Value.pair(left.value(), right.value())));
        }
      }
    } else {
      for (int i = 0; i < unknowns; i++) {
        entries.add(new Entry(TRUE, make(type, fresh)));
      }
    }
    spend(entries.size());
    return entries;
  }

  private Value make(Type type, Function<Sort, Term> fresh) {
    if (type instanceof ProductType product) {
      Value left = make(product.getLeft(), fresh);
      return Value.pair(left, make(product.getRight(), fresh));
    } else if (type instanceof PowerSetType) {
      Type element = type.getBaseType();
      return subsetOf(element, candidates(element, capacity(element), fresh), fresh);
    } else if (type instanceof GivenType carrier) {
      Value element = Value.of(ZERO);
      for (Entry entry : candidates(carrier, 0, fresh)) {
        element = either(and(entry.condition(), fresh.apply(Sort.BOOL)), entry.value(), element);
      }
      return element;
    } else if (type instanceof IntegerType || type instanceof BooleanType) {
      return Value.of(fresh.apply(type instanceof IntegerType ? Sort.INT : Sort.BOOL));
    }
    throw new Untranslatable("the values of type " + type + " are not known");
  }

  private SetValue subsetOf(Type element, List<Entry> candidates, Function<Sort, Term> fresh) {
    return sets.listed(
        element,
        candidates.stream()
            .map(c -> new Entry(and(c.condition(), fresh.apply(Sort.BOOL)), c.value()))
            .toList());
  }

  @Override
  Term exists(List<Type> types, Function<List<Value>, Term> body) {
    List<Term> variables = new ArrayList<>();
    Function<Sort, Term> fresh =
        sort -> {
          Term variable = Terms.variable(sort);
          variables.add(variable);
          return variable;
        };
    List<List<Entry>> ranges = types.stream().map(type -> candidates(type, 1, fresh)).toList();
    Term cases = cases(ranges, List.of(), body);
    if (!variables.isEmpty()) {
      spend(cases.size() / 8);
    }
    return Quantifiers.exists(variables, cases);
  }

  private Term cases(
      List<List<Entry>> ranges, List<Value> chosen, Function<List<Value>, Term> body) {
    spend(1);
    if (chosen.size() == ranges.size()) {
      return body.apply(chosen);
    }
    List<Term> cases = new ArrayList<>();
    for (Entry entry : ranges.get(chosen.size())) {
      List<Value> more = new ArrayList<>(chosen);
      more.add(entry.value());
      cases.add(and(entry.condition(), cases(ranges, more, body)));
    }
    return or(cases);
  }

  @Override
  Value unknown(Type type) {
    return make(type, Terms::constant);
  }

  @Override
  SetValue unknownFunction(Type pairs) {
    Type source = Formulas.left(pairs);
    List<Entry> graph = new ArrayList<>();
    for (Entry point : candidates(source, capacity(source), Terms::constant)) {
      graph.add(
          new Entry(point.condition(), Value.pair(point.value(), unknown(Formulas.right(pairs)))));
    }
    return subsetOf(pairs, graph, Terms::constant);
  }

  /** Returns an unknown value that may depend on the variables that the set depends on. */
  private Value dependingOn(SetValue set, Type type) {
    List<Term> parameters = List.copyOf(set.has(make(set.element(), Terms::constant)).variables());
    return make(type, sort -> new Symbol(sort).apply(parameters));
  }

  @Override
  Value choose(SetValue relation, Value point) {
    SetValue images = SetValue.of(relation.target(), y -> relation.relates(point, y));
    Value chosen = dependingOn(images, relation.target());
    assume(implies(sets.inhabited(images), images.has(chosen)));
    return chosen;
  }

  @Override
  Term finite(SetValue set) {
    return Terms.truth(
        set.tag() != Formula.NATURAL
            && !(set.tag() == Formula.FREE_IDENT && set.element() instanceof IntegerType));
  }

  @Override
  Term cardinality(SetValue set) {
    if (set.tag() == Formula.UPTO) {
      return Sets.length(set);
    }
    List<Entry> listing = set.listing();
    if (listing == null && isEnumerable(set.element())) {
      SetValue all = sets.listed(set.element(), candidates(set.element(), 0, Terms::constant));
      listing = sets.filter(all, set::has).listing();
    } else if (listing == null) {
      SetValue copy = dependingOn(set, Formulas.powerSet(set.element())).set();
      assume(sameSet(set, copy));
      listing = copy.listing();
    }
    return sets.count(Objects.requireNonNull(listing));
  }

  private static boolean isEnumerable(Type type) {
    return type instanceof ProductType product
        ? isEnumerable(product.getLeft()) && isEnumerable(product.getRight())
        : type instanceof GivenType || type instanceof BooleanType;
  }

  @Override
  Term bounded(SetValue set, End end) {
    return set.tag() == Formula.NATURAL ? Terms.truth(end == End.LOW) : finite(set);
  }

  @Override
  Term extreme(SetValue set, End end) {
    Value extreme = dependingOn(set, set.element());
    assume(
        implies(
            sets.inhabited(set),
            and(set.has(extreme), everyMember(set, x -> end.beyond(extreme.term(), x.term())))));
    return extreme.term();
  }

  @Override
  Term power(Term base, Term exponent) {
    int largest = base.is(Term.Op.NUMBER) ? LARGEST_EXPONENT : 3;
    Term result = ONE;
    Term power = ONE;
    for (int i = 1; i <= largest; i++) {
      power = times(power, base);
      result = ifThenElse(Terms.equal(exponent, number(i)), power, result);
    }
    if (exponent.isClosed()) {
      assume(atMost(exponent, number(largest)));
    }
    return result;
  }

  @Override
  Value uninterpreted(Object key, List<Value> operands, Type result) {
    throw new Untranslatable("an operator's meaning is not known");
  }
}
