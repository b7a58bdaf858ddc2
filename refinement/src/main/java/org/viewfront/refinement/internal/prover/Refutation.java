package org.viewfront.refinement.internal.prover;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.internal.prover.logic.Facts;
import org.viewfront.refinement.internal.prover.logic.SmallInstance;
import org.viewfront.refinement.internal.prover.logic.Untranslatable;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.prover.values.Evaluator;
import org.viewfront.refinement.internal.prover.values.Undecided;
import org.viewfront.refinement.internal.prover.values.Valuation;
import org.viewfront.refinement.internal.smt.Answer;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Term;

/** The search for a counter-model. The solver proposes one, and the evaluator has the last word. */
final class Refutation {
  private final List<Predicate> wanted = new ArrayList<>();
  private final Facts facts;

  Refutation(List<Predicate> hypotheses, Predicate goal, WellDefinedness wellDefinedness) {
    Set<Predicate> all = new LinkedHashSet<>();
    for (Predicate hypothesis : hypotheses) {
      all.addAll(Formulas.conjuncts(wellDefinedness.of(hypothesis)));
      all.add(hypothesis);
    }
    all.addAll(Formulas.conjuncts(wellDefinedness.of(goal)));
    wanted.addAll(all);
    facts = new Facts(wanted);
    wanted.add(goal.getFactory().makeUnaryPredicate(Formula.NOT, goal, null));
  }

  /** Looks for a counter-model whose sets have about so many members. */
  Optional<Valuation> search(int scale, Session session, Function<List<Term>, Answer> solver) {
    try {
      SmallInstance instance = new SmallInstance(wanted, facts, scale);
      if (solver.apply(instance.formulas()) != Answer.SATISFIABLE) {
        return Optional.empty();
      }
      Valuation candidate = instance.read(session);
      Evaluator evaluator = new Evaluator(candidate);
      return wanted.stream().allMatch(evaluator::holds) ? Optional.of(candidate) : Optional.empty();
    } catch (Untranslatable | Undecided noCounterModel) {
      return Optional.empty();
    }
  }
}
