package org.viewfront.junit;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.viewfront.junit.ViewfrontAssertions.assertHolds;
import static org.viewfront.junit.ViewfrontAssertions.assertViolates;

import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.viewfront.prob.Bounds;
import org.viewfront.program.Program;
import org.viewfront.report.Report;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.Verifier;

class ViewfrontAssertionsTest {
  private static Program publishing(String order) {
    return Program.parse(
        "mp.vf",
        """
        atomic d, f;
        thread t1 { d.store(5, relaxed); f.store(1, %s); }
        thread t2 { while (f.load(acquire) != 1) {} r = d.load(relaxed); }
        ensure received: t2.r == 5;
        """
            .formatted(order));
  }

  @Test
  void aViolationFailsTheTestWithItsCounterexample() {
    assertThatNoException().isThrownBy(() -> assertHolds(publishing("release")));
    assertThatThrownBy(() -> assertHolds(publishing("relaxed")))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContainingAll("received", "d.load(relaxed)", "d = 0");
  }

  @Test
  void aSearchThatWasCutFailsItToo() {
    try (Verifier verifier = Verifier.create()) {
      Report cut =
          verifier.check(
              publishing("release"), Options.defaults().withBounds(Bounds.defaults().maxStates(1)));
      assertThatThrownBy(() -> assertHolds(cut)).hasMessageContaining("unknown");
    }
  }

  @Test
  void aViolationCanBeExpected() {
    assertThatNoException().isThrownBy(() -> assertViolates(publishing("relaxed"), "received"));
    assertThatThrownBy(() -> assertViolates(publishing("relaxed"), "no_hang"))
        .hasMessageStartingWith("expected a violation of no_hang");
  }
}
