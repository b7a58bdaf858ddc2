package org.viewfront.refinement.internal.prover.logic;

import static org.viewfront.refinement.internal.smt.Terms.FALSE;
import static org.viewfront.refinement.internal.smt.Terms.ONE;
import static org.viewfront.refinement.internal.smt.Terms.TRUE;
import static org.viewfront.refinement.internal.smt.Terms.ZERO;
import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.atMost;
import static org.viewfront.refinement.internal.smt.Terms.ifThenElse;
import static org.viewfront.refinement.internal.smt.Terms.implies;
import static org.viewfront.refinement.internal.smt.Terms.minus;
import static org.viewfront.refinement.internal.smt.Terms.not;
import static org.viewfront.refinement.internal.smt.Terms.number;
import static org.viewfront.refinement.internal.smt.Terms.plus;
import static org.viewfront.refinement.internal.smt.Terms.times;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eventb.core.ast.BooleanType;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.IntegerType;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.ProductType;
import org.eventb.core.ast.Type;
import org.jspecify.annotations.Nullable;
import org.viewfront.refinement.internal.prover.logic.Universe.End;
import org.viewfront.refinement.internal.smt.Quantifiers;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * Finiteness, cardinality, minimum and maximum, which first-order logic cannot define. They are
 * uninterpreted functions of a set's name, and their laws are stated for the sets in sight: for
 * each by the operator that made it, and for each two of one type by inclusion.
 */
final class Counting {
  private static final int MOST_COMPARED = 10;

  private final GeneralUniverse universe;
  private final boolean withLaws;
  private final Set<Object> stated = new HashSet<>();
  private final Map<Type, Map<Term, Size>> closed = new LinkedHashMap<>();
  private final List<List<SetValue>> comparisons = new ArrayList<>();
  private final List<Partition> partitions = new ArrayList<>();
  private final Set<End> ends = new LinkedHashSet<>();

  /** What is said of a set's size. The count means nothing unless the set is finite. */
  private record Size(SetValue set, Term finite, Term count) {
    Term atMostAsLargeAs(Size other) {
      return implies(other.finite, and(finite, atMost(count, other.count)));
    }

    Term asLargeAs(Size other) {
      return and(atMostAsLargeAs(other), other.atMostAsLargeAs(this));
    }

    Term is(Term value) {
      return and(finite, Terms.equal(count, value));
    }
  }

  private record Partition(Term condition, SetValue whole, List<SetValue> parts) {}

  Counting(GeneralUniverse universe, boolean withLaws) {
    this.universe = universe;
    this.withLaws = withLaws;
  }

  Term finite(SetValue set) {
    return size(set).finite();
  }

  Term cardinality(SetValue set) {
    return size(set).count();
  }

  private Size size(SetValue set) {
    Term name = universe.name(set);
    Size size = exactSize(set);
    boolean exact = size != null;
    Size byName =
        new Size(
            set,
            universe.call(List.of("finite", set.element()), Sort.BOOL, List.of(name)),
            universe.call(List.of("card", set.element()), Sort.INT, List.of(name)));
    if (size == null) {
      size = byName;
    }
    if (withLaws && isNew(List.of("size", exact, set.tag()), name)) {
      if (name.isClosed()) {
        closed
            .computeIfAbsent(set.element(), type -> new LinkedHashMap<>())
            .putIfAbsent(name, size);
      }
      if (exact) {
        universe.assume(byName.asLargeAs(size));
      } else {
        stateBasics(size);
        universe.assume(lawOfOperator(size));
      }
    }
    return size;
  }

  private boolean isNew(Object what, Term name) {
    return stated.add(List.of(what, Quantifiers.shape(name, List.copyOf(name.variables()))));
  }

  private @Nullable Size exactSize(SetValue set) {
    List<SetValue.Entry> listing = set.listing();
    boolean whole = set.tag() == Formula.FREE_IDENT;
    if (listing != null) {
      return new Size(set, TRUE, universe.sets.count(listing));
    } else if (set.tag() == Formula.UPTO) {
      return new Size(set, TRUE, Sets.length(set));
    } else if (whole && set.element() instanceof BooleanType) {
      return new Size(set, TRUE, number(2));
    } else if (set.tag() == Formula.NATURAL || (whole && set.element() instanceof IntegerType)) {
      return new Size(set, FALSE, ZERO);
    }
    return null;
  }

