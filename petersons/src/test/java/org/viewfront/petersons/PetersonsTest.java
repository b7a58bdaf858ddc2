package org.viewfront.petersons;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Verdict;
import org.viewfront.verifier.Verifier;

class PetersonsTest {
  private static final Verifier VERIFIER = Verifier.create();

  @AfterAll
  static void stop() {
    VERIFIER.close();
  }

  @ParameterizedTest
  @EnumSource
  void refinesTheMemoryModel(Petersons version) {
    assertThat(VERIFIER.checkRefinement(version.machine()).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void releaseAndAcquireKeepAllThreeInvariantsWithinTheBounds() {
    CheckResult result = Petersons.RELEASE_ACQUIRE.search(VERIFIER);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.states()).isGreaterThan(200);
  }

  @Test
  void relaxedFlagsKeepExclusionButNotIsolation() {
    assertThat(Petersons.RELAXED_FLAGS.search(VERIFIER).violated())
        .containsExactly("isolated1", "isolated2");
  }

  @Test
  void withoutTheSwapExclusionFalls() {
    assertThat(Petersons.NO_SWAP.search(VERIFIER).violated()).contains("exclusion");
  }
}
