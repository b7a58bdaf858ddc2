package org.viewfront.outlines.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.outlines.internal.memory.AnyWrites;
import org.viewfront.outlines.internal.memory.FewWrites;
import org.viewfront.outlines.internal.memory.MemoryModel;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.internal.smt.Answer;
import org.viewfront.refinement.internal.smt.Effort;
import org.viewfront.refinement.internal.smt.Effort.Instantiation;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * Decides obligations. A proof is about any number of writes; a refutation is a state with few. The
 * solver is capped in steps, so an outcome does not depend on the speed of the machine.
 */
record Prover(Outline outline, MemoryModel model) {
  private static final Effort QUICK = Effort.of(300_000);
  private static final Effort SMALL_STATE = Effort.of(2_000_000);
  private static final List<Effort> THOROUGH =
      List.of(
          new Effort(3_000_000, Instantiation.MODELS, 1),
          new Effort(10_000_000, Instantiation.BOTH, 2));

  /** How many writes after the initial ones a counter-model may have, in the order tried. */
  private static final List<Integer> TOTALS = List.of(0, 1, 2, 3, 4, 6, 10, 32);

  private static final int MOST_PER_LOCATION = 6;

  /** Decides some obligations with one solver, since starting one takes longer than most proofs. */
  List<Outcome> decide(List<Condition> batch, Budget budget) {
    if (budget.spent().isPresent() || batch.stream().allMatch(c -> c.cases().isEmpty())) {
      return batch.stream()
          .map(c -> c.cases().isEmpty() ? Outcome.PROVED : open(Answer.STOPPED, budget))
          .toList();
    }
    try (Session session = Session.open(budget)) {
      return batch.stream().map(condition -> decide(condition, session, budget)).toList();
    }
  }

  private Outcome decide(Condition condition, Session session, Budget budget) {
    Outcome worst = Outcome.PROVED;
    for (Triple triple : condition.cases()) {
      Outcome outcome = decide(triple, session, budget);
      if (outcome.status() == Status.REFUTED) {
        return outcome;
      } else if (outcome.status() == Status.OPEN) {
        worst = outcome;
      }
    }
    return worst;
  }

  private Outcome decide(Triple local, Session session, Budget budget) {
    // Most triples need no other thread, and are proved much faster without.
    Triple triple = local.withAllThreads(outline);
    if (triple.resting().size() > local.resting().size()
        && session.check(failure(local), QUICK) == Answer.UNSATISFIABLE) {
      return Outcome.PROVED;
    }
    List<Term> failure = failure(triple);
    Answer answer = session.check(failure, QUICK);
    if (answer == Answer.UNSATISFIABLE) {
      return Outcome.PROVED;
    }
    Optional<Outcome> refuted = refute(triple, session);
    if (refuted.isPresent()) {
      return refuted.get();
    }
    for (int i = 0; i < THOROUGH.size() && answer == Answer.UNKNOWN; i++) {
      answer = session.check(failure, THOROUGH.get(i));
    }
    return answer == Answer.UNSATISFIABLE ? Outcome.PROVED : open(answer, budget);
  }

  private List<Term> failure(Triple triple) {
    Question question = new Question(outline, model, new AnyWrites(), triple);
    return question.assuming(Terms.not(Terms.and(question.goals())));
  }

  private Optional<Outcome> refute(Triple triple, Session session) {
    for (int total : TOTALS) {
      FewWrites few = new FewWrites(Math.min(total, MOST_PER_LOCATION), total);
      Question question = new Question(outline, model, few, triple);
      // A goal may have quantifiers, so the model is asked through a flag which one fails.
      List<Term> fails = new ArrayList<>();
      List<Term> formulas = question.assuming(question.exactness());
      for (Term goal : question.goals()) {
        Term flag = Terms.constant(Sort.BOOL);
        fails.add(flag);
        formulas.add(Terms.implies(flag, Terms.not(goal)));
      }
      formulas.add(Terms.or(fails));
      Answer answer = session.check(formulas, SMALL_STATE);
      if (answer == Answer.SATISFIABLE) {
        Claim failed =
            triple.goals().get(fails.stream().map(session::isTrue).toList().indexOf(true));
        return Optional.of(new Refutation(outline, question, few, session).of(triple, failed));
      } else if (answer != Answer.UNSATISFIABLE) {
        break;
      }
    }
    return Optional.empty();
  }

  private static Outcome open(Answer answer, Budget budget) {
    String reason =
        answer == Answer.SATISFIABLE
            ? "no proof was found, and no small state that breaks it; it may take many writes,"
                + " or bitwise operators or shifts on large values"
            : "the solver gave up, and found no small state that breaks it";
    return Outcome.open(budget.spent().map(Cut::detail).orElse(reason));
  }
}