  private void stateBasics(Size size) {
    SetValue set = size.set();
    Sets sets = universe.sets;
    universe.assume(atMost(ZERO, size.count()));
    assumeEquivalent(not(sets.inhabited(set)), size.is(ZERO));
    assumeEquivalent(sets.atMostOne(set), and(size.finite(), atMost(size.count(), ONE)));
    Type element = set.element();
    if (element instanceof ProductType) {
      stateProjections(size);
    } else if (element instanceof PowerSetType) {
      universe.assume(size.atMostAsLargeAs(size(sets.subsets(sets.all(element.getBaseType())))));
    } else if (element instanceof IntegerType) {
      assumeEquivalent(size.finite(), and(boundedness(set, End.LOW), boundedness(set, End.HIGH)));
    } else {
      universe.assume(size.atMostAsLargeAs(size(sets.all(element))));
    }
  }

  private void assumeEquivalent(Term one, Term other) {
    universe.assume(implies(one, other));
    universe.assume(implies(other, one));
  }

  private void stateProjections(Size size) {
    Relations relations = universe.relations;
    SetValue relation = size.set();
    Size domain = size(relations.domain(relation));
    Size range = size(relations.range(relation));
    universe.assume(and(domain.atMostAsLargeAs(size), range.atMostAsLargeAs(size)));
    universe.assume(implies(and(domain.finite(), range.finite()), size.finite()));
    universe.assume(implies(relations.functional(relation), size.atMostAsLargeAs(domain)));
    universe.assume(
        implies(relations.functional(relations.converse(relation)), size.atMostAsLargeAs(range)));
  }

  private Term lawOfOperator(Size size) {
    SetValue set = size.set();
    return switch (set.tag()) {
      case Formula.BUNION, Formula.BINTER, Formula.SETMINUS, Formula.CPROD ->
          lawOfAlgebra(size, size(set.operand(0)), size(set.operand(1)));
      case SetValue.Origin.EITHER ->
          ifThenElse(
              set.origin().operands().get(2).term(),
              size.asLargeAs(size(set.operand(0))),
              size.asLargeAs(size(set.operand(1))));
      case Formula.CONVERSE -> size.asLargeAs(size(set.operand(0)));
      case Formula.KDOM,
          Formula.KRAN,
          Formula.CSET,
          Formula.DOMRES,
          Formula.DOMSUB,
          Formula.RANRES,
          Formula.RANSUB ->
          size.atMostAsLargeAs(size(set.operand(0)));
      case Formula.POW, Formula.POW1 -> {
        Size base = size(set.operand(0));
        Term subsets = universe.power(number(2), base.count());
        yield ifThenElse(
            base.finite(),
            size.is(set.tag() == Formula.POW ? subsets : minus(subsets, ONE)),
            not(size.finite()));
      }
      case Formula.KUNION ->
          implies(
              and(
                  finite(set.operand(0)),
                  universe.everyMember(set.operand(0), s -> finite(s.set()))),
              size.finite());
      case Formula.OVR, Formula.FCOMP, Formula.DPROD, Formula.PPROD -> finiteIfOperandsAre(size);
      default -> Arrows.isArrow(set.tag()) ? finiteIfOperandsAre(size) : TRUE;
    };
  }

  private Term finiteIfOperandsAre(Size size) {
    return implies(
        and(finite(size.set().operand(0)), finite(size.set().operand(1))), size.finite());
  }

  private Term lawOfAlgebra(Size size, Size left, Size right) {
    Term bothFinite = and(left.finite(), right.finite());
    if (size.set().tag() == Formula.CPROD) {
      return implies(bothFinite, size.is(times(left.count(), right.count())));
    } else if (size.set().tag() == Formula.BINTER) {
      return and(size.atMostAsLargeAs(left), size.atMostAsLargeAs(right));
    }
    Term onlyLeft =
        minus(left.count(), cardinality(universe.sets.intersection(left.set(), right.set())));
    return size.set().tag() == Formula.BUNION
        ? ifThenElse(bothFinite, size.is(plus(onlyLeft, right.count())), not(size.finite()))
        : ifThenElse(left.finite(), size.is(onlyLeft), not(and(size.finite(), right.finite())));
  }

  Term bounded(SetValue set, End end) {
    if (set.listing() != null || set.tag() == Formula.UPTO) {
      return TRUE;
    }
    ends.add(end);
    Term bounded = boundedness(set, end);
    if (withLaws && isNew(List.of("operands", end, set.tag()), universe.name(set))) {
      universe.assume(implies(finite(set), bounded));
      if (set.tag() == Formula.BUNION) {
        universe.assume(
            Terms.equal(bounded, and(bounded(set.operand(0), end), bounded(set.operand(1), end))));
      }
    }
    return bounded;
  }

