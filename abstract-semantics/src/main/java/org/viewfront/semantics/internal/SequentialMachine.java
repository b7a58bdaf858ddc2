package org.viewfront.semantics.internal;

import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;

/**
 * Sequential consistency: one value for each location, which every thread sees at once.
 *
 * <p>The assertions about a location's history are answered from a summary of it. The summary is
 * finite while the values are, so even a loop that writes for ever can have finitely many states.
 */
public final class SequentialMachine {
  /** The assertions, where every write releases and every view is the newest. */
  public static final Definitions DEFINITIONS =
      Definitions.NONE
          .and("values()", "ran(written)")
          .and("last(x)", "val(x)")
          .and("possible(t, x, n)", "x ↦ n ∈ val")
          .and("definite(t, x, n)", "x ↦ n ∈ val")
          .and("conditional(t, x, n, y, m)", "x ↦ n ∈ val ⇒ y ↦ m ∈ val")
          .and("encountered(t, x, n)", "x ↦ n ∈ written")
          .and("covered(x, n)", "x ∉ stored ∧ x ↦ n ∈ val")
          .and("initial(x, n)", "x ↦ n ∈ start")
          .and("unwritten(x, n)", "n ∉ order[{x} ◁ written]")
          .and("precedes(x, m, n)", "x ↦ m ↦ n ∈ order")
          .and("at_most_once(x, n)", "¬precedes(x, n, n)")
          .and("always_precedes(x, m, n)", "precedes(x, m, n) ∧ ¬precedes(x, n, m)");

  /** The machine. */
  public static final Machine MACHINE =
      Machine.named("sc")
          .comment("Sequentially consistent memory.")
          .sees(Actions.CONTEXT)
          .variable("val")
          .comment("the value of each location")
          .variable("start")
          .comment("its first value")
          .variable("written")
          .comment("all the values that it has had")
          .variable("order")
          .comment("x ↦ m ↦ n: some write of m to x came before some write of n")
          .variable("stored")
          .comment("the locations that a write, not an update, has changed")
          .invariant("val_type", "val ∈ VAR ⇸ ℤ")
          .invariant("start_type", "start ∈ dom(val) → ℤ")
          .invariant("written_type", "val ∪ start ⊆ written")
          .invariant("order_type", "order ∈ written ↔ ℤ")
          .invariant("stored_type", "stored ⊆ dom(val)")
          .event(
              Event.initialisation()
                  .then("val ≔ ∅", "start ≔ ∅", "written ≔ ∅", "order ≔ ∅", "stored ≔ ∅"))
          .event(
              Event.named("init")
                  .any("e", "x", "n")
                  .guard("kind", "e ∈ WrX")
                  .guard("location", "x ∈ VAR ∖ dom(val)")
                  .guard("value", "n ∈ ℤ")
                  .action("val", "val(x) ≔ n")
                  .action("start", "start(x) ≔ n")
                  .action("written", "written ≔ written ∪ {x ↦ n}"))
          .event(access("read", "RdX ∪ RdA").guard("reads", "x ↦ n ∈ val"))
          .event(writing(access("write", "WrX ∪ WrR")).action("stored", "stored ≔ stored ∪ {x}"))
          .event(writing(access("update", "Upd").any("m").guard("reads", "x ↦ m ∈ val")))
          .build();

  private SequentialMachine() {}

  private static Event.Builder access(String name, String kinds) {
    return Event.named(name)
        .any("e", "t", "x", "n")
        .guard("kind", "e ∈ " + kinds)
        .guard("thread", "t ∈ T ∖ {t0}")
        .guard("started", "dom(val) = VAR")
        .guard("location", "x ∈ VAR");
  }

  private static Event.Builder writing(Event.Builder event) {
    return event
        .guard("value", "n ∈ ℤ")
        .action("val", "val(x) ≔ n")
        .action("written", "written ≔ written ∪ {x ↦ n}")
        .action("order", "order ≔ order ∪ (({x} ◁ written) × {n})");
  }
}
