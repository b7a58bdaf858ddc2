package org.viewfront.refinement.internal.prover;

import java.util.List;
import org.eventb.core.ast.ITypeEnvironment;
import org.eventb.core.ast.Predicate;

/**
 * The claim that a goal follows from hypotheses. As in Rodin, all of them may be assumed
 * well-defined, and carrier sets are not empty and may be finite or infinite.
 *
 * @param environment the types of the free identifiers, which may be primed
 * @param hypotheses type-checked predicates, the most general first and the most local last
 * @param goal a type-checked predicate
 */
public record Sequent(ITypeEnvironment environment, List<Predicate> hypotheses, Predicate goal) {
  /** Copies the hypotheses and rejects formulas without types. */
  public Sequent {
    hypotheses = List.copyOf(hypotheses);
    hypotheses.forEach(Sequent::requireTyped);
    requireTyped(goal);
  }

  private static void requireTyped(Predicate predicate) {
    if (!predicate.isTypeChecked()) {
      throw new IllegalArgumentException("not type-checked: " + predicate);
    }
  }
}
