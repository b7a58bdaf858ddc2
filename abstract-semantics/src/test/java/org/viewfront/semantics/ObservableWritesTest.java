package org.viewfront.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eventb.core.ast.BecomesEqualTo;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.RelationalPredicate;
import org.junit.jupiter.api.Test;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.checked.CheckedEvent;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.StaticChecker;
import org.viewfront.refinement.internal.prover.values.Element;
import org.viewfront.refinement.internal.prover.values.Evaluator;
import org.viewfront.refinement.internal.prover.values.Valuation;

/** Runs the machine's own formulas on random executions, beside the closure-based definition. */
class ObservableWritesTest {
  private static final int LOCATIONS = 2;
  private static final int THREADS = 3;
  private static final int ACTIONS = 16;
  private static final List<String> KINDS =
      List.of("RdX", "RdA", "WrX", "WrR", "UX", "UA", "UR", "U");
  private static final CheckedMachine MACHINE =
      StaticChecker.check(Project.of("p", Memory.graph().machine())).machines().get(0);

  private final Map<String, Object> state = new HashMap<>();
  private int hidden;

  @Test
  void theMachineObservesTheWritesThatThePaperDefines() {
    for (int seed = 0; seed < 150; seed++) {
      run(new Random(seed));
    }
    assertThat(hidden).as("writes that a thread could not observe").isGreaterThan(1000);
  }

  private void run(Random random) {
    List<String> kinds =
        IntStream.range(0, ACTIONS)
            .mapToObj(a -> a < LOCATIONS ? "WrX" : KINDS.get(random.nextInt(KINDS.size())))
            .toList();
    setUp(kinds);
    TextbookGraph graph = new TextbookGraph();
    for (int x = 0; x < LOCATIONS; x++) {
      bind(x, 0, x);
      perform("init");
      graph.add(new TextbookGraph.Action(0, x, true, -1, false, false), -1);
    }
    for (int e = LOCATIONS; e < ACTIONS; e++) {
      String kind = kinds.get(e);
      String event = kind.startsWith("R") ? "read" : kind.startsWith("W") ? "write" : "update";
      int t = 1 + random.nextInt(THREADS);
      int x = random.nextInt(LOCATIONS);
      bind(e, t, x);
      Set<Integer> expected = new HashSet<>(graph.observable(t, x));
      assertThat(value("OW(t, x)", event)).isEqualTo(actions(expected));
      hidden += ((Set<?>) value("writes(x)", event)).size() - expected.size();
      expected.removeIf(w -> !event.equals("read") && graph.isCovered(w));
      List<Integer> enabled =
          IntStream.range(0, e).filter(w -> isEnabled(event, w)).boxed().toList();
      assertThat(enabled).containsExactlyInAnyOrderElementsOf(expected);

      int w = enabled.get(random.nextInt(enabled.size()));
      state.put("w", new Element("ACT", w));
      perform(event);
      int source = event.equals("write") ? -1 : w;
      graph.add(
          new TextbookGraph.Action(
              t,
              x,
              !event.equals("read"),
              source,
              kind.matches("RdA|UA|U"),
              kind.matches("WrR|UR|U")),
          w);
    }
  }

  private void setUp(List<String> kinds) {
    state.clear();
    for (String kind : KINDS) {
      state.put(
          kind,
          actions(
              IntStream.range(0, ACTIONS)
                  .filter(a -> kinds.get(a).equals(kind))
                  .boxed()
                  .collect(Collectors.toSet())));
    }
    state.put("t0", new Element("T", 0));
    for (var axiom : MACHINE.contexts().get(0).axioms()) {
      if (axiom.formula() instanceof RelationalPredicate definition
          && !state.containsKey(definition.getLeft().toString())) {
        state.put(definition.getLeft().toString(), evaluator().value(definition.getRight()));
      }
    }
    perform("INITIALISATION");
  }

  private static Set<Element> actions(Set<Integer> numbers) {
    return numbers.stream().map(a -> new Element("ACT", a)).collect(Collectors.toSet());
  }

  /** Every write has the value 0, so that values rule out no read. */
  private void bind(int e, int t, int x) {
    state.putAll(
        Map.of(
            "e",
            new Element("ACT", e),
            "t",
            new Element("T", t),
            "x",
            new Element("VAR", x),
            "n",
            BigInteger.ZERO,
            "m",
            BigInteger.ZERO));
    state.put("H", value("H(t)", "read"));
  }

  private boolean isEnabled(String event, int w) {
    state.put("w", new Element("ACT", w));
    Evaluator evaluator = evaluator();
    return event(event).guards().stream().allMatch(guard -> evaluator.holds(guard.formula()));
  }

  private void perform(String event) {
    Evaluator before = evaluator();
    for (var action : event(event).actions()) {
      BecomesEqualTo assignment = (BecomesEqualTo) action.formula();
      state.put(
          assignment.getAssignedIdentifiers()[0].getName(),
          before.value(assignment.getExpressions()[0]));
    }
  }

  private Object value(String text, String scope) {
    Expression parsed =
        MACHINE
            .types()
            .getFormulaFactory()
            .parseExpression(Memory.graph().expand(text), null)
            .getParsedExpression();
    assertThat(parsed.typeCheck(event(scope).types()).isSuccess()).isTrue();
    return evaluator().value(parsed);
  }

  private static CheckedEvent event(String name) {
    return MACHINE.event(name).orElseThrow();
  }

  private Evaluator evaluator() {
    return new Evaluator(
        new Valuation(
            Map.of("ACT", ACTIONS, "T", THREADS + 1, "VAR", LOCATIONS),
            Map.copyOf(state),
            List.of()));
  }
}
