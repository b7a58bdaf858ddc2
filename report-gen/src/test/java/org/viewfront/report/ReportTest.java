package org.viewfront.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Problem;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.core.Verdict;
import org.viewfront.refinement.Obligation;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.RefinementResult;

class ReportTest {
  private static final Duration TIME = Duration.ofMillis(20);
  private static final Cut BOUND = new Cut(Cut.Reason.BOUND, "Rd ran out; raise --card Rd=2");
  private static final PropertyResult SAFE = PropertyResult.unbroken("safe", true);
  private static final PropertyResult UNSETTLED = PropertyResult.unbroken("safe", false);
  private static final Trace TRACE =
      new Trace(
          List.of(
              new Step.OfThread("t1", 8, "d.store(5)", ""),
              new Step.OfThread("t2", 12, "d.load()", "reads 0")),
          Map.of("r", "0"));

  private static Report.Builder searched(List<Cut> cuts, PropertyResult... properties) {
    return Report.about("mp.vf", "check")
        .model("rar")
        .check(new CheckResult("prob", List.of(properties), cuts, List.of(), 16, TIME));
  }

  private static RefinementResult proof(Status status) {
    Map<String, String> model = status == Status.REFUTED ? Map.of("n", "3") : Map.of();
    List<Obligation> obligations =
        List.of(
            new Obligation("m", "inv/WD", "⊤", Status.PROVED, Map.of(), ""),
            new Obligation("m", "up/inv/INV", "n+1≤3", status, model, ""));
    return new RefinementResult(Project.of("p"), obligations, List.of(), List.of(), TIME);
  }

  private static String json(Report report) {
    return report.json().replace('"', '\'');
  }

  @Test
  void theVerdictIsTheWorstOfTheParts() {
    Report.Builder report = searched(List.of(), SAFE);
    assertThat(report.refinement(proof(Status.PROVED)).build().verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(report.refinement(proof(Status.OPEN)).build().verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(report.refinement(proof(Status.REFUTED)).build().verdict())
        .isEqualTo(Verdict.VIOLATED);
    assertThat(report.problems(List.of(Problem.error("f", "bad"))).build().verdict())
        .isEqualTo(Verdict.ERROR);
  }

  @Test
  void anExportClaimsNothing() {
    Report report = Report.about("mp.vf", "export").wrote(Path.of("mp.zip")).build();
    assertThat(report.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(report.text()).isEqualTo("Wrote mp.zip\n");
    assertThat(json(report)).isEqualTo("{'file':'mp.vf','command':'export','written':['mp.zip']}");
  }

  @Test
  void aViolationShowsItsRun() {
    Report report = searched(List.of(), PropertyResult.violated("got", TRACE), UNSETTLED).build();
    assertThat(report.text())
        .isEqualTo(
            """
            mp.vf: violated under rar
              violated  got
              unknown   safe

            Counterexample to got:
              1.  t1  line 8   d.store(5)
              2.  t2  line 12  d.load()    reads 0
              ends with r = 0

            ProB visited 16 states in 0.02 s
            """);
    String run =
        "'counterexample':[{'thread':'t1','line':8,'text':'d.store(5)'},"
            + "{'thread':'t2','line':12,'text':'d.load()','effect':'reads 0'}],"
            + "'finalState':{'r':'0'}";
    assertThat(json(report))
        .isEqualTo(
            "{'file':'mp.vf','command':'check','model':'rar','engine':'prob','verdict':'violated',"
                + ("'properties':[{'name':'got','verdict':'violated'," + run + "},")
                + ("{'name':'safe','verdict':'unknown'}]," + run)
                + ",'states':16,'seconds':0.020000}");
  }

  @Test
  void everyCutShowsInEveryForm() {
    Report report = searched(List.of(BOUND), UNSETTLED).refinement(proof(Status.OPEN)).build();
    assertThat(json(report)).contains("'verdict':'unknown','reasons':['unproved','bound']");
    assertThat(List.of(report.text(), report.html()))
        .allSatisfy(
            form -> assertThat(form).contains("unknown under rar", "Rd ran out", "is open"));
  }

  @Test
  void failedObligationsComeFirstWithTheirCounterModels() {
    Report report = Report.about("p", "refine").refinement(proof(Status.REFUTED)).build();
    assertThat(report.text())
        .contains("refuted  m: up/inv/INV\n    goal: n+1≤3\n    false for n = 3\n")
        .contains("2 proof obligations: 1 proved, 1 refuted")
        .doesNotContain("inv/WD");
    assertThat(json(report)).contains("'status':'refuted','goal':'n+1≤3','counterModel':{'n':'3'}");
    assertThat(report.html()).containsSubsequence("up/inv/INV", "inv/WD");
  }

  @Test
  void anErrorHasItsLineAndACaret() {
    Problem problem = Problem.error("a.vf", new Problem.Position(3, 6, "\t𝔹 = y;"), "unknown y");
    Report report = Report.about("a.vf", "check").problems(List.of(problem)).build();
    assertThat(report.text()).isEqualTo("a.vf:3:6: unknown y\n  \t𝔹 = y;\n  \t    ^\n");
    assertThat(json(report))
        .endsWith("'error','errors':[{'file':'a.vf','line':3,'column':6,'message':'unknown y'}]}");
  }

  @Test
  void theUsersTextStaysText() {
    String markup = "<script>\"{{title}}\u001b\n";
    Report report =
        searched(List.of(), PropertyResult.violated(markup, TRACE))
            .source(markup)
            .note(markup)
            .problems(List.of(Problem.warning(markup, markup)))
            .build();
    assertThat(report.html()).containsOnlyOnce("<script").contains("&lt;script&gt;&quot;{{title}}");
    assertThat(report.json()).doesNotContain("\n", "\u001b");
    assertThat(report.text()).doesNotContain("\u001b");
    assertThat(report.text(80, true).replaceAll("\u001b\\[[0-9;]+m", "")).isEqualTo(report.text());
  }
}
