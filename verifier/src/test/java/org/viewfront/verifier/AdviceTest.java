package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.report.Advice;
import org.viewfront.report.Advice.Outcome;
import org.viewfront.report.Report;

class AdviceTest {
  private static final Verifier VERIFIER = SharedVerifier.INSTANCE;
  private static final String ORDER = "(relaxed|acquire|release|acq_rel)\\)";
  private static final String BUFFERING =
      """
      atomic x, y;
      thread a {
        x.store(1, relaxed);
        r = y.load(relaxed);
      }
      thread b {
        y.store(1, relaxed);
        r = x.load(relaxed);
      }
      ensure someone_saw: a.r == 1 || b.r == 1;
      """;
  private static final String PASSING =
      """
      atomic d, f;
      thread a {
        d.store(5, relaxed);
        f.store(1, relaxed);
      }
      thread b {
        r = f.load(relaxed);
        s = d.load(relaxed);
      }
      ensure received: b.r == 1 ==> b.s == 5;
      """;

  private static Program example(String file) {
    return Program.read(Expected.EXAMPLES.resolve(file));
  }

  private static Report report(String text, Model model) {
    return VERIFIER.advise(Program.parse("p.vf", text), Options.defaults().withModel(model));
  }

  private static Advice advice(String text, Model model) {
    return report(text, model).advice().orElseThrow();
  }

