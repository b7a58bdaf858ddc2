package org.viewfront.refinement.internal.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eventb.core.ast.Predicate;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.refinement.internal.prover.logic.Untranslatable;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.prover.values.Valuation;
import org.viewfront.refinement.internal.smt.Answer;
import org.viewfront.refinement.internal.smt.Effort;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Term;

/** The work on one sequent: proofs and counter-models are sought in turn, the cheapest first. */
final class Attempt implements AutoCloseable {
  private static final Effort SEARCH = Effort.of(2_000_000);

  private final Sequent sequent;
  private final Budget budget;
  private final WellDefinedness wellDefinedness;
  private final List<Predicate> hypotheses;
  private final List<Proof> open = new ArrayList<>();
  private @Nullable Session session;
  private String obstacle = "no proof and no small counter-model was found within the solver's cap";

  Attempt(Sequent sequent, Budget budget, WellDefinedness wellDefinedness) {
    this.sequent = sequent;
    this.budget = budget;
    this.wellDefinedness = wellDefinedness;
    this.hypotheses =
        sequent.hypotheses().stream()
            .flatMap(h -> Formulas.conjuncts(h).stream())
            .distinct()
            .toList();
  }

  Outcome run() {
    Goal.split(hypotheses, sequent.goal())
        .forEach(goal -> open.add(new Proof(goal, wellDefinedness)));
    return prove(Strategy.QUICK)
        .or(() -> refute(1, 2, 3))
        .or(() -> prove(Strategy.PATIENT))
        .or(() -> refute(4, 6))
        .or(() -> prove(Strategy.LAST))
        .orElseGet(() -> new Outcome.Open(budget.spent().map(Cut::detail).orElse(obstacle)));
  }

  private Optional<Outcome> prove(List<Strategy> strategies) {
    while (!open.isEmpty()
        && strategies.stream().anyMatch(strategy -> finishes(open.get(0), strategy))) {
      open.remove(0);
    }
    // The goals behind a hard one have not had their cheap turn yet.
    if (!open.isEmpty() && strategies.equals(Strategy.QUICK)) {
      open.subList(1, open.size())
          .removeIf(proof -> strategies.stream().anyMatch(s -> finishes(proof, s)));
    }
    return open.isEmpty() ? Optional.of(new Outcome.Proved()) : Optional.empty();
  }

  private boolean finishes(Proof proof, Strategy strategy) {
    try {
      return budget.spent().isEmpty() && proof.attempt(strategy, this::check);
    } catch (Untranslatable e) {
      obstacle = String.valueOf(e.getMessage());
      return false;
    }
  }

  private Optional<Outcome> refute(int... scales) {
    Refutation refutation = new Refutation(hypotheses, sequent.goal(), wellDefinedness);
    for (int scale : scales) {
      if (budget.spent().isPresent()) {
        break;
      }
      Optional<Valuation> found =
          refutation.search(scale, session(), formulas -> check(formulas, SEARCH));
      if (found.isPresent()) {
        return Optional.of(new Outcome.Refuted(found.get().inEventB()));
      }
    }
    return Optional.empty();
  }

  private Answer check(List<Term> formulas, Effort effort) {
    Answer answer = session().check(formulas, effort);
    if (answer == Answer.STOPPED) {
      obstacle = "the solver ran far longer than its cap allows and was stopped";
    }
    return answer;
  }

  private Session session() {
    if (session == null) {
      session = Session.open(budget);
    }
    return session;
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
  }
}
