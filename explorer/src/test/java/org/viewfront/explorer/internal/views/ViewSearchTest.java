package org.viewfront.explorer.internal.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Verdict;
import org.viewfront.explorer.internal.Explorer;
import org.viewfront.explorer.internal.Searches;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;

/** What the reductions achieve, and how a search ends when it cannot finish. */
class ViewSearchTest {
  private static final long NO_LIMIT = Long.MAX_VALUE;
  private static final String COUNTER =
      """
      atomic x;
      thread counter {
        while (true) {
          x.fetch_add(1, relaxed);
        }
      }
      """;
  private static final String LOCK =
      """
      atomic lock; plain count;
      thread w[%d] {
        while (lock.exchange(1, acquire) != 0) { spins++; }
        inside: count = count + 1;
        lock.store(0, %s);
      }
      """;

  @Test
  void settlesTheExamples() throws IOException {
    Path folder = Path.of(System.getProperty("viewfront.root"), "examples");
    List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      if (!cells[3].equals("check")) {
        continue;
      }
      Flow flow = Flow.of(Program.read(folder.resolve(cells[0])));
      Model model = flow.model().orElse(Model.RC11);
      Task task = new Task(Transitions.of(flow), model, true, NO_LIMIT, Budget.unlimited());
      CheckResult result = check(task);
      assertThat(ViewSearch.supports(task))
          .as(row)
          .isEqualTo(!cells[0].matches(".*(dekker|deque).vf"));
      assertThat(result.verdict().toString()).as(row).isEqualTo(cells[1]);
      assertThat(String.join(",", AgreementTest.broken(result))).as(row).isEqualTo(cells[2]);
    }
  }

  @Test
  void aTestAndSetLockWithManyCopiesHasFewStates() {
    CheckResult result = check(task(lock(40, "release") + "ensure all: count == 40;"));
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(result.states()).isLessThan(1000);
  }

  @Test
  void aPropertyThatTreatsCopiesAlikeKeepsThemSymmetric() {
    String exclusion =
        "invariant alone: forall i, j: 0 <= i && i < 12 && 0 <= j && j < 12 && i < j"
            + " ==> !(w[i]@inside && w[j]@inside);";
    CheckResult result = check(task(lock(12, "release") + exclusion));
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(result.states()).isLessThan(200);
  }

  @Test
  void aPropertyThatSinglesOutAnOrderOfCopiesIsStillFoundBroken() {
    for (String order : List.of("0, 1, 2", "0, 2, 1", "1, 0, 2", "1, 2, 0", "2, 0, 1", "2, 1, 0")) {
      String text =
          """
          atomic x;
          thread w[3] { r = x.fetch_add(1, relaxed); }
          define got(a, b, c) = w[0].r == a && w[1].r == b && w[2].r == c;
          """;
      CheckResult result = check(task(text + "ensure never: !got(" + order + ");"));
      assertThat(AgreementTest.broken(result)).as(order).containsExactly("never");
    }
  }

  @Test
  void aLockTakenForEverHasFinitelyManyStates() {
    String text =
        """
        atomic lock; plain data;
        thread w[3] {
          while (true) {
            while (lock.compare_exchange(0, 1, acquire, relaxed) != 0) {}
            data = 1 - data;
            lock.store(0, release);
          }
        }
        """;
    assertThat(check(task(text)).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aRaceHandsTheOtherPropertiesOver() {
    CheckResult result = check(task(lock(2, "relaxed") + "ensure all: count == 2;"));
    assertThat(AgreementTest.broken(result)).containsExactly("all", Task.RACE_FREE);
  }

  @Test
  void aThreadMayHangAlthoughAStaleWriteWouldFreeIt() {
    String text =
        """
        atomic x, y;
        thread a { x.store(1, relaxed); r = y.load(relaxed); }
        thread b { while (x.load(relaxed) == 1) {} }
        """;
    assertThat(AgreementTest.broken(check(task(text)))).containsExactly(Task.NO_HANG);
  }

  @Test
  void aCompareExchangeLoopNeitherHangsNorLosesAnUpdate() {
    String text =
        """
        atomic x;
        thread w[3] {
          do { r = x.load(relaxed); } while (x.compare_exchange(r, r + 1, relaxed, relaxed) != r);
        }
        ensure all: x == 3;
        """;
    assertThat(check(task(text)).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aFailedExchangeHidesAReleaseUnderRarAlone() {
    String text =
        """
        atomic x, d;
        thread a { d.store(1, relaxed); x.store(1, release); }
        thread b { if (x.load(relaxed) == 1) { while (x.exchange(1, relaxed) == 1) {} } }
        thread c { if (x.load(acquire) == 1) { r = d.load(relaxed); assert r == 1; } }
        """;
    Task rar = new Task(task(text).program(), Model.RAR, true, NO_LIMIT, Budget.unlimited());
    assertThat(AgreementTest.broken(check(rar))).containsExactly("assert:4", Task.NO_HANG);
    assertThat(AgreementTest.broken(check(task(text)))).containsExactly(Task.NO_HANG);
  }

  @Test
  void findsAShallowViolationAmongInfinitelyManyStates() {
    String text = COUNTER + "thread reader { r = x.load(relaxed); assert r != 3; }";
    Task task = new Task(task(text).program(), Model.RC11, false, NO_LIMIT, Budget.unlimited());
    assertThat(AgreementTest.broken(check(task))).containsExactly("assert:7");
  }

  @Test
  void givesUpOnAGrowingLoopAndNamesIt() {
    CheckResult result =
        Explorer.check(task(COUNTER), (task, findings) -> new Frontier(task, findings, 0).search());
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts().get(0).detail())
        .contains("no sign of ending", "It covered", "thread counter at line 4 keeps growing");
  }

  @Test
  void honoursTheLimitOnStates() {
    Task task = new Task(task(COUNTER).program(), Model.RC11, true, 100, Budget.unlimited());
    CheckResult result = check(task);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.states()).isEqualTo(100);
  }

  @Test
  void stopsWhenCancelled() {
    AtomicInteger polls = new AtomicInteger();
    Budget budget = Budget.unlimited().cancelledWhen(() -> polls.incrementAndGet() > 50);
    CheckResult result =
        check(new Task(task(COUNTER).program(), Model.RC11, true, NO_LIMIT, budget));
    assertThat(result.cuts()).extracting(Cut::reason).containsExactly(Cut.Reason.CANCELLED);
  }

  @Test
  void anOverflowIsACutWithItsLine() {
    CheckResult result =
        check(task("atomic x = 0x7fffffffffffffff;\nthread t {\n x.fetch_add(1, relaxed);\n}"));
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts().get(0).detail()).contains("overflow", "line 3");
  }

  @Test
  void theNumberOfJobsChangesNothing() {
    String text =
        """
        atomic x;
        thread w[6] { r = x.exchange(self + 1, relaxed); s = x.fetch_add(0, relaxed); }
        ensure rotated: !(w[0].r == 2 && w[1].r == 3 && w[2].r == 4 && w[3].r == 5 && w[4].r == 6);
        ensure written: x != 0;
        """;
    List<CheckResult> results = new ArrayList<>();
    for (int jobs = 1; jobs <= 2; jobs++) {
      Budget budget = Budget.unlimited().withJobs(jobs);
      results.add(check(new Task(task(text).program(), Model.RC11, true, NO_LIMIT, budget)));
    }
    assertThat(AgreementTest.broken(results.get(0))).containsExactly("rotated");
    assertThat(results.get(0).states()).isGreaterThan(70_000).isEqualTo(results.get(1).states());
    assertThat(results.get(1).properties()).isEqualTo(results.get(0).properties());
  }

  @Test
  void leavesAMixtureOfSeqCstAndWeakerOrdersToTheGeneralSearch() {
    String text = "atomic x; thread t { x.store(1, seq_cst); r = x.load(relaxed); }";
    assertThat(ViewSearch.supports(task(text))).isFalse();
  }

  private static String lock(int copies, String unlock) {
    return String.format(Locale.ROOT, LOCK, copies, unlock);
  }

  private static Task task(String text) {
    Transitions program = Transitions.of(Flow.of(Program.parse("test", text)));
    return new Task(program, Model.RC11, true, NO_LIMIT, Budget.unlimited());
  }

  private static CheckResult check(Task task) {
    return Explorer.check(task, Searches.suiting(task));
  }
}