  private static List<String> changes(Advice advice) {
    return advice.changes().stream().map(c -> c.line() + " " + c.from() + ">" + c.to()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp.vf", "peterson.vf", "ticket-lock.vf", "cas-lock.vf"})
  void arrivesAtTheExamplesFromAboveAndBelow(String file) {
    String text = example(file).source().replace("acquire, relaxed", "acquire,relaxed");
    String relaxed = text.replaceAll("(acquire|release|acq_rel)([,)])(?! )", "relaxed$2");
    String seqCst = relaxed.replaceAll("relaxed([,)])", "seq_cst$1");
    String strong =
        seqCst
            .replace("load(seq_cst", "load(acquire")
            .replaceAll("(store\\([^;]*)seq_cst", "$1release")
            .replace(",seq_cst", ",acquire")
            .replace("seq_cst)", "acq_rel)")
            .replace("seq_cst,", "acq_rel,");
    for (String start : List.of(relaxed, seqCst, strong)) {
      assertThat(start).isNotEqualTo(text);
      assertThat(advice(start, Model.RAR).source()).contains(text);
    }
    assertThat(report(relaxed, Model.RAR).verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(report(seqCst, Model.RAR).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp.vf", "peterson.vf", "ticket-lock.vf"})
  void spellsOutTheOrdersThatAreLeftOut(String file) {
    String text = example(file).source();
    for (String start :
        List.of(text.replaceAll("(, )?" + ORDER, ")"), text.replaceAll(ORDER, "seq_cst)"))) {
      assertThat(advice(start, Model.RC11).source()).contains(text);
    }
  }

  @Test
  void showsThatEachOfPetersonsEightWeakeningsBreaksIt() {
    Advice advice = advice(example("peterson.vf").source(), Model.RAR);
    assertThat(advice.outcome()).isEqualTo(Outcome.KEEP);
    assertThat(advice.needs())
        .extracting(need -> need.weakening().from() + ">" + need.weakening().to())
        .containsExactly(
            "acq_rel>acquire",
            "acq_rel>release",
            "acquire>relaxed",
            "release>relaxed",
            "acq_rel>acquire",
            "acq_rel>release",
            "acquire>relaxed",
            "release>relaxed");
    assertThat(advice.needs()).allMatch(need -> need.broken().counterexample().isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "failing-compare-exchange, WRONG_UNDER_SC, 0",
    "hand-off-hang, REPAIR, 1",
    "independent-reads, REPAIR, 6",
    "refcount-no-fence, REPAIR, 1",
    "refcount, KEEP, 0"
  })
  void repairsEachPitfallOrSaysWhyNot(String name, Outcome outcome, int changes) {
    Advice advice = advice(example("pitfalls/" + name + ".vf").source(), Model.RC11);
    assertThat(advice.outcome()).isEqualTo(outcome);
    assertThat(advice.changes()).hasSize(changes);
    assertThat(advice.obstacle().isPresent()).isEqualTo(advice.source().isEmpty());
    advice
        .source()
        .ifPresent(text -> assertThat(report(text, Model.RC11).verdict()).isEqualTo(Verdict.HOLDS));
  }

  @Test
  void namesALocationThatRacesWhateverTheOrders() {
    Advice advice =
        advice("atomic f; plain a, d; thread t[2] { f.store(1, relaxed); d = 1; }", Model.RC11);
    assertThat(advice.outcome()).isEqualTo(Outcome.RACE);
    assertThat(advice.summary()).contains("location d races", "Make it atomic");
  }

  @Test
  void saysWhenRarIsTooWeak() {
    assertThat(advice(BUFFERING, Model.RAR).outcome()).isEqualTo(Outcome.BEYOND_MODEL);
    Report strong = report(BUFFERING.replace("relaxed", "seq_cst"), Model.RAR);
    assertThat(strong.model()).contains("rc11");
    assertThat(strong.verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aRepairLeavesOtherWordsAlone() {
    Advice advice = advice(PASSING.replace("5, relaxed", "5, seq_cst"), Model.RC11);
    assertThat(changes(advice)).containsExactly("4 relaxed>release", "7 relaxed>acquire");
  }

  @Test
  void prefersOrdersToFencesAndWeakensTheFencesThatStay() {
    String fenced =
        PASSING
            .replace("  f.store(1, relaxed)", "  fence(seq_cst);\n  f.store(1, release)")
            .replace("  s =", "  fence();\n  s =");
    Advice advice = advice(fenced, Model.RC11);
    assertThat(changes(advice)).containsExactly("4 fence(seq_cst)>", "9 seq_cst>acquire");
    assertThat(advice.diff())
        .isEqualTo(
            "@@ -4 +3,0 @@\n-  fence(seq_cst);\n@@ -9 +8 @@\n-  fence();\n+  fence(acquire);\n");
  }

  @Test
  void aRemovedFenceLeavesItsBranchAStatement() {
    assertThat(
            advice("thread t { if (r) fence(acquire); r = 2; } ensure e: t.r == 2;", Model.RC11)
                .source())
        .contains("thread t { if (r) skip; r = 2; } ensure e: t.r == 2;");
  }

  @Test
  void setsBothOrdersOfACompareExchangeAsCAllows() {
    String text =
        PASSING
            .replace("f.store(1, relaxed)", "f.store(1, release)")
            .replace("f.load(relaxed)", "f.compare_exchange(7, 8, relaxed, relaxed)");
    assertThat(advice(text, Model.RC11).source().orElseThrow())
        .contains("(7, 8, acquire, acquire)");
    String omitted = text.replace(", relaxed, relaxed", "");
    assertThat(advice(omitted, Model.RC11).source().orElseThrow()).contains("(7, 8, acquire)");
    assertThat(advice(omitted.replace("(7,", "(1,"), Model.RC11).source().orElseThrow())
        .contains("(1, 8, acquire, relaxed)");
  }

  @Test
  void aWordThatServesALoadAndAStoreSuitsBoth() {
    String text =
        """
        atomic x, y;
        proc both(w, v, o) { w.store(1, o); r = v.load(o); }
        thread a { both(x, y, relaxed); }
        thread b { both(y, x, relaxed); }
        ensure someone_saw: a.r == 1 || b.r == 1;
        """;
    assertThat(changes(advice(text, Model.RC11)))
        .containsExactly("3 relaxed>seq_cst", "4 relaxed>seq_cst");
  }

  @Test
  void aPropertyThatNeedsWeaknessIsRepairedByWeakening() {
    String text =
        """
        atomic d, f;
        thread a { d.store(5, relaxed); f.store(1, release); }
        thread b { while (f.load(acquire) != 1) {} here: skip; }
        invariant stale: b@here ==> possible(b, d, 0);
        """;
    Advice advice = advice(text, Model.RAR);
    assertThat(advice.outcome()).isEqualTo(Outcome.REPAIR);
    assertThat(report(advice.source().orElseThrow(), Model.RAR).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void placesAndRemovesFencesForProcessors() {
    Advice placed = advice(BUFFERING, Model.TSO);
    assertThat(changes(placed)).containsExactly("4 >fence(seq_cst)", "8 >fence(seq_cst)");
    assertThat(placed.source()).contains(BUFFERING.replace("  r =", "  fence(seq_cst);\n  r ="));
    assertThat(placed.diff()).startsWith("@@ -3,0 +4 @@\n+  fence(seq_cst);\n@@ -7,0 +9 @@");
    assertThat(advice(PASSING, Model.TSO).outcome()).isEqualTo(Outcome.KEEP);
    Advice arm = advice(PASSING, Model.ARM);
    assertThat(changes(arm)).containsExactly("4 >fence(seq_cst)", "8 >fence(acquire)");
    assertThat(advice(arm.source().orElseThrow(), Model.ARM).outcome()).isEqualTo(Outcome.KEEP);
    assertThat(advice(arm.source().orElseThrow(), Model.TSO).source()).contains(PASSING);
    assertThat(advice(PASSING.replace("  s =", "  cfence;\n  s ="), Model.TSO).source())
        .contains(PASSING);
  }

  @Test
  void keepsAControlFenceWhereItIsEnough() {
    String text =
        PASSING
            .replace("  f.store", "  fence(seq_cst);\n  f.store")
            .replace("s = d.load(relaxed);", "if (r) { cfence; s = d.load(relaxed); }");
    assertThat(advice(text, Model.ARM).outcome()).isEqualTo(Outcome.KEEP);
  }

  @Test
  void makesTheCallsOfALitmusTestExplicit() {
    String test =
        """
        C mp
        {}
        P0(atomic_int* d, atomic_int* f) {
          atomic_store(d, (5));
          atomic_thread_fence(memory_order_seq_cst);
          atomic_store(f, 1);
        }
        P1(atomic_int* d, atomic_int* f) {
          int r0 = atomic_load(f);
          int r1 = atomic_load_explicit(d, memory_order_acquire);
        }
        ~exists (1:r0=1 /\\ 1:r1=0)
        """;
    Report report = VERIFIER.advise(Program.parse("mp.litmus", test), Options.defaults());
    assertThat(report.advice().orElseThrow().source().orElseThrow())
        .contains(
            "atomic_store_explicit(d, (5), memory_order_relaxed);\n  atomic_store_explicit(f, 1, memory_order_release);",
            "atomic_load_explicit(f, memory_order_acquire)",
            "atomic_load_explicit(d, memory_order_relaxed)");
  }

  @Test
  void neverAdvisesWhatWasCutShort() {
    // Only a reader that sees stale data counts for ever, so no weakening can be settled.
    Program program =
        Program.parse(
            "p.vf",
            """
            atomic d, f, n;
            thread a { d.store(5, relaxed); f.store(1, release); }
            thread b {
              if (f.load(acquire) == 1) { if (d.load(relaxed) == 0) { while (n.fetch_add(1, relaxed) >= 0) {} } }
            }
            ensure e: d == 5;
            """);
    Report report =
        VERIFIER.advise(program, Options.defaults().withBounds(Bounds.defaults().maxStates(60)));
    assertThat(report.check().orElseThrow().verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(report.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(report.advice().orElseThrow().changes()).isEmpty();
    assertThat(report.text()).contains("is not known");
  }

  @Test
  void honoursTheTimeLimit() {
    Report report =
        VERIFIER.advise(example("peterson.vf"), Options.defaults().withTimeout(Duration.ZERO));
    assertThat(report.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(report.cuts()).extracting(Cut::reason).contains(Cut.Reason.TIMEOUT);
    assertThat(report.advice().orElseThrow().source()).isEmpty();
  }

  @Test
  void isTheSameForAnyNumberOfJobsAndReusesCounterexamples() {
    Program program = example("peterson.vf");
    Program relaxed = program.withSource(program.source().replaceAll(ORDER, "relaxed)"));
    List<String> progress = new CopyOnWriteArrayList<>();
    Budget budget = Budget.unlimited().reportingTo(progress::add);
    Advice one =
        VERIFIER
            .advise(relaxed, Options.defaults().withBudget(budget.withJobs(1)))
            .advice()
            .orElseThrow();
    Advice four =
        VERIFIER
            .advise(relaxed, Options.defaults().withBudget(budget.withJobs(4)))
            .advice()
            .orElseThrow();
    assertThat(four.changes()).isEqualTo(one.changes());
    assertThat(four.needs()).isEqualTo(one.needs());
    assertThat(one.searches()).isLessThan(20);
    assertThat(progress).contains("candidate 2");
  }
}
