package org.viewfront.refinement.internal.prover;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.jspecify.annotations.Nullable;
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
  private @Nullable Predicate unconfirmed;

  /** Whether a universe was too much for the search, so that a larger one would be too. */
  private boolean futile;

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
    if (futile) {
      return Optional.empty();
    }
    try {
      SmallInstance instance = new SmallInstance(wanted, facts, scale);
      Answer answer = solver.apply(instance.formulas());
      futile = answer == Answer.UNKNOWN || answer == Answer.STOPPED;
      return answer == Answer.SATISFIABLE
          ? Optional.of(instance.read(session)).filter(this::confirms)
          : Optional.empty();
    } catch (Untranslatable tooLarge) {
      futile = true;
      return Optional.empty();
    } catch (Undecided noCounterModel) {
      return Optional.empty();
    }
  }

  private boolean confirms(Valuation candidate) {
    Predicate unknown = null;
    for (Predicate predicate : wanted) {
      try {
        if (!new Evaluator(candidate).holds(predicate)) {
          return false;
        }
      } catch (Undecided e) {
        unknown = unknown == null ? predicate : unknown;
      }
    }
    if (unknown != null) {
      unconfirmed = unknown;
    }
    return unknown == null;
  }

  /**
   * Returns a formula that could not be evaluated for values that were otherwise a counter-model.
   */
  Optional<Predicate> unconfirmed() {
    return Optional.ofNullable(unconfirmed);
  }
}
