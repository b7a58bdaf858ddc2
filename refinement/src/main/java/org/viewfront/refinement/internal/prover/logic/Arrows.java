package org.viewfront.refinement.internal.prover.logic;

import static org.viewfront.refinement.internal.smt.Terms.and;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.smt.Term;

/** The sets of relations and functions between two sets. */
final class Arrows {
  static final Set<Integer> FUNCTIONAL =
      Set.of(
          Formula.PFUN,
          Formula.TFUN,
          Formula.PINJ,
          Formula.TINJ,
          Formula.PSUR,
          Formula.TSUR,
          Formula.TBIJ);
  private static final Set<Integer> INJECTIVE = Set.of(Formula.PINJ, Formula.TINJ, Formula.TBIJ);
  private static final Set<Integer> TOTAL =
      Set.of(Formula.TREL, Formula.STREL, Formula.TFUN, Formula.TINJ, Formula.TSUR, Formula.TBIJ);
  private static final Set<Integer> SURJECTIVE =
      Set.of(Formula.SREL, Formula.STREL, Formula.PSUR, Formula.TSUR, Formula.TBIJ);

  private final Universe universe;

  Arrows(Universe universe) {
    this.universe = universe;
  }

  static boolean isArrow(int tag) {
    return tag >= Formula.REL && tag <= Formula.TBIJ;
  }

  SetValue between(int arrow, SetValue from, SetValue to) {
    Type relations = Formulas.powerSet(Formulas.product(from.element(), to.element()));
    return SetValue.of(relations, r -> member(arrow, r.set(), from, to)).madeBy(arrow, from, to);
  }

  private Term member(int arrow, SetValue relation, SetValue from, SetValue to) {
    Relations relations = universe.relations;
    List<Term> conditions = new ArrayList<>();
    conditions.add(universe.everyMember(relation, p -> and(from.has(p.left()), to.has(p.right()))));
    if (FUNCTIONAL.contains(arrow)) {
      conditions.add(relations.functional(relation));
    }
    if (INJECTIVE.contains(arrow)) {
      conditions.add(relations.functional(relations.converse(relation)));
    }
    if (TOTAL.contains(arrow)) {
      conditions.add(universe.sets.subset(from, relations.domain(relation)));
    }
    if (SURJECTIVE.contains(arrow)) {
      conditions.add(universe.sets.subset(to, relations.range(relation)));
    }
    return and(conditions);
  }
}
