package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Step;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.Symmetry;
import org.viewfront.report.Report;

/** The paper's own Rodin archive, as published, gives the paper's results. */
class PaperArchiveTest {
  private static final String CORPUS = System.getProperty("viewfront.corpus", "");
  private static final Path ARCHIVE = Path.of(CORPUS, "c11-paper");
  private static final Bounds MARKERS = Bounds.defaults().symmetry(Symmetry.MARKERS);
  private static final Verifier VERIFIER = Verifier.create();

  @BeforeAll
  static void needsTheCorpus() {
    assumeFalse(CORPUS.isBlank());
  }

  @AfterAll
  static void stop() {
    VERIFIER.close();
  }

  private static CheckResult check(Path input, String machine, Bounds bounds) {
    Options options = Options.defaults().withMachine(machine).withBounds(bounds);
    return VERIFIER.check(input, options).get(0).check().orElseThrow();
  }

  @Test
  void releaseAndAcquirePassTheMessage() {
    CheckResult result = check(ARCHIVE, "mp-ra", MARKERS);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts())
        .extracting(Cut::reason)
        .containsExactly(Cut.Reason.BOUND, Cut.Reason.APPROXIMATE);
    // ProB's own count is 26: it includes the root and the set-up of the constants.
    assertThat(result.states()).isEqualTo(24);
  }

  @Test
  void relaxedAccessesDoNotEvenAfterAnExport(@TempDir Path folder) {
    Path zip = folder.resolve("mp.zip");
    assertThat(VERIFIER.export(ARCHIVE, Options.defaults().withMachine("mp-rlx"), zip).problems())
        .noneMatch(problem -> problem.isError());
    for (Path input : List.of(ARCHIVE, zip)) {
      assertThat(check(input, "mp-rlx", MARKERS).counterexample().orElseThrow().steps())
          .extracting(step -> ((Step.OfEvent) step).event())
          .endsWith("t1_wr_d_5", "t1_wr_f_1", "t2_rd_f_1");
    }
  }

  /** The whole search is a benchmark. */
  @Test
  void petersonsLockIsSafeInItsFirstStates() {
    CheckResult result = check(ARCHIVE, "petersons-ra", MARKERS.maxStates(30));
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.states()).isEqualTo(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"petersons-rlx", "petersons-wv1"})
  void weakerOrdersBreakTheLock(String machine) {
    CheckResult result = check(ARCHIVE, machine, MARKERS);
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.violated()).singleElement().asString().matches("inv\\d+");
  }

  @Test
  void bothProjectsHaveTheirObligations() {
    List<Report> reports = VERIFIER.refine(ARCHIVE, Options.defaults().listingOnly());
    assertThat(reports).hasSize(2);
    for (Report report : reports) {
      assertThat(report.problems()).noneMatch(problem -> problem.isError());
      assertThat(report.refinement().orElseThrow().obligations()).isNotEmpty();
    }
  }
}
