package org.viewfront.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CheckResultTest {
  private static final List<Cut> CUT = List.of(new Cut(Cut.Reason.BOUND, "RdA ran out"));
  private static final PropertyResult BROKEN =
      PropertyResult.violated("p", new Trace(List.of(), Map.of()));

  private static CheckResult result(List<Cut> cuts, List<Problem> problems, PropertyResult... all) {
    return new CheckResult("test", List.of(all), cuts, problems, 1, Duration.ZERO);
  }

  @Test
  void aCutSearchIsUnknownEvenWithoutProperties() {
    assertThat(result(CUT, List.of()).verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aViolationOutweighsACutAndAFaultOutweighsBoth() {
    assertThat(result(CUT, List.of(), BROKEN).verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result(CUT, List.of(Problem.error("m", "bad")), BROKEN).verdict())
        .isEqualTo(Verdict.ERROR);
  }

  @Test
  void noPropertyCanHoldAfterACut() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> result(CUT, List.of(), PropertyResult.unbroken("p", true)));
  }
}
