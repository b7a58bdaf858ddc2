package org.viewfront.refinement.internal.prover.logic;

import java.util.List;
import java.util.Set;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.QuantifiedPredicate;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.prover.syntax.Scope;
import org.viewfront.refinement.internal.smt.Term;

/**
 * A sequent's formulas in first-order logic, such that a contradiction among them is a real one.
 */
public final class Encoding {
  private static final Set<Integer> COUNTING =
      Set.of(Formula.KFINITE, Formula.KCARD, Formula.KMIN, Formula.KMAX);

  private final GeneralUniverse universe;
  private final Translator translator;

  /**
   * Starts an encoding.
   *
   * @param facts what the hypotheses say; it is taken for true
   * @param unfolding whether a set with a definition is replaced by it
   * @param counting whether the laws of finiteness and cardinality are stated
   * @param witnessing whether each quantifier over sets is tried on every set in sight
   */
  public Encoding(Facts facts, boolean unfolding, boolean counting, boolean witnessing) {
    universe = new GeneralUniverse(counting, witnessing);
    translator = new Translator(universe, facts, unfolding);
  }

  /** Tells whether the laws of finiteness and cardinality may bear on a predicate. */
  public static boolean counts(Predicate predicate) {
    return Formulas.uses(predicate, COUNTING)
        || (predicate.getTag() == Formula.EXISTS
            && ((QuantifiedPredicate) predicate).getPredicate().getTag() == Formula.FORALL);
  }

  /** Translates a predicate, or throws {@link Untranslatable}. */
  public Term translate(Predicate predicate) {
    return translator.formula(predicate, Scope.empty());
  }

  /** Returns what is true of the symbols in the translations so far. */
  public List<Term> axioms() {
    return universe.axioms();
  }
}
