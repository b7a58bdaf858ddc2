package org.viewfront.explorer.internal.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.InputException;
import org.viewfront.core.Step;
import org.viewfront.core.Verdict;
import org.viewfront.explorer.internal.Explorer;
import org.viewfront.explorer.internal.Move;
import org.viewfront.explorer.internal.Run;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;

/** The oracle, and what it shares with the other searches, on shapes whose answers are known. */
class PlainSearchTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RC11 | true  | x.store(1, relaxed); y.store(1, relaxed); | a = y.load(acquire); b = x.load(relaxed);
          RC11 | false | x.store(1, relaxed); y.store(1, release); | a = y.load(acquire); b = x.load(relaxed);
          SC   | false | x.store(1, relaxed); y.store(1, relaxed); | a = y.load(relaxed); b = x.load(relaxed);
          RC11 | false | x.store(1, relaxed); fence(release); y.store(1, relaxed); | a = y.load(relaxed); fence(acquire); b = x.load(relaxed);
          RC11 | true  | fence(release); x.store(1, relaxed); y.store(1, relaxed); | a = y.load(relaxed); fence(acquire); b = x.load(relaxed);
          RC11 | false | x.store(1, relaxed); y.store(2, release); y.store(1, relaxed); | a = y.load(acquire); b = x.load(relaxed);
          RAR  | true  | x.store(1, relaxed); y.store(2, release); y.store(1, relaxed); | a = y.load(acquire); b = x.load(relaxed);
          RC11 | false | x.store(1, relaxed); y.store(2, release); | y.fetch_sub(1, relaxed); a = y.load(acquire); b = x.load(relaxed);
          RAR  | true  | x.store(1, relaxed); y.store(2, release); | y.fetch_sub(1, relaxed); a = y.load(acquire); b = x.load(relaxed);
          RC11 | false | x.store(1, relaxed); | a = x.load(relaxed); b = x.load(relaxed);
          """)
  void passesMessages(Model model, boolean stale, String writer, String reader) {
    assertThat(allows(model, "t1.a == 1 && t1.b == 0", writer, reader)).isEqualTo(stale);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | x.store(1); a = y.load(); | y.store(1); a = x.load();
          true  | x.store(1); a = y.load(); | y.store(1, release); a = x.load();
          true  | x.store(1); a = y.load(acquire); | y.store(1); a = x.load();
          false | x.store(1, relaxed); fence(seq_cst); a = y.load(relaxed); | y.store(1); a = x.load();
          true  | x.store(1, relaxed); fence(acq_rel); a = y.load(relaxed); | y.store(1); a = x.load();
          false | a = x.fetch_add(1, relaxed); | a = x.fetch_add(1, relaxed);
          false | a = 1 - x.load(relaxed); y.store(1, relaxed); | a = 1 - y.load(relaxed); x.store(1, relaxed);
          """)
  void letsBothThreadsMissTheOther(boolean allowed, String one, String other) {
    assertThat(allows(Model.RC11, "t0.a == 0 && t1.a == 0", one, other)).isEqualTo(allowed);
  }

  @Test
  void seqCstFencesOrderIndependentReads() {
    for (String fence : List.of("seq_cst", "acq_rel")) {
      assertThat(
              allows(
                  Model.RC11,
                  "t2.a == 1 && t2.b == 0 && t3.a == 1 && t3.b == 0",
                  "x.store(1, relaxed);",
                  "y.store(1, relaxed);",
                  "a = x.load(relaxed); fence(" + fence + "); b = y.load(relaxed);",
                  "a = y.load(relaxed); fence(" + fence + "); b = x.load(relaxed);"))
          .isEqualTo(fence.equals("acq_rel"));
    }
  }

  /** Z6.U, which C11 forbade and RC11 allows: happens-before alone does not order seq_cst. */
  @Test
  void synchronisationAloneDoesNotOrderSeqCst() {
    assertThat(
            allows(
                Model.RC11,
                "t1.a == 1 && t1.b == 3 && t2.a == 0",
                "x.store(1); y.store(1, release);",
                "a = y.fetch_add(1); b = y.load(relaxed);",
                "y.store(3); a = x.load();"))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          true; exists v: v > 5 && v < 7
          false; exists v: v > 5 && v < 6
          false; forall v: v < 1000000
          true; forall v: possible(t, x, v) ==> v == 7
          true; exists v: encountered(t, x, v) && v * v == 49
          false; forall v: v >= 0 && v < 50 ==> v * v != 169
          true; forall u, v: precedes(x, u, v) ==> u < v
          """)
  void quantifiesOverAllIntegers(boolean holds, String claim) {
    CheckResult result = check("atomic x; thread t { x.store(7); } ensure p: " + claim + ";");
    assertThat(result.verdict()).isEqualTo(holds ? Verdict.HOLDS : Verdict.VIOLATED);
  }

  @Test
  void refusesAQuantifierThatItCannotDecide() {
    assertThatThrownBy(() -> check("thread t { skip; } ensure p: forall v: v * v != 1000001;"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bound v");
  }

  @Test
  void namesBothAccessesOfARace() {
    CheckResult result = check("plain d;\nthread a { d = 1; }\nthread b { r = d; }");

    assertThat(result.properties().get(0).counterexample().orElseThrow().steps())
        .containsExactly(
            new Step.OfThread("a", 2, "d = 1", "writes d = 1, races with step 2 (b, line 3)"),
            new Step.OfThread(
                "b",
                3,
                "r = d",
                "reads d = 0 from the initial write, races with step 1 (a, line 2)"));
  }

  @Test
  void shrinksAwayIdleTurnsAndBystanders() {
    Transitions program =
        program(
            """
            atomic x, y;
            thread a { while (x.load() == 0) {} done: y.load(); }
            thread b { x.store(1); y.store(1); }
            invariant waiting: !a@done;
            """);
    Move spin = new Move(0, 0, Move.INITIAL);
    Move store = new Move(1, 0, Move.INITIAL);
    Run run = new Run(List.of(), List.of(spin, spin, store, store, new Move(0, 1, 2)));

    Execution found = Execution.replay(program, Model.RC11, run).orElseThrow();

    assertThat(Shrinker.shrink(found, "waiting").run().moves())
        .containsExactly(store, new Move(0, 1, 0));
  }

  @Test
  void reportsItsBoundOnALoop() {
    CheckResult result = check("atomic x; thread t { while (true) { x.fetch_add(1); } }");
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  private static boolean allows(Model model, String outcome, String... threads) {
    StringBuilder text = new StringBuilder("atomic x, y; ensure never: !(" + outcome + ");");
    for (int t = 0; t < threads.length; t++) {
      text.append("thread t" + t + " { " + threads[t] + " }");
    }
    CheckResult result = check(text.toString(), model);
    assertThat(result.cuts()).isEmpty();
    return result.verdict() == Verdict.VIOLATED;
  }

  private static CheckResult check(String text) {
    return check(text, Model.RC11);
  }

  private static CheckResult check(String text, Model model) {
    Task task = new Task(program(text), model, true, Long.MAX_VALUE, Budget.unlimited());
    return Explorer.check(task, new PlainSearch(8));
  }

  private static Transitions program(String text) {
    return Transitions.of(Flow.of(Program.parse("test.vf", text)));
  }
}
