package org.viewfront.explorer.internal.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.viewfront.explorer.internal.graphs.Programs.check;
import static org.viewfront.explorer.internal.graphs.Programs.task;
import static org.viewfront.explorer.internal.graphs.Programs.violated;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Verdict;
import org.viewfront.explorer.internal.Explorer;
import org.viewfront.program.Model;
import org.viewfront.program.Program;

class GraphSearchTest {
  private static final String DEKKER =
      """
      atomic want[2], turn; plain count;
      thread t[2] {
        for (k = 0; k < 2; k++) {
          want[self].store(1);
          while (want[1 - self].load()) {
            if (turn.load(relaxed) != self) {
              want[self].store(0);
              while (turn.load(relaxed) != self) {}
              want[self].store(1, ORDER);
            }
          }
          count = count + 1;
          turn.store(1 - self, relaxed);
          want[self].store(0, release);
        }
      }
      ensure all: count == 4;
      """;

  private static final String BACK_OFF =
      """
      atomic want[2];
      thread t[2] {
        want[self].store(1);
        while (want[1 - self].load()) { want[self].store(0); want[self].store(1, ORDER); }
        inside: want[self].store(0);
      }
      invariant alone: !(t[0]@inside && t[1]@inside);
      """;

  @Test
  void settlesTheExamples() throws IOException {
    Path examples = Path.of(System.getProperty("viewfront.root"), "examples");
    List<String> rows = Files.readAllLines(examples.resolve("expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(10);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      if (!cells[3].equals("check") || !cells[0].endsWith(".vf")) {
        continue;
      }
      Program program = Program.read(examples.resolve(cells[0]));
      Model model = program.model().orElse(Model.RC11);

      CheckResult result = Explorer.check(task(program.source(), model), new GraphSearch());

      assertThat(result.verdict().toString()).as(row).isEqualTo(cells[1]);
      assertThat(String.join(",", violated(result).stream().sorted().toList()))
          .as(row)
          .isEqualTo(cells[2]);
    }
  }

  @Test
  void dekkerNeedsSeqCstWhenItRaisesItsFlagAgain() {
    assertThat(check(DEKKER.replace("ORDER", "seq_cst")).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(violated(check(DEKKER.replace("ORDER", "release")))).contains("all", "race_free");
  }

  /** Happens-before orders two seq_cst accesses only if it leaves and arrives somewhere else. */
  @ParameterizedTest
  @ValueSource(strings = {"%1$s %2$s %3$s", "%3$s %2$s %1$s", "%2$s %3$s %1$s"})
  void ordersSeqCstThroughOtherLocations(String layout) {
    for (String flag : List.of("f", "x")) {
      String threads =
          String.format(
              Locale.ROOT,
              layout,
              "thread a { x.store(1); " + flag + ".store(2, release); }",
              "thread b { r = " + flag + ".load(acquire); s = y.load(); }",
              "thread c { y.store(1); r = x.load(); }");
      String never = " ensure never: !(b.r == 2 && b.s == 0 && c.r == 0);";

      assertThat(check("atomic x, y, f; " + threads + never).verdict())
          .isEqualTo(flag.equals("f") ? Verdict.HOLDS : Verdict.VIOLATED);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (l.exchange(1)) { tries++; }",
        "while (l.compare_exchange(0, 1, relaxed) != 0) { fence(seq_cst); } fence(acquire);",
        "do { while (l.load(relaxed)) {} } while (l.exchange(1, acquire));",
        "while (l.fetch_or(1)) { spins = spins + 1; }"
      })
  void spinLoopsNeedNoBound(String lock) {
    String text =
        "atomic l; plain n; ghost spins; thread w[3] { %s n = n + 1; l.store(0, release); }"
            + " ensure all: n == 3;";
    assertThat(check(text.replace("%s", lock)).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void keepsATurnThatRacesWithWhatComesAfterTheLoop() {
    assertThat(
            violated(
                check(
                    """
                    atomic go, done; plain d;
                    thread a { while (!go.load(relaxed)) { r = d; } done.store(1, relaxed); }
                    thread b { go.store(1, relaxed); while (!done.load(relaxed)) {} d = 1; }
                    """)))
        .containsExactly("race_free");
  }

  @Test
  void keepsATurnThatMovesAViewThatAPropertySees() {
    assertThat(
            violated(
                check(
                    """
                    atomic go, x;
                    thread a { while (!go.load(relaxed)) { x.load(relaxed); } }
                    thread b { x.store(1, relaxed); go.store(1, relaxed); }
                    ensure stale: possible(a, x, 0);
                    """)))
        .containsExactly("stale");
  }

  @Test
  void keepsATurnThatIsCounted() {
    String text =
        "atomic go; thread a { while (!go.load()) { n++; } } thread b { go.store(1); }"
            + " ensure quick: a.n < 40;";
    assertThat(violated(limited(text, 10_000))).containsExactly("quick");
  }

  @Test
  void namesALoopThatKeepsGrowing() {
    CheckResult result = limited(BACK_OFF.replace("ORDER", "seq_cst"), 20_000);

    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.states()).isEqualTo(20_000);
    assertThat(result.cuts().get(0).detail())
        .containsPattern("the loop of t\\[.\\] at line 4 keeps growing; every run was covered");
  }

  @Test
  void findsAShallowViolationBesideAnEndlessLoop() {
    assertThat(violated(limited(BACK_OFF.replace("ORDER", "release"), 20_000))).contains("alone");
  }

  @Test
  void endsAnExecutionThatGrowsForEver() {
    CheckResult result = check("atomic x;\nthread t { while (true) { x.fetch_add(1, relaxed); } }");
    assertThat(result.cuts().get(0).detail()).contains("the loop of t at line 2", "20000 steps");
  }

  @Test
  void givesUpWhenPatienceEndsOrItIsCancelled() {
    String text = BACK_OFF.replace("ORDER", "seq_cst");
    Budget cancelled = Budget.unlimited().cancelledWhen(() -> true);

    assertThat(Explorer.check(task(text, Model.RC11), new GraphSearch(Duration.ZERO)).cuts())
        .extracting(Cut::reason)
        .containsExactly(Cut.Reason.BOUND);
    assertThat(Explorer.check(task(text, Model.RC11, 9, cancelled), new GraphSearch()).cuts())
        .extracting(Cut::reason)
        .containsExactly(Cut.Reason.CANCELLED);
  }

  @Test
  void severalThreadsCoverTheSameStates() {
    String text =
        "atomic x; thread t[8] { r = x.fetch_add(self + 1, relaxed); } ensure sum: x == 36;";
    CheckResult alone = check(text);
    CheckResult shared =
        Explorer.check(
            task(text, Model.RC11, Long.MAX_VALUE, Budget.unlimited().withJobs(3)),
            new GraphSearch());

    assertThat(shared.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(alone.states()).isEqualTo(109_601); // The sum of 8!/k!.
    assertThat(shared.states()).isEqualTo(alone.states());
  }

  @Test
  void triesOneOrderOfThreadsThatAreAlike() {
    CheckResult result =
        check("atomic x; thread t[40] { n = 1; x.fetch_add(n); } ensure sum: x == 40;");

    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(result.states()).isEqualTo(81);
  }

  private static CheckResult limited(String text, long maxStates) {
    return Explorer.check(
        task(text, Model.RC11, maxStates, Budget.unlimited().withJobs(1)), new GraphSearch());
  }
}
