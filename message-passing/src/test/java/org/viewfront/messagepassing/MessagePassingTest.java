package org.viewfront.messagepassing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Step;
import org.viewfront.core.Verdict;
import org.viewfront.verifier.Verifier;

class MessagePassingTest {
  private static final Verifier VERIFIER = Verifier.create();

  @AfterAll
  static void stop() {
    VERIFIER.close();
  }

  @ParameterizedTest
  @EnumSource
  void refinesTheMemoryModel(MessagePassing version) {
    assertThat(VERIFIER.checkRefinement(version.machine()).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void synchronisedKeepsBothInvariantsWithinTheBounds() {
    CheckResult result = MessagePassing.SYNCHRONISED.search(VERIFIER);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.states()).isGreaterThan(10);
  }

  @Test
  void relaxedKeepsOnlyTheWeakerOne() {
    CheckResult result = MessagePassing.RELAXED.search(VERIFIER);
    assertThat(result.violated()).containsExactly("sees_data");
    assertThat(result.counterexample().orElseThrow().steps())
        .map(step -> ((Step.OfEvent) step).event())
        .endsWith("t1_wr_d_5", "t1_wr_f_1", "t2_rd_f_1");
  }
}
