package org.viewfront.explorer.internal.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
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
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;

/** The tuned search finds what the plain one finds; each of its counterexamples is replayed. */
class AgreementTest {
  private static final int FIRST = Integer.getInteger("viewfront.seed", 0);
  private static final int PROGRAMS = Integer.getInteger("viewfront.programs", 500);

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

  /** Chance seldom builds the three threads that a release sequence takes. */
  @Test
  void agreesOnEveryWayToPassAMessageThroughARelay() {
    List<String> senders =
        List.of(
            "x.store(1, release);",
            "x.fetch_add(1, relaxed);",
            "fence(release); x.store(1, relaxed);",
            "x.store(1, release); x.store(2, relaxed);");
    List<String> relays =
        List.of(
            "x.fetch_add(1, relaxed);",
            "x.fetch_add(1, release);",
            "x.fetch_add(1, acq_rel);",
            "while (x.exchange(1, relaxed) == 1) {}",
            "if (x.load(acquire) == 1) { x.store(2, release); }",
            "if (x.load(relaxed) == 1) { fence(acq_rel); x.store(2, relaxed); }");
    List<String> receivers =
        List.of(
            "r = x.load(acquire);",
            "r = x.load(relaxed); fence(acquire);",
            "r = x.fetch_or(0, acquire);");
    for (String sender : senders) {
      for (String relay : relays) {
        for (String receiver : receivers) {
          comparePassing(sender, relay, receiver);
        }
      }
    }
  }

  private static void comparePassing(String sender, String relay, String receiver) {
    String shape = "atomic x; %s d; thread a { %s %s } thread b { %s } thread c { %s %s }";
    String plain =
        String.format(
            Locale.ROOT,
            shape,
            "plain",
            "d = 1;",
            sender,
            relay,
            receiver,
            "if (r == 2) { s = d; }");
    String atomic =
        String.format(
            Locale.ROOT,
            shape + "ensure one: c.r == 1 ==> c.s == 1; ensure two: c.r == 2 ==> c.s == 1;",
            "atomic",
            "d.store(1, relaxed);",
            sender,
            relay,
            receiver,
            "s = d.load(relaxed);");
    compareOn(plain, Model.RC11);
    compareOn(atomic, Model.RC11);
    if (!atomic.contains("fence")) {
      compareOn(atomic, Model.RAR);
    }
  }

  private static void compareOn(String text, Model model) {
    Transitions program = Transitions.of(Flow.of(Program.parse("relay", text)));
    Task task = new Task(program, model, true, Long.MAX_VALUE, Budget.unlimited());
    String name = model + ": " + text;
    CheckResult tuned = check(task, EnumSet.noneOf(Shortcut.class), name);
    assertThat(tuned.cuts()).as(name).isEmpty();
    compare(tuned, Explorer.check(task, new PlainSearch(4)), name);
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
