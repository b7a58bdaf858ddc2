package org.viewfront.refinement.internal.obligations;

import static org.viewfront.refinement.internal.obligations.Sink.join;

import java.util.ArrayList;
import java.util.List;
import org.eventb.core.ast.BooleanType;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.ProductType;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.Event.Convergence;
import org.viewfront.refinement.internal.checked.CheckedClause;
import org.viewfront.refinement.internal.checked.CheckedEvent;

/** The obligations that show convergence. Several variants are compared lexicographically. */
record Variants(List<CheckedClause<Expression>> variants) {
  /** VWD and FIN. */
  void ofMachine(List<Predicate> invariants, Sink sink) {
    for (CheckedClause<Expression> variant : variants) {
      Expression value = variant.formula();
      sink.addUnlessTrivial(name(variant, "VWD"), invariants, value.getWDPredicate());
      if (isSet(value) && !isFinite(value.getType())) {
        Predicate finite = value.getFactory().makeSimplePredicate(Formula.KFINITE, value, null);
        sink.add(name(variant, "FIN"), invariants, finite);
      }
    }
  }

  /** VAR and NAT. A variant counts only in the case that those before it stay the same. */
  void ofEvent(CheckedEvent event, Transition transition, List<Predicate> enabled, Sink sink) {
    boolean convergent = event.convergence() == Convergence.CONVERGENT;
    List<CheckedClause<Expression>> relevant = relevant(event, transition);
    List<Predicate> ties = new ArrayList<>();
    for (int i = 0; i < relevant.size(); i++) {
      CheckedClause<Expression> variant = relevant.get(i);
      boolean last = i == relevant.size() - 1;
      Expression now = variant.formula();
      Expression next = transition.inNextState(now);
      Predicate smaller = relate(next, order(now, last && convergent), now);
      List<Predicate> choices = transition.choicesIn(join(ties, List.of(smaller)));
      sink.add(name(variant, "VAR"), join(enabled, join(choices, ties)), smaller);
      if (!isSet(now) && (convergent || !last)) {
        Expression naturals = now.getFactory().makeAtomicExpression(Formula.NATURAL, null);
        List<Predicate> hypotheses = join(enabled, join(transition.choicesIn(ties), ties));
        sink.add(name(variant, "NAT"), hypotheses, relate(now, Formula.IN, naturals));
      }
      ties.add(relate(next, Formula.EQUAL, now));
    }
  }

  private List<CheckedClause<Expression>> relevant(CheckedEvent event, Transition transition) {
    boolean convergent = event.convergence() == Convergence.CONVERGENT;
    boolean shownAbove =
        !event.refined().isEmpty()
            && event.refined().stream().allMatch(e -> e.convergence() == Convergence.CONVERGENT);
    if (variants.isEmpty()
        || event.convergence() == Convergence.ORDINARY
        || (convergent && shownAbove)) {
      return List.of();
    }
    List<CheckedClause<Expression>> changed =
        variants.stream()
            .filter(each -> !transition.inNextState(each.formula()).equals(each.formula()))
            .toList();
    return changed.isEmpty() && convergent ? List.of(variants.get(variants.size() - 1)) : changed;
  }

  private String name(CheckedClause<Expression> variant, String kind) {
    boolean anonymous = variants.size() == 1 && variant.label().equals("vrn");
    return anonymous ? kind : variant.label() + "/" + kind;
  }

  private static int order(Expression variant, boolean strict) {
    if (isSet(variant)) {
      return strict ? Formula.SUBSET : Formula.SUBSETEQ;
    }
    return strict ? Formula.LT : Formula.LE;
  }

  private static Predicate relate(Expression left, int relation, Expression right) {
    return left.getFactory().makeRelationalPredicate(relation, left, right, null);
  }

  private static boolean isSet(Expression variant) {
    return variant.getType() instanceof PowerSetType;
  }

  private static boolean isFinite(Type type) {
    if (type instanceof ProductType pair) {
      return isFinite(pair.getLeft()) && isFinite(pair.getRight());
    }
    return type instanceof PowerSetType
        ? isFinite(type.getBaseType())
        : type instanceof BooleanType;
  }
}
