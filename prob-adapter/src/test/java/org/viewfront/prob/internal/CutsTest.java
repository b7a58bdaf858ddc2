package org.viewfront.prob.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.viewfront.prob.internal.Checks.check;
import static org.viewfront.prob.internal.Checks.collector;
import static org.viewfront.prob.internal.Checks.counter;
import static org.viewfront.prob.internal.Checks.search;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut.Reason;
import org.viewfront.core.InputException;
import org.viewfront.core.Step;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.Symmetry;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.Notes;

class CutsTest {
  static void assertCut(CheckResult result, Reason reason, String... words) {
    assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts())
        .singleElement()
        .satisfies(cut -> assertThat(cut.reason()).isEqualTo(reason))
        .satisfies(cut -> assertThat(cut.detail()).contains(words));
  }

  private static Context.Builder deferred() {
    return Context.named("c").set("S");
  }

  private static Context.Builder halves() {
    return deferred().constant("A", "B").axiom("parts", "partition(S, A, B)");
  }

  @Test
  void aSizeThatTheAxiomsDoNotFix() {
    Machine.Builder machine = collector(deferred(), "S").invariant("few", "card(got) < 3");
    assertCut(check(machine), Reason.BOUND, "card(S) = 2", "--card S=3");
    assertThat(check(search(machine, Bounds.card("S", 3))).violated()).containsExactly("few");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "partition(S, {a}, {b}, {c})",
        "S = {a, b, c} ∧ a ≠ b ∧ a ≠ c ∧ ¬ c = b",
        "finite(S) ∧ a = 3 ∧ card(S) = a ∧ b = 0 ∧ c = 0",
        "partition(S, {a}, b, c) ∧ card(b) = 2 ∧ c = ∅"
      })
  void aSizeThatTheAxiomsFixIsNoCut(String axiom) {
    Machine.Builder machine = collector(deferred().constant("a", "b", "c").axiom("x", axiom), "S");
    CheckResult result = check(search(machine, Bounds.defaults().symmetry(Symmetry.OFF)));
    assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.HOLDS);
    assertThat(result.states() % 8).isZero();
  }

  @Test
  void elementsThatMayBeEqualDoNotFixASize() {
    Context.Builder context = deferred().constant("a", "b").axiom("x", "S = {a, b}");
    assertCut(check(collector(context, "S")), Reason.BOUND, "card(S) = 2");
  }

  @Test
  void axiomsThatNeedAnotherSize() {
    Context.Builder context = deferred().axiom("x", "∃a,b,c·a ∈ S ∧ a ≠ b ∧ b ≠ c ∧ a ≠ c");
    CheckResult result = check(collector(context, "S"));
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts().toString()).contains("no constants satisfy the axioms at these sizes");
  }

  @Test
  void partsAddUpAndAreSetUpOnce() {
    Bounds bounds = Bounds.card("A", 3).andCard("B", 40).symmetry(Symmetry.OFF);
    CheckResult result = check(search(collector(halves(), "A"), bounds));
    assertCut(result, Reason.BOUND, "card(A) = 3, card(B) = 40", "--card A=4");
    assertThat(result.states()).isEqualTo(8);
  }

  @Test
  void everySetUpIsSearchedIfTheyDiffer() {
    Context.Builder context =
        deferred().constant("a", "b").axiom("x", "card(S) = 2 ∧ a ∈ S ∧ b ∈ S");
    for (Symmetry symmetry : List.of(Symmetry.OFF, Symmetry.EXACT)) {
      for (String claim : List.of("a = b", "a ≠ b")) {
        CheckResult result =
            check(search(collector(context, "S").invariant("claim", claim), with(symmetry)));
        assertThat(result.violated())
            .as("%s, %s: %s", symmetry, claim, result)
            .containsExactly("claim");
        assertThat(result.counterexample().orElseThrow().finalState()).containsKeys("a", "b");
        Machine above = collector(context, "S").invariant("claim", claim).build();
        Machine.Builder below =
            Machine.named("r")
                .refines(above)
                .sees(context.build())
                .variable("got")
                .event(Event.initialisation().then("got :∈ {∅}"));
        assertThat(check(search(below, with(symmetry))).violated()).containsExactly("claim");
      }
    }
  }

  @Test
  void oneSetUpStillHasEveryInitialState() {
    Context context = deferred().constant("a", "b").axiom("x", "partition(S, {a}, {b})").build();
    CheckResult result =
        check(
            counter()
                .sees(context)
                .editEvent("INITIALISATION", event -> Event.initialisation().then("x :∈ 1‥20")));
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(result.states()).isEqualTo(20);
  }

  @Test
  void aCommentGivesADefaultSize() {
    Notes notes = new Notes("Threads. @card 4", "", java.util.Map.of(), List.of());
    Machine.Builder machine = collector(Context.named("c").set(new Name("S", notes)), "S");
    assertCut(check(machine), Reason.BOUND, "card(S) = 4");
    assertCut(check(search(machine, Bounds.card("S", 1))), Reason.BOUND, "card(S) = 1");
  }

  @Test
  void refusesBoundsThatMakeNoSense() {
    Machine.Builder machine = collector(halves().axiom("a", "card(A) = 2"), "A");
    assertRefused(search(machine, Bounds.card("C", 1)), "no such set; choose from S, A, B");
    assertRefused(search(machine, Bounds.card("A", 1)), "the axioms give A the size 2");
    assertRefused(search(machine, Bounds.card("S", 1)), "its parts have at least 2");
    assertRefused(search(collector(deferred(), "S"), Bounds.card("S", 0)), "leave S empty");
    assertRefused(Search.of(search(machine).project(), "n", Bounds.defaults()), "choose from m");
  }

  private static void assertRefused(Search search, String words) {
    assertThatThrownBy(() -> check(search))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void exhaustionDecidesWhetherABoundMattered() {
    Machine.Builder three =
        collector(halves(), "A").editEvent("take", take -> take.guard("few", "card(got) < 3"));
    List<Exhaustion> promise = List.of(new Exhaustion("A", "A ⊆ got ∧ card(got) < 3"));
    Search enough = search(three, Bounds.card("A", 3).andCard("B", 0)).withExhaustion(promise);
    assertThat(check(enough).verdict()).isEqualTo(Verdict.HOLDS);
    Search tight = search(three, Bounds.card("A", 2).andCard("B", 0)).withExhaustion(promise);
    assertCut(check(tight), Reason.BOUND, "A ran out at size 2", "--card A=3");
    assertCut(check(tight.withDeadlock(true)), Reason.BOUND, "A ran out");
    Search guessed = search(three, Bounds.card("A", 3)).withExhaustion(promise);
    assertCut(check(guessed), Reason.BOUND, "card(B) = 2");
  }

  /** There are 512 relations on three elements, in 104 classes. */
  @Test
  void exactSymmetryKeepsEveryClassAndMarkersAreACut() {
    Machine.Builder graphs =
        Machine.named("m")
            .sees(deferred().axiom("size", "card(S) = 3").build())
            .variable("r")
            .invariant("type", "r ∈ S ↔ S")
            .event(Event.initialisation().then("r ≔ ∅"))
            .event(Event.named("add").any("e").where("e ∉ r").then("r ≔ r ∪ {e}"));
    assertThat(check(search(graphs, with(Symmetry.OFF))).states()).isEqualTo(512);
    CheckResult exact = check(search(graphs, with(Symmetry.EXACT)));
    assertThat(exact.states()).isEqualTo(104);
    assertThat(exact.verdict()).isEqualTo(Verdict.HOLDS);
    assertCut(
        check(search(graphs, with(Symmetry.MARKERS))), Reason.APPROXIMATE, "--symmetry exact");
    assertThat(check(search(counter(), with(Symmetry.MARKERS))).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aTraceUnderSymmetryIsARealRun() {
    Machine.Builder machine = collector(deferred(), "S").invariant("few", "card(got) < 4");
    for (Symmetry symmetry : Symmetry.values()) {
      CheckResult result = check(search(machine, Bounds.card("S", 4).symmetry(symmetry)));
      assertThat(result.counterexample().orElseThrow().steps().subList(1, 5))
          .extracting(step -> ((Step.OfEvent) step).parameters().get("e"))
          .containsExactlyInAnyOrder("S1", "S2", "S3", "S4");
    }
  }

  @Test
  void exactSymmetryGivesWayOnLargeSets() {
    Context.Builder context = halves().axiom("sizes", "card(A) = 2 ∧ card(B) = 20");
    CheckResult result = check(collector(context, "A"));
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(result.states()).isEqualTo(4);
    assertThat(result.problems().toString()).contains("exact symmetry is too slow");
  }

  private static Bounds with(Symmetry symmetry) {
    return Bounds.defaults().symmetry(symmetry);
  }

  @Test
  void tooManySuccessors() {
    Machine.Builder machine = counter().event(Event.named("e").any("p").where("p ∈ 1‥1001"));
    assertCut(check(machine), Reason.BOUND, "first 1000 ways", "--max-states");
    assertThat(check(search(machine, Bounds.defaults().maxStates(200_000))).verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void tooManyInitialStatesOrSetUps() {
    Machine.Builder initial =
        counter().editEvent("INITIALISATION", e -> Event.initialisation().then("x :∈ 1‥1001"));
    assertCut(check(initial), Reason.BOUND, "first 1000 initial states");
    Context context = Context.named("c").constant("k").axiom("a", "k ∈ 1‥1001").build();
    assertCut(check(counter().sees(context)), Reason.BOUND, "first 1000 set-ups");
  }

  @Test
  void infiniteChoices() {
    for (Event.Builder event :
        List.of(
            Event.named("e").any("p").where("p ∈ ℕ"),
            Event.named("e").any("p").where("p > 100"),
            Event.named("e").any("p").where("p ⊆ ℕ", "card(p) = 1"),
            Event.named("e").then("x :∈ ℕ"),
            Event.named("e").then("x :∣ x' < 0"))) {
      assertCut(check(counter().event(event)), Reason.BOUND, "e ranges over infinitely many");
    }
    Context context = Context.named("c").constant("k").axiom("a", "k ∈ ℕ").build();
    assertCut(check(counter().sees(context)), Reason.BOUND, "axioms ranges over");
  }

  @Test
  void anInvariantThatCannotBeDecided() {
    String squares = "∀n·n ∈ ℕ ⇒ (n ∗ n) mod 1000 ≠ 2";
    assertCut(check(counter().invariant("i", squares)), Reason.BOUND, "could not decide i");
  }

  @Test
  void anInfiniteMachineEnds() {
    Machine.Builder endless = counter().event(Event.named("up").then("x ≔ x + 1"));
    Bounds fifty = Bounds.defaults().maxStates(50);
    assertCut(check(search(endless, fifty)), Reason.BOUND, "after 50 states", "--max-states");
    assertThat(check(search(counter().event(Checks.countTo(49)), fifty)).verdict())
        .isEqualTo(Verdict.HOLDS);
  }
}
