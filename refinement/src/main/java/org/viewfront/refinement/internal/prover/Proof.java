package org.viewfront.refinement.internal.prover;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.RelationalPredicate;
import org.viewfront.refinement.internal.prover.logic.Encoding;
import org.viewfront.refinement.internal.prover.logic.Facts;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.smt.Answer;
import org.viewfront.refinement.internal.smt.Effort;
import org.viewfront.refinement.internal.smt.Quantifiers;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** The attempts on one goal. It remembers which parts are done, so later attempts skip them. */
final class Proof {
  private final Predicate claim;
  private final List<Predicate> hypotheses;
  private final WellDefinedness wellDefinedness;
  private final Facts facts;
  private final Set<Part> proved = new HashSet<>();

  /**
   * A conjunct of the translated claim, which is the same whenever it is translated the same way.
   */
  private record Part(boolean unfolding, boolean counting, boolean witnessing, int index) {}

  Proof(Goal goal, WellDefinedness wellDefinedness) {
    this.claim = goal.claim();
    this.hypotheses = Goal.assuming(goal.hypotheses(), wellDefinedness.of(claim));
    this.wellDefinedness = wellDefinedness;
    this.facts = new Facts(hypotheses);
  }

  /** Tells whether the strategy finishes the proof, or throws {@link Untranslatable}. */
  boolean attempt(Strategy strategy, BiFunction<List<Term>, Effort, Answer> solver) {
    Set<Predicate> selected = new LinkedHashSet<>();
    for (Predicate hypothesis : Relevance.select(hypotheses, claim, strategy.reach())) {
      selected.add(hypothesis);
      if (strategy.thorough() || hypothesis instanceof RelationalPredicate) {
        selected.addAll(Formulas.conjuncts(wellDefinedness.of(hypothesis)));
      }
    }
    boolean counting =
        Encoding.counts(claim)
            || (strategy.thorough() && selected.stream().anyMatch(Encoding::counts));
    Encoding encoding = new Encoding(facts, strategy.unfolding(), counting, strategy.witnessing());
    Term translated = encoding.translate(claim);
    if (translated.is(Term.Op.TRUE)) {
      return true;
    }
    Set<Term> known = new LinkedHashSet<>();
    selected.forEach(
        hypothesis -> known.addAll(Quantifiers.conjuncts(encoding.translate(hypothesis))));
    known.addAll(encoding.axioms());
    List<Term> parts = Quantifiers.conjuncts(translated);
    for (int i = 0; i < parts.size(); i++) {
      Part part = new Part(strategy.unfolding(), counting, strategy.witnessing(), i);
      if (!proved.contains(part) && !follows(parts.get(i), known, strategy.effort(), solver)) {
        return false;
      }
      proved.add(part);
    }
    return true;
  }

  private static boolean follows(
      Term part, Set<Term> known, Effort effort, BiFunction<List<Term>, Effort, Answer> solver) {
    if (known.contains(part) || known.contains(Terms.FALSE)) {
      return true;
    }
    List<Term> formulas = new ArrayList<>(List.of(Terms.not(part)));
    formulas.addAll(known);
    return solver.apply(formulas, effort) == Answer.UNSATISFIABLE;
  }
}
