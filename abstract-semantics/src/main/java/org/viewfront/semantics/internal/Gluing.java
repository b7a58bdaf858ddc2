package org.viewfront.semantics.internal;

import java.util.List;
import org.viewfront.refinement.Clause;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;

/**
 * Graphs and views are the same model. This machine refines the view machine by the graph machine:
 * its events have the graph's guards only, and change both states.
 *
 * <p>The guard-strengthening obligations say that views allow each step that graphs do. The
 * converse is in the gluing invariants, which are equivalences: {@code place} is a bijection
 * between the writes of the two, under which they agree on values and on what is observable and
 * covered.
 */
public final class Gluing {
  /** The guards of the view machine that name a value, and so rule nothing out. */
  private static final List<String> DEFINING = List.of("view", "moved");

  /** The machine. */
  public static final Machine MACHINE = build();

  private Gluing() {}

  private static Machine build() {
    Machine.Builder machine = Machine.named("c11_glued").extending(ViewMachine.MACHINE);
    GraphMachine.MACHINE.variables().forEach(machine::variable);
    GraphMachine.MACHINE.invariants().forEach(machine::invariant);
    return glue(machine)
        .event(both(Event.INITIALISATION).then("place ≔ ∅", "hidden ≔ ∅", "hides ≔ ∅"))
        .event(both("init").then("place(e) ≔ x ↦ 0"))
        .event(both("read").then("hidden ≔ hidden ∪ ({t} × (mo∼[{w}] ∪ hides[{e ↦ w}[Acq]]))"))
        .event(inserting(both("write"), "hidden[{t}] ∪ mo∼[{w}] ∪ {w}"))
        .event(inserting(both("update"), "hidden[{t}] ∪ mo∼[{w}] ∪ {w} ∪ hides[{e ↦ w}[Acq]]"))
        .build();
  }

  private static Event.Builder inserting(Event.Builder event, String view) {
    return event.then(
        "place ≔ (place ; moved) ∪ {e ↦ (x ↦ i + 1)}",
        "hidden ≔ hidden ∪ (hidden∼[{w}] × {e}) ∪ ({t} × (%s))".formatted(view),
        "hides ≔ hides ∪ (hides∼[{w}] × {e}) ∪ (({e} ∩ Rel) × (%s))".formatted(view));
  }

  private static Machine.Builder glue(Machine.Builder machine) {
    Definitions terms =
        GraphMachine.DEFINITIONS
            .and("behind(K)", "mo∼[K ∪ rf∼[K]]")
            .and("at(a, y, j)", "a ↦ (y ↦ j) ∈ place");
    return machine
        .variable("place")
        .comment("where each write of the graph stands in the view machine")
        .variable("hidden")
        .comment("the writes of the graph that each thread cannot observe")
        .variable("hides")
        .comment("those that one cannot observe after acquiring from a write")
        .invariant("place_type", "place ∈ D ∩ Wr ⤖ dom(val)")
        .invariant("initial_writes", "tid∼[{t0}] ⊆ WrX ∖ ran(mo)")
        .invariant("same_locations", "dom(top) = ran(var)")
        .invariant("same_location", terms.expand("∀a,y,j·at(a, y, j) ⇒ a ↦ y ∈ var"))
        .invariant("same_value", terms.expand("∀a,y,j·at(a, y, j) ⇒ wrval(a) = val(y ↦ j)"))
        .invariant(
            "same_order",
            terms.expand("∀a,b,y,j,k·at(a, y, j) ∧ at(b, y, k) ⇒ (a ↦ b ∈ mo ⇔ j < k)"))
        .invariant(
            "same_released", terms.expand("∀a,y,j·at(a, y, j) ⇒ (a ∈ Rel ⇔ y ↦ j ∈ released)"))
        .invariant(
            "same_covered", terms.expand("∀a,y,j·at(a, y, j) ⇒ (a ∈ CW() ⇔ y ↦ j ∈ covered)"))
        .invariant("hidden_type", "hidden ∈ T ↔ D ∩ Wr")
        .invariant("hides_type", "hides ∈ D ∩ Wr ↔ D ∩ Wr")
        .invariant("hidden_means", terms.expand("∀s,a·s ↦ a ∈ hidden ⇔ a ∈ behind(H(s))"))
        .invariant(
            "hides_means",
            terms.expand("∀b,a·b ∈ D ∩ Rel ⇒ (b ↦ a ∈ hides ⇔ a ∈ behind({b} ∪ hb∼[{b}]))"))
        .invariant("hides_released", "dom(hides) ⊆ Rel")
        .invariant(
            "same_view",
            terms.expand("∀s,a,y,j·at(a, y, j) ⇒ (s ↦ a ∈ hidden ⇔ s ↦ (y ↦ j) ∈ stale)"))
        .invariant(
            "same_carried",
            terms.expand(
                "∀b,z,k,a,y,j·at(b, z, k) ∧ at(a, y, j) ⇒ (b ↦ a ∈ hides ⇔ z ↦ k ↦ (y ↦ j) ∈ carries)"));
  }

  /** The graph's event, which also does what the view machine's does at the same write. */
  private static Event.Builder both(String name) {
    Event graph = GraphMachine.MACHINE.event(name).orElseThrow();
    Event views = ViewMachine.MACHINE.event(name).orElseThrow();
    Event.Builder event = graph.toBuilder().refining(name);
    List<String> declared = graph.parameters().stream().map(p -> p.text()).toList();
    views.parameters().stream().filter(p -> !declared.contains(p.text())).forEach(event::any);
    if (declared.contains("w")) {
      event.guard("placed", "w ↦ (x ↦ i) ∈ place");
    }
    views.guards().stream().filter(guard -> DEFINING.contains(guard.label())).forEach(event::guard);
    for (Clause action : views.actions()) {
      event.action("view_" + action.label(), action.text());
    }
    return event;
  }
}
