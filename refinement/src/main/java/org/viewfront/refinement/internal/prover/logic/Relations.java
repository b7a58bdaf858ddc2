package org.viewfront.refinement.internal.prover.logic;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.implies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.internal.prover.logic.SetValue.Entry;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** The operators on relations. */
final class Relations {
  private final Universe universe;

  Relations(Universe universe) {
    this.universe = universe;
  }

  /** Returns the relation's value at a point, which is right wherever that is well-defined. */
  Value apply(SetValue relation, Value point) {
    UnaryOperator<Value> pick = relation.pick();
    return pick == null ? universe.choose(relation, point) : pick.apply(point);
  }

  /** Returns the total function that maps each point as given. */
  SetValue graph(Type pairs, UnaryOperator<Value> map) {
    return SetValue.of(pairs, p -> universe.same(p.right(), map.apply(p.left()))).picking(map);
  }

  SetValue domain(SetValue relation) {
    Sets sets = universe.sets;
    List<Entry> listing = relation.listing();
    if (listing != null) {
      return mapped(relation.source(), listing, Value::left);
    }
    return switch (relation.tag()) {
      case Formula.BUNION, Formula.OVR ->
          sets.union(domain(relation.operand(0)), domain(relation.operand(1)));
      case Formula.DOMRES -> sets.intersection(domain(relation.operand(0)), relation.operand(1));
      case Formula.DOMSUB -> sets.difference(domain(relation.operand(0)), relation.operand(1));
      default ->
          SetValue.of(
                  relation.source(),
                  x -> universe.some(relation.target(), y -> relation.relates(x, y)))
              .madeBy(Formula.KDOM, relation);
    };
  }

  SetValue range(SetValue relation) {
    List<Entry> listing = relation.listing();
    if (listing != null) {
      return mapped(relation.target(), listing, Value::right);
    } else if (relation.tag() == Formula.BUNION) {
      return universe.sets.union(range(relation.operand(0)), range(relation.operand(1)));
    }
    return SetValue.of(
            relation.target(), y -> universe.some(relation.source(), x -> relation.relates(x, y)))
        .madeBy(Formula.KRAN, relation);
  }

  SetValue converse(SetValue relation) {
    if (relation.tag() == Formula.CONVERSE) {
      return relation.operand(0);
    }
    Type pairs = Formulas.product(relation.target(), relation.source());
    List<Entry> listing = relation.listing();
    SetValue converse =
        listing == null
            ? SetValue.of(pairs, p -> relation.relates(p.right(), p.left()))
            : mapped(pairs, listing, p -> Value.pair(p.right(), p.left()));
    return converse.madeBy(Formula.CONVERSE, relation);
  }

  private SetValue mapped(Type element, List<Entry> entries, UnaryOperator<Value> map) {
    return universe.sets.listed(
        element,
        entries.stream().map(e -> new Entry(e.condition(), map.apply(e.value()))).toList());
  }

  /** Returns the result of ◁, ⩤, ▷ or ⩥. */
  SetValue restrict(int tag, SetValue relation, SetValue set) {
    boolean onDomain = tag == Formula.DOMRES || tag == Formula.DOMSUB;
    Term wanted = Terms.truth(tag == Formula.DOMRES || tag == Formula.RANRES);
    SetValue part =
        universe
            .sets
            .filter(relation, p -> Terms.equal(wanted, set.has(onDomain ? p.left() : p.right())))
            .madeBy(tag, relation, set);
    return onDomain ? part.picking(x -> apply(relation, x)) : part;
  }

  SetValue image(SetValue relation, SetValue set) {
    return SetValue.of(
            relation.target(), y -> universe.someMember(set, x -> relation.relates(x, y)))
        .madeBy(Formula.KRAN, restrict(Formula.DOMRES, relation, set));
  }

  SetValue override(SetValue old, SetValue update) {
    return universe
        .sets
        .union(restrict(Formula.DOMSUB, old, domain(update)), update)
        .madeBy(Formula.OVR, old, update);
  }

  SetValue compose(SetValue first, SetValue second) {
    return SetValue.of(
            Formulas.product(first.source(), second.target()),
            p ->
                universe.some(
                    first.target(),
                    y -> and(first.relates(p.left(), y), second.relates(y, p.right()))))
        .madeBy(Formula.FCOMP, first, second);
  }

  SetValue directProduct(Type pairs, SetValue one, SetValue other) {
    return SetValue.of(
            pairs,
            p ->
                and(
                    one.relates(p.left(), p.right().left()),
                    other.relates(p.left(), p.right().right())))
        .madeBy(Formula.DPROD, one, other)
        .picking(x -> Value.pair(apply(one, x), apply(other, x)));
  }

  SetValue parallelProduct(Type pairs, SetValue one, SetValue other) {
    return SetValue.of(
            pairs,
            p ->
                and(
                    one.relates(p.left().left(), p.right().left()),
                    other.relates(p.left().right(), p.right().right())))
        .madeBy(Formula.PPROD, one, other)
        .picking(x -> Value.pair(apply(one, x.left()), apply(other, x.right())));
  }

  Term functional(SetValue relation) {
    List<Entry> listing = relation.listing();
    if (listing != null) {
      return functional(listing);
    }
    return universe.everyMember(
        relation,
        p ->
            universe.every(
                relation.target(),
                y -> implies(relation.relates(p.left(), y), universe.same(p.right(), y))));
  }

  /** Compares the pairs with each other, which needs no quantifier over the target. */
  private Term functional(List<Entry> pairs) {
    List<Term> conditions = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      Entry one = pairs.get(i);
      universe.spend(1 + i / 8);
      for (Entry other : pairs.subList(0, i)) {
        Term clash = universe.same(one.value().left(), other.value().left());
        if (!clash.is(Term.Op.FALSE)) {
          conditions.add(
              implies(
                  and(one.condition(), other.condition(), clash),
                  universe.same(one.value().right(), other.value().right())));
        }
      }
    }
    return and(conditions);
  }
}