  private Term boundedness(SetValue set, End end) {
    Term name = universe.name(set);
    Term bounded = universe.call(List.of("bounded", end), Sort.BOOL, List.of(name));
    if (isNew(end, name)) {
      Term extreme = universe.call(end, Sort.INT, List.of(name));
      universe.assume(implies(bounded, isBound(extreme, set, end)));
      universe.assume(
          implies(and(bounded, universe.sets.inhabited(set)), set.has(Value.of(extreme))));
      universe.assume(
          implies(universe.some(set.element(), b -> isBound(b.term(), set, end)), bounded));
      universe.assume(implies(isBound(ZERO, set, end), bounded));
    }
    return bounded;
  }

  private Term isBound(Term bound, SetValue set, End end) {
    return universe.everyMember(set, x -> end.beyond(bound, x.term()));
  }

  Term extreme(SetValue set, End end) {
    universe.assume(implies(bounded(set, end), boundedness(set, end)));
    return universe.call(end, Sort.INT, List.of(universe.name(set)));
  }

  void compare(List<SetValue> compared) {
    if (withLaws) {
      comparisons.add(compared);
    }
  }

  void partition(Term condition, SetValue whole, List<SetValue> parts) {
    if (withLaws) {
      partitions.add(new Partition(condition, whole, parts));
    }
  }

  /** States the laws that relate sets, once all of them have been seen. */
  void finish() {
    Set<Type> counted = Set.copyOf(closed.keySet());
    for (Partition partition : List.copyOf(partitions)) {
      if (counted.contains(partition.whole().element())) {
        state(partition);
      }
    }
    for (List<SetValue> compared : List.copyOf(comparisons)) {
      follow(compared.get(0), compared.get(1), counted);
    }
    for (Map<Term, Size> sizes : List.copyOf(closed.values())) {
      List<Size> first = sizes.values().stream().limit(MOST_COMPARED).toList();
      for (int i = 0; i < first.size(); i++) {
        for (int j = 0; j < i; j++) {
          stateInclusion(first.get(i), first.get(j));
          stateInclusion(first.get(j), first.get(i));
        }
      }
    }
  }

  private void state(Partition partition) {
    List<Size> parts = partition.parts().stream().map(this::size).toList();
    Size whole = size(partition.whole());
    Term sum = parts.stream().map(Size::count).reduce(ZERO, Terms::plus);
    Term allFinite = and(parts.stream().map(Size::finite).toList());
    universe.assume(
        implies(partition.condition(), ifThenElse(allFinite, whole.is(sum), not(whole.finite()))));
  }

  /** Brings in the sets that a formula ties to one of a type that is being counted. */
  private void follow(SetValue left, SetValue right, Set<Type> counted) {
    Relations relations = universe.relations;
    if (left.element().equals(right.element())) {
      if (counted.contains(left.element())) {
        stateInclusion(size(left), size(right));
        stateInclusion(size(right), size(left));
      }
    } else if (right.tag() == Formula.POW || right.tag() == Formula.POW1) {
      follow(left, right.operand(0), counted);
    } else if (Arrows.isArrow(right.tag())
        && Stream.of(left.element(), left.source(), left.target()).anyMatch(counted::contains)) {
      size(left);
      Set<Type> sides = new HashSet<>(List.of(left.source(), left.target()));
      follow(relations.domain(left), right.operand(0), sides);
      follow(relations.range(left), right.operand(1), sides);
    }
  }

  private void stateInclusion(Size part, Size whole) {
    Sets sets = universe.sets;
    Term names =
        universe.call(
            List.of("pair", part.set().element()),
            Sort.BOOL,
            List.of(universe.name(part.set()), universe.name(whole.set())));
    if (!isNew("inclusion", names)) {
      return;
    }
    Term included = sets.subset(part.set(), whole.set());
    universe.assume(implies(included, part.atMostAsLargeAs(whole)));
    universe.assume(
        implies(and(included, whole.is(part.count())), sets.subset(whole.set(), part.set())));
    universe.assume(
        implies(
            and(whole.finite(), sets.atMostOne(sets.difference(part.set(), whole.set()))),
            and(part.finite(), atMost(part.count(), plus(whole.count(), ONE)))));
    if (part.set().element() instanceof IntegerType) {
      for (End end : List.copyOf(ends)) {
        universe.assume(
            implies(and(included, boundedness(whole.set(), end)), boundedness(part.set(), end)));
      }
    }
  }
}
