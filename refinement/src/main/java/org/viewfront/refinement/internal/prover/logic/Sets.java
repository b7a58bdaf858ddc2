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
import static org.viewfront.refinement.internal.smt.Terms.minus;
import static org.viewfront.refinement.internal.smt.Terms.not;
import static org.viewfront.refinement.internal.smt.Terms.or;
import static org.viewfront.refinement.internal.smt.Terms.plus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.internal.prover.logic.SetValue.Entry;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** The operators on plain sets. */
final class Sets {
  private final Universe universe;

  Sets(Universe universe) {
    this.universe = universe;
  }

  SetValue all(Type element) {
    return SetValue.of(element, x -> TRUE).madeBy(Formula.FREE_IDENT);
  }

  SetValue enumeration(Type element, List<Value> members) {
    return listed(element, members.stream().map(member -> new Entry(TRUE, member)).toList());
  }

  SetValue listed(Type element, List<Entry> entries) {
    // In a small universe most tests are of one literal among many, which an index answers at once.
    Map<Value, Term> literals = new HashMap<>();
    List<Entry> others = new ArrayList<>();
    for (Entry entry : entries) {
      if (isLiteral(entry.value())) {
        literals.merge(entry.value(), entry.condition(), Terms::or);
      } else {
        others.add(entry);
      }
    }
    SetValue set =
        SetValue.of(
                element,
                x ->
                    isLiteral(x)
                        ? or(literals.getOrDefault(x, FALSE), among(others, x))
                        : among(entries, x))
            .listedAs(entries);
    return entries.isEmpty() ? set : set.picking(x -> lookUp(entries, x));
  }

  private static boolean isLiteral(Value value) {
    return value instanceof Value.Pair
        ? isLiteral(value.left()) && isLiteral(value.right())
        : value instanceof Value.Scalar && value.term().is(Term.Op.NUMBER);
  }

  private Term among(List<Entry> entries, Value value) {
    universe.spend(entries.size());
    return or(entries.stream().map(entry -> matches(entry, entry.value(), value)).toList());
  }

  private Term matches(Entry entry, Value key, Value value) {
    Term same = universe.same(value, key);
    return same.is(Term.Op.FALSE) ? same : and(entry.condition(), same);
  }

  private Value lookUp(List<Entry> entries, Value point) {
    universe.spend(entries.size());
    Value found = null;
    for (Entry entry : entries) {
      Term match = matches(entry, entry.value().left(), point);
      if (!match.is(Term.Op.FALSE)) {
        Value image = entry.value().right();
        found = found == null ? image : universe.either(match, image, found);
      }
    }
    return found == null ? entries.get(0).value().right() : found;
  }

