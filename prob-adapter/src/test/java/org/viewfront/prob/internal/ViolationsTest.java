package org.viewfront.prob.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.viewfront.prob.internal.Checks.check;
import static org.viewfront.prob.internal.Checks.countTo;
import static org.viewfront.prob.internal.Checks.counter;
import static org.viewfront.prob.internal.Checks.events;
import static org.viewfront.prob.internal.Checks.search;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.viewfront.core.CheckResult;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Event.Convergence;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.checked.StaticChecker;

class ViolationsTest {
  @Test
  void aFiniteMachineHolds() {
    CheckResult result = check(counter().invariant("small", "x ≤ 5").event(countTo(5)));
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(result.states()).isEqualTo(6);
    assertThat(result.properties())
        .extracting(PropertyResult::name)
        .containsExactly("type", "small");
  }

  @Test
  void namesAllThatIsFalseAtTheEndOfAShortestTrace() {
    CheckResult result =
        check(
            counter()
                .invariant("a", "x ≠ 4")
                .theorem("b", "x < 4")
                .invariant("c", "x ≠ 5")
                .event(countTo(9))
                .event(
                    Event.named("jump")
                        .any("to", "by")
                        .where("x = 1", "to = {1 ↦ (−2 ↦ TRUE)}", "by = 3")
                        .then("x ≔ x + by")));
    assertThat(result.violated()).containsExactly("a", "b");
    assertThat(result.properties().get(3).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(events(result)).containsExactly("INITIALISATION", "up", "jump");
    Trace trace = result.counterexample().orElseThrow();
    assertThat(((Step.OfEvent) trace.steps().get(2)).parameters())
        .containsExactly(entry("to", "{1 ↦ (−2 ↦ TRUE)}"), entry("by", "3"));
    assertThat(trace.finalState()).isEqualTo(Map.of("x", "4"));
  }

  @Test
  void settlesEveryInvariantOnRequest() {
    Machine.Builder machine =
        counter().invariant("a", "x ≠ 1").invariant("b", "x ≠ 3").event(countTo(4));
    assertThat(check(search(machine).withAll(true)).properties())
        .extracting(PropertyResult::verdict)
        .containsExactly(Verdict.HOLDS, Verdict.VIOLATED, Verdict.VIOLATED);
  }

  @Test
  void findsDeadlocksOnRequest() {
    CheckResult stuck = check(search(counter().event(countTo(2))).withDeadlock(true));
    assertThat(stuck.violated()).containsExactly("deadlock");
    assertThat(events(stuck)).hasSize(3);
    Machine.Builder idling = counter().event(countTo(2)).event(Event.named("idle"));
    assertThat(check(search(idling).withDeadlock(true)).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void takesAnyName() {
    CheckResult result =
        check(
            Machine.named("a machine-1's")
                .variable("世α", "END")
                .invariant("größe 'x'", "世α ∈ ℕ ∧ END ⊆ BOOL ∧ 世α < 1")
                .event(Event.initialisation().then("世α, END ≔ 0, ∅"))
                .event(Event.named("é \\ \"t\"").then("世α ≔ 1")));
    assertThat(result.violated()).containsExactly("größe 'x'");
    assertThat(events(result)).endsWith("é \\ \"t\"");
    assertThat(result.counterexample().orElseThrow().finalState())
        .containsExactly(entry("世α", "1"), entry("END", "∅"));
  }

  @Test
  void checksTheInvariantsOfAbstractionsAndGluingInvariants() {
    Machine above = counter().invariant("inv", "x < 2").event(countTo(3)).build();
    CheckResult result = check(search(doubled(above, "y ≔ y + 2")).withAll(true));
    assertThat(result.violated()).containsExactly("m/inv");
    assertThat(result.counterexample().orElseThrow().finalState())
        .containsExactly(entry("x", "2"), entry("y", "4"));
    assertThat(check(doubled(above, "y ≔ y + 1")).violated()).containsExactly("inv");
  }

  private static Machine.Builder doubled(Machine above, String action) {
    return Machine.named("r")
        .refines(above)
        .variable("y")
        .invariant("inv", "y = 2 ∗ x")
        .event(Event.initialisation().then("y ≔ 0"))
        .event(Event.named("up").refining("up").where("y < 6").then(action));
  }

  static Stream<Arguments> faults() {
    Event.Builder e = Event.named("e");
    return Stream.of(
        fault("e/WD", counter().event(Event.named("e").then("x ≔ 1 ÷ x"))),
        fault("e/WD", counter().event(Event.named("e").where("{1 ↦ 2}(x) = 2"))),
        fault(
            "e/WD", counter().event(Event.named("e").any("p").where("p ∈ 0‥1", "{1 ↦ 2}(p) = 2"))),
        fault("e/WD", counter().event(Event.named("e").where("min({1} ∖ {x + 1}) = 2"))),
        fault("i/WD", counter().invariant("i", "{1 ↦ 2}(x) = 2")),
        fault("e/FIS", counter().event(Event.named("e").then("x :∈ 1‥x"))),
        fault("e/THM", counter().event(Event.named("e").theorem("t", "x = 1"))),
        fault("INITIALISATION/FIS", starting("x :∣ x' < x'")),
        fault("INITIALISATION/WD", starting("x ≔ 1 ÷ 0")),
        fault("e/GRD", refining(Event.named("e").refining("up").where("x < 3").then("x ≔ x + 1"))),
        fault("e/SIM", refining(Event.named("e").refining("up").where("x < 2").then("x ≔ 2"))),
        fault("e/EQL", refining(Event.named("e").refining("idle").then("x ≔ 1"))),
        fault("e/EQL", refining(Event.named("e").then("x ≔ 1"))),
        fault("e/WFIS", refining(Event.named("e").refining("pick").witness("p", "p ∈ 1‥x"))),
        fault("e/GRD", refining(Event.named("e").refining("pick").witness("p", "p = 7"))),
        fault("e/VAR", counter().variant("5 − x").event(e.convergence(Convergence.CONVERGENT))),
        fault("e/NAT", counter().variant("x − 1").event(e.where("x = 0").then("x ≔ x − 1"))));
  }

  private static Arguments fault(String name, Machine.Builder machine) {
    return Arguments.of(name, search(machine));
  }

  private static Machine.Builder starting(String action) {
    return counter().withoutEvent("INITIALISATION").event(Event.initialisation().then(action));
  }

  private static Machine.Builder refining(Event.Builder event) {
    Machine above =
        counter()
            .event(countTo(2))
            .event(Event.named("idle"))
            .event(Event.named("pick").any("p").where("p ∈ 0‥1"))
            .build();
    return Machine.named("r")
        .refines(above)
        .variable("x")
        .event(Event.initialisation().then("x ≔ 0"))
        .event(event);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void reportsFaultsUnderTheirObligation(String name, Search search) {
    CheckResult result = check(search.withAll(true));
    assertThat(result.violated()).as("%s", result).containsExactly(name);
  }

  @Test
  void contradictoryAxiomsAreAnError() {
    for (Context.Builder context :
        java.util.List.of(
            Context.named("c").axiom("a", "1 = 2"),
            Context.named("c").constant("k").axiom("a", "k ∈ 1‥3 ∧ k > 3"))) {
      CheckResult result = check(counter().sees(context.build()));
      assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
      assertThat(result.problems().toString()).contains("no constants satisfy the axioms");
    }
  }

  @Test
  void illDefinedAxiomsAreReported() {
    Context context = Context.named("c").constant("k").axiom("a", "k = 1 ÷ 0").build();
    assertThat(check(counter().sees(context)).violated()).containsExactly("axioms/WD");
  }

  @Test
  void nothingHoldsOfAMachineWithAFaultyElement() {
    Project project = Project.of("p", counter().invariant("bad", "z = ").build());
    CheckResult result = check(Search.of(StaticChecker.check(project), "m", Bounds.defaults()));
    assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(result.properties())
        .extracting(PropertyResult::verdict)
        .containsOnly(Verdict.UNKNOWN);
  }
}
