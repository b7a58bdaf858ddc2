package org.viewfront.refinement.internal.prover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eventb.core.ast.BoundIdentDecl;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.QuantifiedPredicate;
import org.viewfront.refinement.internal.prover.syntax.Formulas;

/**
 * A part of a sequent that is proved on its own.
 *
 * @param hypotheses what may be assumed; none is a conjunction
 * @param claim what is to be shown
 */
record Goal(List<Predicate> hypotheses, Predicate claim) {
  /**
   * Takes a claim apart at its conjunctions, implications and universal quantifiers, and leaves out
   * the parts that are plainly true.
   */
  static List<Goal> split(List<Predicate> hypotheses, Predicate claim) {
    List<Goal> goals = new ArrayList<>();
    new Goal(hypotheses, claim).splitInto(goals);
    return goals;
  }

  private void splitInto(List<Goal> goals) {
    if (isPlainlyTrue()) {
      return;
    }
    switch (claim.getTag()) {
      case Formula.LAND -> {
        // An earlier part may be assumed, and a later one may need it to be well-defined.
        List<Predicate> known = hypotheses;
        for (Predicate part : Formulas.predicates(claim)) {
          new Goal(known, part).splitInto(goals);
          known = assuming(known, part);
        }
      }
      case Formula.LIMP ->
          new Goal(assuming(hypotheses, Formulas.predicate(claim, 0)), Formulas.predicate(claim, 1))
              .splitInto(goals);
      case Formula.FORALL ->
          new Goal(hypotheses, forAnyValues((QuantifiedPredicate) claim)).splitInto(goals);
      default -> goals.add(this);
    }
  }

  private boolean isPlainlyTrue() {
    return switch (claim.getTag()) {
      case Formula.BTRUE -> true;
      case Formula.EQUAL ->
          claim.getChild(0).equals(claim.getChild(1)) || hypotheses.contains(claim);
      default -> hypotheses.contains(claim);
    };
  }

  private Predicate forAnyValues(QuantifiedPredicate quantified) {
    FormulaFactory factory = quantified.getFactory();
    Set<String> taken = new HashSet<>();
    Stream.concat(hypotheses.stream(), Stream.of(claim))
        .flatMap(predicate -> Arrays.stream(predicate.getFreeIdentifiers()))
        .forEach(identifier -> taken.add(identifier.getName()));
    List<Expression> fresh = new ArrayList<>();
    int number = 0;
    for (BoundIdentDecl declaration : quantified.getBoundIdentDecls()) {
      while (!taken.add("any_" + number)) {
        number++;
      }
      fresh.add(factory.makeFreeIdentifier("any_" + number, null, declaration.getType()));
    }
    return quantified.instantiate(fresh.toArray(Expression[]::new), factory);
  }

  static List<Predicate> assuming(List<Predicate> hypotheses, Predicate more) {
    Set<Predicate> all = new LinkedHashSet<>(hypotheses);
    all.addAll(Formulas.conjuncts(more));
    return List.copyOf(all);
  }
}
