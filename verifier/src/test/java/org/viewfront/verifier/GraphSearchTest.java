package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Step;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.Symmetry;
import org.viewfront.program.Program;
import org.viewfront.report.Report;
import org.viewfront.semantics.Memory;

/** The real ProB on the graph machine: the paper's findings, and what bounds do to a verdict. */
class GraphSearchTest {
  private static final Verifier VERIFIER = Verifier.create();
  private static final Options GRAPH =
      Options.defaults().withEngine(Engine.PROB).withMemory(Memory.graph());
  private static final Program STORE_BUFFERING =
      Program.parse(
          "sb.vf",
          """
      atomic x, y;
      thread a { x.store(1, release); r = y.load(acquire); }
      thread b { y.store(1, release); r = x.load(acquire); }
      ensure small: a.r + b.r <= 2;
      """);

  @AfterAll
  static void stop() {
    VERIFIER.close();
  }

  private static CheckResult check(Program program, Options options) {
    return VERIFIER.check(program, options).check().orElseThrow();
  }

  static List<Expected> thePapersPrograms() {
    return Expected.all().stream().filter(row -> row.file().matches("(mp|peterson).*")).toList();
  }

  @ParameterizedTest
  @MethodSource("thePapersPrograms")
  void findsWhatThePaperFound(Expected row) {
    CheckResult result =
        check(
            row.program(),
            GRAPH.settlingAll().withBounds(Bounds.defaults().symmetry(Symmetry.MARKERS)));
    assertThat(result.violated()).containsExactlyInAnyOrderElementsOf(row.violated());
    assertThat(result.verdict()).isEqualTo(row.verdict().and(Verdict.UNKNOWN));
  }

  @Test
  void aTraceIsInTheProgramsOwnLines() {
    CheckResult result = check(Program.read(Expected.EXAMPLES.resolve("mp-relaxed.vf")), GRAPH);
    assertThat(result.violated()).containsExactly("sees_data");
    assertThat(result.counterexample().orElseThrow().steps())
        .containsExactly(
            new Step.OfThread("t1", 8, "d.store(5, relaxed)", "writes d = 5"),
            new Step.OfThread("t1", 9, "f.store(1, relaxed)", "writes f = 1"),
            new Step.OfThread("t2", 13, "f.load(relaxed)", "reads f = 1 from step 2"));
  }

  @Test
  void aSpinLoopUsesUpItsSet() {
    CheckResult result = check(Program.read(Expected.EXAMPLES.resolve("mp.vf")), GRAPH);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts())
        .singleElement()
        .satisfies(
            cut -> {
              assertThat(cut.reason()).isEqualTo(Cut.Reason.BOUND);
              assertThat(cut.detail()).contains("--card RdA=");
            });
  }

  @Test
  void aProgramWithoutLoopsHoldsUnlessTheSearchIsCut() {
    assertThat(check(STORE_BUFFERING, GRAPH).verdict()).isEqualTo(Verdict.HOLDS);
    for (String set : List.of("RdA", "WrR", "WrX")) {
      assertThat(check(STORE_BUFFERING, GRAPH.withBounds(Bounds.card(set, 1))).cuts())
          .extracting(Cut::reason)
          .containsExactly(Cut.Reason.BOUND);
    }
    assertThat(
            check(STORE_BUFFERING, GRAPH.withBounds(Bounds.defaults().symmetry(Symmetry.MARKERS)))
                .cuts())
        .extracting(Cut::reason)
        .containsExactly(Cut.Reason.APPROXIMATE);
  }

  @Test
  void anExportedArchiveIsReadBackWithItsBounds(@TempDir Path folder) {
    Path archive = folder.resolve("mp.zip");
    VERIFIER.export(Expected.EXAMPLES.resolve("mp-relaxed.vf"), GRAPH, archive);
    Report searched = VERIFIER.check(archive, Options.defaults().settlingAll()).get(0);
    assertThat(searched.check().orElseThrow().violated()).containsExactly("sees_data", "received");
    Report listed = VERIFIER.refine(archive, Options.defaults().listingOnly()).get(0);
    assertThat(listed.refinement().orElseThrow().obligation("mp-relaxed", "t1_wr_d_5/pc_type/INV"))
        .isPresent();
  }
}
