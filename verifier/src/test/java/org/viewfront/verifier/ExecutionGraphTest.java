package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.core.ExecutionGraph.Event;
import org.viewfront.core.ExecutionGraph.Kind;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.program.Model;
import org.viewfront.program.Program;

class ExecutionGraphTest {
  private static final String PASSING =
      """
      atomic d, f;
      thread a { d.store(5, relaxed);
        %s }
      thread b { s = %s;
        r = d.load(relaxed); }
      ensure got: b.s == 1 ==> b.r == 5;
      """;

  private static final String BUFFERING =
      """
      atomic x, y;
      thread a { x.store(1, release);
        r = y.load(acquire); }
      thread b { y.store(1, release);
        r = x.load(acquire); }
      ensure one: a.r + b.r > 0;
      """;

  private static ExecutionGraph graph(String source, Model model) {
    return SharedVerifier.INSTANCE
        .check(Program.parse("p.vf", source), Options.defaults().withModel(model))
        .check()
        .orElseThrow()
        .counterexample()
        .orElseThrow()
        .graph()
        .orElseThrow();
  }

  private static String sentence(String source) {
    return graph(source, Model.RC11).explanation().orElse("");
  }

  @Test
  void theSentenceBlamesOnlyTheSideThatIsTooWeak() {
    assertThat(sentence(PASSING.formatted("f.store(1, relaxed);", "f.load(relaxed)")))
        .isEqualTo(
            "b saw a's store to f on line 3, but nothing orders a's store to d on line 2 before b's load of d on line 5, because the store to f is relaxed and so is the load of f on line 4.");
    for (String releasing :
        List.of(
            "f.store(1, release);",
            "fence(release); f.store(1, relaxed);",
            "f.store(2, release); f.fetch_sub(1, relaxed);")) {
      assertThat(sentence(PASSING.formatted(releasing, "f.load(relaxed)")))
          .endsWith("because b's load of f on line 4 is relaxed.");
    }
    for (String acquiring : List.of("f.load(acquire)", "f.load(relaxed); fence(acquire)")) {
      assertThat(sentence(PASSING.formatted("f.store(1, relaxed);", acquiring)))
          .endsWith("because the store to f is relaxed.");
    }
  }

  @Test
  void withoutAWeakLinkItNamesTheCycle() {
    assertThat(sentence(BUFFERING))
        .contains(
            "a's load of y on line 3 misses b's store to y on line 4",
            "b's load of x on line 5 misses a's store to x on line 2",
            "seq_cst");
    assertThat(graph(BUFFERING, Model.RAR).explanation().orElseThrow()).doesNotContain("seq_cst");
  }

  @Test
  void aLostUpdateIsNotBlamedOnOrders() {
    assertThat(
            sentence(
                "atomic x; thread w[2] { x.store(x.load(relaxed) + 1, relaxed); } ensure both: x == 2;"))
        .isEmpty();
  }

  @Test
  void aRaceNamesItsPair() {
    ExecutionGraph graph = graph("plain d;\nthread a { d = 1; }\nthread b { r = d; }", Model.RC11);
    assertThat(graph.race()).containsExactly(0, 1);
    assertThat(graph.explanation().orElseThrow())
        .startsWith("Nothing orders a's store to d on line 2 and b's load of d on line 3");
  }

  @Test
  void synchronisingMovesTheView() {
    String source =
        PASSING
            .formatted("f.store(1, release);", "f.load(acquire)")
            .replace("b.r == 5", "b.r == 0");
    Event flag = graph(source, Model.RC11).events().get(2);
    assertThat(flag.synchronisers()).containsExactly(1);
    assertThat(flag.view()).isEqualTo(Map.of("d", 0, "f", 1));
  }

  @Test
  void onAProcessorProgramOrderMayPointBackInTime() {
    ExecutionGraph graph =
        graph(
            BUFFERING
                .replace("x.store(1, release);", "x.store(1, relaxed); own = x.load(relaxed);")
                .replace("release", "relaxed")
                .replace("acquire", "relaxed")
                .replace("y.store(1, relaxed);", "y.store(1, relaxed); fence(seq_cst);"),
            Model.TSO);
    Event forwarded = graph.events().get(0);
    assertThat(forwarded.access().read()).isEqualTo(1);
    assertThat(forwarded.overtaken()).containsExactly(2);
    assertThat(forwarded.source()).isPositive().isEqualTo(forwarded.previous());
    assertThat(graph.explanation().orElseThrow())
        .contains("a ran line 2 and line 3 ahead of line 2");
  }

  @ParameterizedTest
  @EnumSource(names = {"RAR", "RC11", "SC"})
  void everyReadIsOfAWriteThatItsThreadCouldObserve(Model model) {
    int traces = 0;
    for (long seed = 0; seed < 150; seed++) {
      for (PropertyResult result :
          SharedVerifier.INSTANCE
              .check(RandomPrograms.of(seed), Options.defaults().withModel(model).settlingAll())
              .properties()) {
        result.counterexample().ifPresent(ExecutionGraphTest::assertCoherent);
        traces += result.counterexample().isPresent() ? 1 : 0;
      }
    }
    assertThat(traces).isGreaterThan(30);
  }

  private static void assertCoherent(Trace trace) {
    ExecutionGraph graph = trace.graph().orElseThrow();
    Map<String, Map<String, Integer>> views = new HashMap<>();
    for (int i = 0; i < graph.events().size(); i++) {
      Event event = graph.events().get(i);
      String thread = ((Step.OfThread) trace.steps().get(i)).thread();
      String location = event.access().location();
      if (event.access().kind().reads()) {
        int oldest =
            views.getOrDefault(thread, Map.of()).getOrDefault(location, ExecutionGraph.INITIAL);
        assertThat(place(graph, event.source())).isGreaterThanOrEqualTo(place(graph, oldest));
        assertThat(event.access().read())
            .isEqualTo(
                event.source() < 0
                    ? graph.initial().get(location)
                    : graph.events().get(event.source()).access().written());
      }
      if (event.access().kind() != Kind.LOCAL) {
        views.put(thread, event.view());
      }
    }
  }

  private static int place(ExecutionGraph graph, int write) {
    return write == ExecutionGraph.INITIAL ? 0 : graph.events().get(write).place();
  }
}
