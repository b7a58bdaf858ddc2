package org.viewfront.explorer.internal.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.explorer.internal.Explorer;
import org.viewfront.explorer.internal.Task;
import org.viewfront.explorer.internal.graphs.GraphSearch;
import org.viewfront.explorer.internal.plain.PlainSearch;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;

/** The tuned search finds what the plain one finds; each of its counterexamples is replayed. */
class AgreementTest {
  private static final int FIRST = Integer.getInteger("viewfront.seed", 0);
  private static final int PROGRAMS = Integer.getInteger("viewfront.programs", 600);

  @Test
  void agreesWithThePlainSearchOnRandomPrograms() {
    Set<Shortcut> used = EnumSet.noneOf(Shortcut.class);
    int complete = 0;
    int violated = 0;
    for (int seed = FIRST; seed < FIRST + PROGRAMS; seed++) {
      RandomPrograms generator = new RandomPrograms(seed, 0);
      String text = generator.text();
      String name = "seed " + seed + " under " + generator.model() + ":\n" + text;
      Transitions program = Transitions.of(Flow.of(Program.parse("random", text)));
      Task task = new Task(program, generator.model(), true, 1500, Budget.unlimited());
      assertThat(ViewSearch.supports(task)).as(name).isTrue();
      CheckResult tuned = check(task, used, name);
      CheckResult plain = Explorer.check(task, new PlainSearch(6));
      compare(tuned, plain, name);
      complete += plain.cuts().isEmpty() ? 1 : 0;
      violated += broken(plain).isEmpty() ? 0 : 1;
    }
    assertThat(used).containsExactlyInAnyOrder(Shortcut.values());
    assertThat(complete).isGreaterThan(PROGRAMS / 2);
    assertThat(violated).isBetween(PROGRAMS / 5, PROGRAMS * 4 / 5);
  }

  /** The graph search reaches longer runs than the plain one, and shares no reduction with ours. */
  @Test
  void agreesWithTheGraphSearchOnLongerPrograms() {
    int complete = 0;
    for (int seed = FIRST; seed < FIRST + PROGRAMS / 2; seed++) {
      RandomPrograms generator = new RandomPrograms(seed, 2);
      String text = generator.text();
      String name = "seed " + seed + " under " + generator.model() + ":\n" + text;
      Transitions program = Transitions.of(Flow.of(Program.parse("random", text)));
      Task task = new Task(program, generator.model(), true, 3000, Budget.unlimited());
      CheckResult graphs = Explorer.check(task, new GraphSearch());
      compare(check(task, EnumSet.noneOf(Shortcut.class), name), graphs, name);
      complete += graphs.cuts().isEmpty() ? 1 : 0;
    }
    assertThat(complete).isGreaterThan(PROGRAMS / 4);
  }

  private static CheckResult check(Task task, Set<Shortcut> used, String name) {
    try {
      return Explorer.check(
          task,
          (same, findings) -> {
            Frontier frontier = new Frontier(same, findings, Limits.PATIENCE);
            frontier.search();
            used.addAll(frontier.shortcuts());
          });
    } catch (RuntimeException e) {
      throw new AssertionError(name, e);
    }
  }

  private static void compare(CheckResult tuned, CheckResult plain, String name) {
    // A race hands the other properties over to another search.
    if (tuned.cuts().isEmpty() && !broken(tuned).contains(Task.RACE_FREE)) {
      assertThat(broken(tuned)).as(name).containsAll(broken(plain));
    }
    if (plain.cuts().isEmpty()) {
      assertThat(broken(plain)).as(name).containsAll(broken(tuned));
    }
  }

  static Set<String> broken(CheckResult result) {
    Set<String> names = new TreeSet<>();
    for (PropertyResult property : result.properties()) {
      if (property.verdict() == Verdict.VIOLATED) {
        names.add(property.name());
      }
    }
    return names;
  }
}
