package org.viewfront.refinement.internal.prover;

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
  private static final Effort SEARCH = Effort.of(500_000);
  private static final List<Integer> SCALES = List.of(1, 2, 3, 4, 6);

  /** The cap on the solver's work for the whole sequent, however many parts its goal has. */
  private static final long MOST_STEPS = 4_000_000;

  private final Sequent sequent;
  private final Budget budget;
  private final WellDefinedness wellDefinedness;
  private final List<Predicate> hypotheses;
  private @Nullable Refutation refutation;
  private int searched;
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
    for (Goal goal : Goal.split(hypotheses, sequent.goal())) {
      Proof proof = new Proof(goal, wellDefinedness);
      Outcome outcome =
          prove(proof, Strategy.QUICK)
              .or(() -> refute(2))
              .or(() -> prove(proof, Strategy.PATIENT))
              .or(() -> refute(SCALES.size()))
              .or(() -> prove(proof, unconfirmed().isEmpty() ? Strategy.LAST : List.of()))
              .orElseGet(this::open);
      if (!(outcome instanceof Outcome.Proved)) {
        return outcome;
      }
    }
    return new Outcome.Proved();
  }

  private Outcome open() {
    return new Outcome.Open(
        budget
            .spent()
            .map(Cut::detail)
            .or(
                () ->
                    unconfirmed()
                        .map(
                            p ->
                                "no proof was found, and a possible counter-model could not be checked against "
                                    + p))
            .orElse(obstacle));
  }

  private Optional<Predicate> unconfirmed() {
    return refutation == null ? Optional.empty() : refutation.unconfirmed();
  }

  private Optional<Outcome> prove(Proof proof, List<Strategy> strategies) {
    return strategies.stream().anyMatch(strategy -> finishes(proof, strategy))
        ? Optional.of(new Outcome.Proved())
        : Optional.empty();
  }

  private boolean finishes(Proof proof, Strategy strategy) {
    try {
      return mayGoOn() && proof.attempt(strategy, this::check);
    } catch (Untranslatable e) {
      obstacle = String.valueOf(e.getMessage());
      return false;
    }
  }

  /** Goes on with the search for a counter-model until so many scales have been tried. */
  private Optional<Outcome> refute(int scales) {
    if (refutation == null) {
      refutation = new Refutation(hypotheses, sequent.goal(), wellDefinedness);
    }
    while (searched < scales && mayGoOn() && !(searched >= 2 && unconfirmed().isPresent())) {
      Optional<Valuation> found =
          refutation.search(SCALES.get(searched++), session(), formulas -> check(formulas, SEARCH));
      if (found.isPresent()) {
        return Optional.of(new Outcome.Refuted(found.get().inEventB()));
      }
    }
    return Optional.empty();
  }

  private long stepsLeft() {
    return MOST_STEPS - (session == null ? 0 : session.steps());
  }

  private boolean mayGoOn() {
    return stepsLeft() > 0 && budget.spent().isEmpty();
  }

  private Answer check(List<Term> formulas, Effort effort) {
    if (stepsLeft() <= 0) {
      return Answer.UNKNOWN;
    }
    Answer answer = session().check(formulas, effort.atMost(stepsLeft()));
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
