package org.viewfront.refinement.internal.theories;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.ExtendedExpression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.internal.prover.Sequent;

/** True facts about {@code cls}, of which the prover itself knows only that it is a function. */
public final class ClosureFacts {
  private static final FormulaFactory LANGUAGE = Closure.LANGUAGE;

  private ClosureFacts() {}

  /** Adds that each closure contains its relation, is transitive, and relates nothing new. */
  public static Sequent addedTo(Sequent sequent) {
    if (!sequent.goal().getFactory().equals(LANGUAGE)) {
      return sequent;
    }
    Set<ExtendedExpression> closures = new LinkedHashSet<>();
    sequent.hypotheses().forEach(hypothesis -> collect(hypothesis, closures));
    collect(sequent.goal(), closures);
    List<Predicate> hypotheses = new ArrayList<>();
    for (ExtendedExpression closure : closures) {
      Expression relation = closure.getChildExpressions()[0];
      Expression twice =
          LANGUAGE.makeAssociativeExpression(
              Formula.FCOMP, new Expression[] {closure, closure}, null);
      hypotheses.add(subset(relation, closure));
      hypotheses.add(subset(twice, closure));
      for (int side : List.of(Formula.KDOM, Formula.KRAN)) {
        hypotheses.add(
            subset(
                LANGUAGE.makeUnaryExpression(side, closure, null),
                LANGUAGE.makeUnaryExpression(side, relation, null)));
      }
    }
    hypotheses.addAll(sequent.hypotheses());
    return new Sequent(sequent.environment(), hypotheses, sequent.goal());
  }

  /** A hypothesis is taken to be well defined, so a closure that may not be is passed over. */
  private static void collect(Formula<?> formula, Set<ExtendedExpression> closures) {
    if (formula instanceof ExtendedExpression closure
        && closure.isWellFormed()
        && closure.getWDPredicate().getTag() == Formula.BTRUE) {
      closures.add(closure);
    }
    for (int i = 0; i < formula.getChildCount(); i++) {
      collect(formula.getChild(i), closures);
    }
  }

  private static Predicate subset(Expression small, Expression large) {
    return LANGUAGE.makeRelationalPredicate(Formula.SUBSETEQ, small, large, null);
  }
}
