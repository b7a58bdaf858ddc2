package org.viewfront.refinement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.core.Verdict;

class RefinementTest {
  private static final Machine COUNTER =
      Machine.named("counter")
          .variable("n")
          .invariant("bounded", "n : 0..3")
          .event(Event.initialisation().then("n := 0"))
          .event(Event.named("up").where("n < 3").then("n := n + 1"))
          .build();

  @Test
  void aCorrectMachineHolds() {
    RefinementResult result = Refinement.check(COUNTER);
    assertThat(result.obligations(Obligation.Status.PROVED)).hasSize(2);
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aMissingGuardIsRefutedWithACounterModel() {
    RefinementResult result =
        Refinement.check(COUNTER.toBuilder().editEvent("up", e -> e.without("grd1")).build());
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.obligation("counter", "up/bounded/INV").orElseThrow().counterModel())
        .containsEntry("n", "3");
  }

  @Test
  void listingProvesNothing() {
    RefinementResult result = Refinement.list(COUNTER);
    assertThat(result.obligations(Obligation.Status.OPEN)).hasSize(2);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts()).extracting(Cut::reason).containsExactly(Cut.Reason.UNPROVED);
  }

  @Test
  void cancellationShowsInTheVerdict() {
    RefinementResult result =
        Refinement.check(COUNTER, Budget.unlimited().cancelledWhen(() -> true));
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts())
        .extracting(Cut::reason)
        .containsExactly(Cut.Reason.CANCELLED, Cut.Reason.UNPROVED);
  }

  @Test
  void aFaultyElementIsAnErrorWhileTheRestIsChecked() {
    RefinementResult result = Refinement.list(COUNTER.toBuilder().invariant("j", "n >").build());
    assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(result.obligations()).hasSize(2);
  }

  @Test
  void convergenceWithoutAVariantIsNotShown() {
    Machine spin =
        Machine.named("spin")
            .event(Event.named("e").convergence(Event.Convergence.CONVERGENT))
            .build();
    assertThat(Refinement.check(spin).verdict()).isEqualTo(Verdict.UNKNOWN);
  }
}
