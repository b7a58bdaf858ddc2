package org.viewfront.semantics.internal;

import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;

/**
 * Release/acquire memory as views.
 *
 * <p>Write {@code x ↦ i} is the one at place i in the modification order of x, so two runs that
 * leave the same memory reach the same state. A view picks one write per location, and is kept as
 * the set of writes before those: joining views is then their union. A read changes a view and
 * nothing else, which gives a spin loop finitely many states.
 */
public final class ViewMachine {
  /** The vocabulary of this memory, and the assertions in it. */
  public static final Definitions DEFINITIONS =
      Assertions.over(
          Definitions.NONE
              .and("value()", "val")
              .and("writes(x)", "{x} ◁ dom(val)")
              .and("first(x)", "{x ↦ 0}")
              .and("final(x)", "{x} ◁ top")
              .and("OW(t, x)", "writes(x) ∖ stale[{t}]")
              .and("CW()", "covered")
              .and("before(w, u)", "prj2(w) < prj2(u)")
              .and("publishes(w, y)", "w ∈ released ∧ writes(y) ∖ top ⊆ carries[{w}]"));

  /** The machine. */
  public static final Machine MACHINE =
      state(
              Machine.named("c11_views")
                  .comment("Release/acquire memory as views.")
                  .sees(Actions.CONTEXT))
          .event(
              Event.initialisation()
                  .then(
                      "top ≔ ∅",
                      "val ≔ ∅",
                      "released ≔ ∅",
                      "covered ≔ ∅",
                      "stale ≔ ∅",
                      "carries ≔ ∅"))
          .event(init())
          .event(read())
          .event(write())
          .event(update())
          .build();

  private ViewMachine() {}

  private static Machine.Builder state(Machine.Builder machine) {
    return machine
        .variable("top")
        .comment("the place of each location's last write")
        .variable("val")
        .comment("the value of each write")
        .variable("released")
        .comment("the releasing writes")
        .variable("covered")
        .comment("the writes that an update has read")
        .variable("stale")
        .comment("each thread's view, as the writes that it can no longer observe")
        .variable("carries")
        .comment("each releasing write's view, in the same form")
        .invariant("top_type", "top ∈ VAR ⇸ ℕ")
        .invariant("val_type", "val ∈ VAR × ℕ ⇸ ℤ")
        .invariant("no_gaps", "∀y,j·y ↦ j ∈ dom(val) ⇔ y ∈ dom(top) ∧ j ∈ 0 ‥ top(y)")
        .invariant("released_type", "released ⊆ dom(val)")
        .invariant("covered_type", "covered ⊆ dom(val) ∖ top")
        .invariant("stale_type", "stale ∈ T ↔ dom(val) ∖ top")
        .invariant("carries_type", "carries ∈ released ↔ dom(val) ∖ top")
        .invariant(
            "stale_prefix", "∀s,y,j,k·s ↦ (y ↦ k) ∈ stale ∧ 0 ≤ j ∧ j < k ⇒ s ↦ (y ↦ j) ∈ stale")
        .invariant(
            "carries_prefix",
            "∀v,y,j,k·v ↦ (y ↦ k) ∈ carries ∧ 0 ≤ j ∧ j < k ⇒ v ↦ (y ↦ j) ∈ carries")
        .invariant(
            "carries_itself",
            "∀y,j,k·y ↦ k ∈ released ⇒ (y ↦ k ↦ (y ↦ j) ∈ carries ⇔ j ∈ 0 ‥ k − 1)");
  }

  private static Event.Builder init() {
    return Event.named("init")
        .comment("The initial write of n to x. No thread starts before every location has one.")
        .any("e", "x", "n")
        .guard("kind", "e ∈ WrX")
        .guard("location", "x ∈ VAR ∖ dom(top)")
        .guard("value", "n ∈ ℤ")
        .action("top", "top(x) ≔ 0")
        .action("val", "val(x ↦ 0) ≔ n");
  }

  private static Event.Builder read() {
    return access("read", "Thread t reads n from the write at place i of x.", "RdX ∪ RdA")
        .any("n")
        .guard("reads", "x ↦ i ↦ n ∈ val")
        .guard("view", "V = stale[{t}] ∪ ({x} × (0 ‥ i − 1)) ∪ carries[{e ↦ (x ↦ i)}[Acq]]")
        .comment("t's view moves to the write and, if e acquires, joins the write's view")
        .action("stale", "stale ≔ stale ∪ ({t} × V)");
  }

  private static Event.Builder write() {
    return insertedAfter(
            access("write", "Thread t writes n to x, directly after place i.", "WrX ∪ WrR")
                .guard("view", "V = stale[{t}] ∪ ({x} × (0 ‥ i))"))
        .action("covered", "covered ≔ moved[covered]");
  }

  private static Event.Builder update() {
    return insertedAfter(
            access(
                    "update",
                    "Thread t reads m from place i of x, and writes n directly after it.",
                    "Upd")
                .any("m")
                .guard("reads", "x ↦ i ↦ m ∈ val")
                .guard("view", "V = stale[{t}] ∪ ({x} × (0 ‥ i)) ∪ carries[{e ↦ (x ↦ i)}[Acq]]"))
        .action("covered", "covered ≔ moved[covered] ∪ {x ↦ i}");
  }

  /** Thread t observes the write at place i of x, and has the view V afterwards. */
  private static Event.Builder access(String name, String comment, String kinds) {
    return Event.named(name)
        .comment(comment)
        .any("e", "t", "x", "i", "V")
        .guard("kind", "e ∈ " + kinds)
        .guard("thread", "t ∈ T ∖ {t0}")
        .guard("started", "dom(top) = VAR")
        .guard("location", "x ↦ i ∈ dom(val)")
        .guard("observable", "t ↦ (x ↦ i) ∉ stale");
  }

  /**
   * The new write takes place i + 1. It is stale in just those views in which its predecessor is.
   */
  private static Event.Builder insertedAfter(Event.Builder event) {
    return event
        .any("n", "moved")
        .guard("value", "n ∈ ℤ")
        .guard("uncovered", "x ↦ i ∉ covered")
        .guard(
            "moved",
            "moved = ((dom(val) ∖ ({x} × (i + 1 ‥ top(x)))) ◁ id) ∪ {j·j ∈ i + 1 ‥ top(x) ∣ x ↦ j ↦ (x ↦ j + 1)}")
        .comment("where each write is afterwards: the later ones of x move up")
        .action("top", "top(x) ≔ top(x) + 1")
        .action("val", "val ≔ (moved∼ ; val) ∪ {x ↦ i + 1 ↦ n}")
        .action("released", "released ≔ moved[released] ∪ {e ↦ (x ↦ i + 1)}[Rel]")
        .action("stale", "stale ≔ (stale ; (moved ∪ {x ↦ i ↦ (x ↦ i + 1)})) ∪ ({t} × V)")
        .action(
            "carries",
            "carries ≔ (moved∼ ; carries ; (moved ∪ {x ↦ i ↦ (x ↦ i + 1)})) ∪ ({e ↦ (x ↦ i + 1)}[Rel] × V)");
  }
}
