package org.viewfront.refinement.internal.obligations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.Predicate;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.refinement.internal.prover.Outcome;
import org.viewfront.refinement.internal.prover.Sequent;

class ProofRunTest {
  private static final List<NamedSequent> MANY =
      IntStream.range(0, 20).mapToObj(ProofRunTest::numbered).toList();

  private static NamedSequent numbered(int number) {
    FormulaFactory factory = FormulaFactory.getDefault();
    Predicate goal = factory.parsePredicate("0<" + number, null).getParsedPredicate();
    return new NamedSequent(
        "m", "THM", new Sequent(factory.makeTypeEnvironment(), List.of(), goal));
  }

  @Test
  void outcomesKeepTheirOrderAndProgressIsReported() {
    List<String> progress = new CopyOnWriteArrayList<>();
    ProofRun run =
        ProofRun.of(
            MANY,
            (sequent, budget) -> new Outcome.Open(sequent.goal().toString()),
            Budget.unlimited().withJobs(4).reportingTo(progress::add));
    assertThat(run.outcomes())
        .isEqualTo(IntStream.range(0, 20).mapToObj(i -> new Outcome.Open("0<" + i)).toList());
    assertThat(run.cut()).isEmpty();
    assertThat(progress).hasSize(20).contains("tried 20 of 20 obligations: m THM");
  }

  @Test
  void nothingIsProvedAfterTimeRanOut() {
    Budget spent = Budget.unlimited().within(Duration.ZERO);
    ProofRun run = ProofRun.of(MANY, (sequent, budget) -> new Outcome.Proved(), spent);
    assertThat(run.outcomes()).hasSize(20).allMatch(Outcome.Open.class::isInstance);
    assertThat(run.cut().map(Cut::reason)).contains(Cut.Reason.TIMEOUT);
  }

  @Test
  void interruptingTheCallerStopsTheProvers() {
    Thread caller = Thread.currentThread();
    ProofRun run =
        ProofRun.of(
            MANY,
            (sequent, budget) -> {
              caller.interrupt();
              while (budget.spent().isEmpty()) {
                Thread.onSpinWait();
              }
              return new Outcome.Open("stopped");
            },
            Budget.unlimited().withJobs(1));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.cut().map(Cut::reason)).contains(Cut.Reason.CANCELLED);
  }

  @Test
  void aProversFailureReachesTheCaller() {
    IllegalStateException failure = new IllegalStateException("no solver");
    assertThatThrownBy(
            () ->
                ProofRun.of(
                    MANY,
                    (sequent, budget) -> {
                      throw failure;
                    },
                    Budget.unlimited()))
        .isSameAs(failure);
  }
}
