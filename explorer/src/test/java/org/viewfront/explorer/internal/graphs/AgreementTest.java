package org.viewfront.explorer.internal.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.explorer.internal.Explorer;
import org.viewfront.explorer.internal.Findings;
import org.viewfront.explorer.internal.Snapshot;
import org.viewfront.explorer.internal.Task;
import org.viewfront.explorer.internal.plain.Execution;
import org.viewfront.explorer.internal.plain.PlainSearch;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.program.internal.litmus.LitmusTest;

/** The graph engine against the plain definitions. {@code -Dviewfront.seeds=N} runs more. */
class AgreementTest {
  private static final int SEEDS = Integer.getInteger("viewfront.seeds", 300);
  private static final List<Model> MODELS = List.of(Model.RC11, Model.RAR, Model.RC11, Model.SC);

  @Test
  void findsWhatThePlainSearchFinds() {
    int broken = 0;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Model model = MODELS.get(seed % MODELS.size());
      RandomPrograms random = new RandomPrograms(seed, model);
      String text = seed % 5 == 0 ? random.withCopies(seed % 3) : random.withProperties(seed % 3);
      Task task = Programs.task(text, model, 20_000, Budget.unlimited().withJobs(1));
      // Each of its counterexamples is replayed on the plain definition, so none is spurious.
      CheckResult result = Explorer.check(task, new GraphSearch());
      Task bounded = new Task(task.program(), model, true, 1_500, task.budget());
      Findings expected = new Findings(bounded);
      new PlainSearch(9).run(bounded, expected);

      List<String> violated =
          task.properties().stream().filter(p -> expected.violation(p).isPresent()).toList();
      assertThat(Programs.violated(result))
          .as("seed %d under %s%n%s", seed, model, text)
          .containsAll(violated);
      if (expected.cuts().isEmpty() && !expected.isDecided()) {
        assertThat(result.cuts()).as(text).isEmpty();
      }
      broken += violated.isEmpty() ? 0 : 1;
    }
    assertThat(broken).isBetween(SEEDS / 2, 3 * SEEDS / 2);
  }

  @Test
  void listsEachExecutionOnce() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Model model = MODELS.get(seed % MODELS.size());
      RandomPrograms random = new RandomPrograms(seed, model);
      String text = model == Model.RC11 && seed % 8 > 0 ? random.ring() : random.straight(5);
      Task task = Programs.task(text, model);

      assertThat(ends(task).stream().sorted().toList())
          .as("seed %d under %s%n%s", seed, model, text)
          .isEqualTo(plainEnds(task).stream().sorted().toList());
    }
  }

  /** Loads of one C expression are unordered, and a weak compare-exchange may always fail. */
  @Test
  void listsTheExecutionsOfUnorderedLoadsAndWeakUpdates() {
    List<String> orders = List.of("relaxed", "acquire", "seq_cst");
    for (int i = 0; i < 27; i++) {
      String text =
          """
          C unordered
          {}
          P0(atomic_int *x, atomic_int *y, int *e) {
            atomic_store(x, 1);
            int r = atomic_compare_exchange_weak_explicit(y, e, 1, memory_order_seq_cst, memory_order_relaxed);
          }
          P1(atomic_int *x, atomic_int *y) {
            int r = 2 * atomic_load_explicit(y, memory_order_ONE) + atomic_load_explicit(x, memory_order_TWO);
            int s = atomic_load_explicit(x, memory_order_THREE);
          }
          exists (1:r=2)
          """
              .replace("ONE", orders.get(i % 3))
              .replace("TWO", orders.get(i / 3 % 3))
              .replace("THREE", orders.get(i / 9));
      Flow flow = LitmusTest.read(new Source("test.litmus", text), Set.of()).flow();
      Task task = new Task(Transitions.of(flow), Model.RC11, true, 10_000, Budget.unlimited());

      assertThat(ends(task)).as(text).containsExactlyInAnyOrderElementsOf(plainEnds(task));
    }
  }

  @Test
  void eachModelAllowsWhatTheStrongerOneDoes() {
    int stricter = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      String text = new RandomPrograms(seed, Model.RAR).straight(6);
      Set<String> sc = new HashSet<>(ends(Programs.task(text, Model.SC)));
      Set<String> rc11 = new HashSet<>(ends(Programs.task(text, Model.RC11)));
      Set<String> rar = new HashSet<>(ends(Programs.task(text, Model.RAR)));

      assertThat(rc11.containsAll(sc) && rar.containsAll(rc11)).as(text).isTrue();
      stricter += sc.size() < rc11.size() ? 1 : 0;
    }
    assertThat(stricter).isPositive();
  }

  private static List<String> ends(Task task) {
    List<String> ends = new ArrayList<>();
    assertThat(Executions.enumerate(task, (end, racy) -> ends.add(describe(task, end, racy))))
        .isEmpty();
    return ends;
  }

  private static List<String> plainEnds(Task task) {
    List<String> ends = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    Deque<Execution> open = new ArrayDeque<>();
    open.add(Execution.start(task.program(), task.model(), List.of()));
    while (!open.isEmpty()) {
      Execution state = open.remove();
      if (IntStream.range(0, task.flow().threads().size()).allMatch(t -> state.point(t).isEnd())) {
        boolean racy = task.model() == Model.RC11 && !state.graph().race().isEmpty();
        ends.add(describe(task, state, racy));
      }
      state.successors().stream().filter(s -> seen.add(PlainSearch.identity(s))).forEach(open::add);
    }
    return ends;
  }

  private static String describe(Task task, Snapshot end, boolean racy) {
    StringBuilder text = new StringBuilder(racy ? "racy " : "");
    for (ThreadFlow thread : task.flow().threads()) {
      thread.registers().forEach(register -> text.append(end.valueOf(register)).append(' '));
    }
    for (int x = 0; x < task.flow().locations().size(); x++) {
      text.append('|');
      for (int w = 0; w < end.writeCount(x); w++) {
        text.append(end.written(x, w)).append(' ');
      }
    }
    return text.toString();
  }
}