  /** Returns how many different members the entries give. */
  Term count(List<Entry> entries) {
    Term count = ZERO;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Term repeated = among(entries.subList(0, i), entry.value());
      count = plus(count, ifThenElse(and(entry.condition(), not(repeated)), ONE, ZERO));
    }
    return count;
  }

  SetValue from(Type integers, Term least) {
    return SetValue.of(integers, x -> atMost(least, x.term())).madeBy(Formula.NATURAL);
  }

  SetValue interval(Type integers, Value low, Value high) {
    return SetValue.of(
            integers, x -> and(atMost(low.term(), x.term()), atMost(x.term(), high.term())))
        .madeBy(Formula.UPTO, low, high);
  }

  static Term length(SetValue interval) {
    Term low = interval.origin().operands().get(0).term();
    Term high = interval.origin().operands().get(1).term();
    return ifThenElse(atMost(low, high), plus(minus(high, low), ONE), ZERO);
  }

  SetValue union(SetValue one, SetValue other) {
    List<Entry> first = one.listing();
    List<Entry> second = other.listing();
    if (first != null && second != null) {
      return listed(one.element(), Stream.concat(first.stream(), second.stream()).toList());
    }
    Relations relations = universe.relations;
    return SetValue.of(one.element(), x -> or(one.has(x), other.has(x)))
        .madeBy(Formula.BUNION, one, other)
        .picking(
            x ->
                universe.either(
                    relations.domain(other).has(x),
                    relations.apply(other, x),
                    relations.apply(one, x)));
  }

  SetValue intersection(SetValue one, SetValue other) {
    SetValue both =
        one.listing() == null && other.listing() != null
            ? filter(other, one::has)
            : filter(one, other::has);
    return both.madeBy(Formula.BINTER, one, other);
  }

  SetValue difference(SetValue one, SetValue other) {
    return filter(one, x -> not(other.has(x))).madeBy(Formula.SETMINUS, one, other);
  }

  /** Returns the members that pass a test. */
  SetValue filter(SetValue set, Function<Value, Term> test) {
    SetValue part = SetValue.of(set.element(), x -> and(set.has(x), test.apply(x)));
    List<Entry> listing = set.listing();
    if (listing == null) {
      return part;
    }
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : listing) {
      kept.add(new Entry(and(entry.condition(), test.apply(entry.value())), entry.value()));
    }
    return part.listedAs(kept);
  }

  SetValue product(SetValue left, SetValue right) {
    SetValue product =
        SetValue.of(
                Formulas.product(left.element(), right.element()),
                p -> and(left.has(p.left()), right.has(p.right())))
            .madeBy(Formula.CPROD, left, right);
    List<Entry> images = right.listing();
    return images != null && images.size() == 1
        ? product.picking(x -> images.get(0).value())
        : product;
  }

  SetValue subsets(SetValue set) {
    return SetValue.of(Formulas.powerSet(set.element()), s -> subset(s.set(), set))
        .madeBy(Formula.POW, set);
  }

  SetValue nonEmptySubsets(SetValue set) {
    return filter(subsets(set), s -> inhabited(s.set())).madeBy(Formula.POW1, set);
  }

  SetValue unionOf(SetValue family) {
    return SetValue.of(
            family.element().getBaseType(), x -> universe.someMember(family, s -> s.set().has(x)))
        .madeBy(Formula.KUNION, family);
  }

  SetValue intersectionOf(SetValue family) {
    return SetValue.of(
        family.element().getBaseType(), x -> universe.everyMember(family, s -> s.set().has(x)));
  }

  Term subset(SetValue part, SetValue whole) {
    List<Entry> listing = whole.listing();
    if (listing != null && listing.isEmpty()) {
      return not(inhabited(part));
    }
    return universe.everyMember(part, whole::has);
  }

  /** Says that the set is not empty. A solver cannot invent a set, so sets of sets have rules. */
  Term inhabited(SetValue set) {
    return switch (set.tag()) {
      case Formula.POW, Formula.REL, Formula.PFUN, Formula.PINJ -> TRUE;
      case Formula.POW1 -> inhabited(set.operand(0));
      case Formula.TFUN, Formula.TREL ->
          implies(inhabited(set.operand(0)), inhabited(set.operand(1)));
      case Formula.SREL -> implies(inhabited(set.operand(1)), inhabited(set.operand(0)));
      case Formula.STREL -> Terms.equal(inhabited(set.operand(0)), inhabited(set.operand(1)));
      case Formula.CPROD -> and(inhabited(set.operand(0)), inhabited(set.operand(1)));
      case Formula.NATURAL -> TRUE;
      case Formula.UPTO -> less(ZERO, length(set));
      default -> universe.someMember(set, x -> TRUE);
    };
  }

  Term atMostOne(SetValue set) {
    return universe.everyMember(set, x -> universe.everyMember(set, y -> universe.same(x, y)));
  }

  Term partition(SetValue whole, List<SetValue> parts) {
    List<Term> conditions = new ArrayList<>();
    conditions.add(
        universe.everyMember(whole, x -> or(parts.stream().map(p -> p.has(x)).toList())));
    for (int i = 0; i < parts.size(); i++) {
      List<SetValue> later = parts.subList(i + 1, parts.size());
      conditions.add(
          universe.everyMember(
              parts.get(i),
              x -> and(whole.has(x), not(or(later.stream().map(p -> p.has(x)).toList())))));
    }
    return and(conditions);
  }
}
