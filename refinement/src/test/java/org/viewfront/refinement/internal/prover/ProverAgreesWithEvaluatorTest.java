package org.viewfront.refinement.internal.prover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.refinement.internal.prover.values.Evaluator;
import org.viewfront.refinement.internal.prover.values.Undecided;
import org.viewfront.refinement.internal.prover.values.Valuation;
import org.viewfront.refinement.internal.smt.Effort;
import org.viewfront.refinement.internal.smt.Session;

/**
 * The prover is told the value of every identifier and asked for the opposite of what the evaluator
 * computes. Any fault in the translation of an operator, or in a law, can then show as a proof.
 */
class ProverAgreesWithEvaluatorTest {
  private static final int CASES = Integer.getInteger("viewfront.cases", 150);

  @Test
  void provesWhatEvaluatesToTrueAndNeverItsOpposite() {
    RandomFormulas random = new RandomFormulas(new Random(Long.getLong("viewfront.seed", 1)));
    int decided = 0;
    int proved = 0;
    while (decided < CASES) {
      String text = random.phrase('P', 3);
      Valuation valuation = random.valuation();
      Predicate predicate = Sequents.parse(text).goal();
      Optional<Boolean> truth = truth(predicate, valuation);
      if (truth.isPresent()) {
        decided++;
        String given = describe(valuation, predicate);
        String wrong = given + " ⊢ " + (truth.get() ? "¬" : "") + text;
        assertThat(isQuicklyProved(wrong)).as(wrong).isFalse();
        proved += isQuicklyProved(given + " ⊢ " + (truth.get() ? "" : "¬") + text) ? 1 : 0;
      }
    }
    assertThat(proved).isGreaterThan(CASES * 8 / 10);
  }

  private static Optional<Boolean> truth(Predicate predicate, Valuation valuation) {
    try {
      Evaluator evaluator = new Evaluator(valuation);
      return evaluator.holds(predicate.getWDPredicate())
          ? Optional.of(evaluator.holds(predicate))
          : Optional.empty();
    } catch (Undecided undecided) {
      return Optional.empty();
    }
  }

  private static String describe(Valuation valuation, Predicate predicate) {
    Map<String, String> values = valuation.inEventB();
    List<String> facts =
        new ArrayList<>(List.of("partition(S, " + values.get("S").replace(", ", "}, {") + ")"));
    for (FreeIdentifier identifier : predicate.getFreeIdentifiers()) {
      facts.add(identifier + " = " + values.get(identifier.getName()));
    }
    return String.join(" ;; ", facts);
  }

  private static boolean isQuicklyProved(String text) {
    Sequent sequent = Sequents.parse(text);
    try (Session session = Session.open(Budget.unlimited())) {
      return Goal.split(sequent.hypotheses(), sequent.goal()).stream()
          .map(goal -> new Proof(goal, new WellDefinedness()))
          .allMatch(
              proof ->
                  Stream.of(true, false)
                      .map(
                          unfolding ->
                              new Strategy(Strategy.ALL, unfolding, true, Effort.of(40_000)))
                      .anyMatch(strategy -> proof.attempt(strategy, session::check)));
    }
  }
}
