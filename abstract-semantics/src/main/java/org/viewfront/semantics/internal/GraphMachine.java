package org.viewfront.semantics.internal;

import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;

/**
 * Release/acquire memory as a growing execution graph.
 *
 * <p>The textbook definition of the writes that a thread can observe takes two transitive closures,
 * which Event-B lacks. None is needed. A new action happens before nothing, so happens-before can
 * be a variable that each step extends. With H(t) for the actions that thread t knows of, the
 * writes that it has encountered are those at or mo-before a write that is in H(t) or is read
 * there.
 */
public final class GraphMachine {
  /** The vocabulary of this memory, and the assertions in it. */
  public static final Definitions DEFINITIONS =
      Assertions.over(
          Definitions.NONE
              .and("value()", "wrval")
              .and("H(t)", "tid∼[{t0, t}] ∪ hb∼[tid∼[{t}]]")
              .and("writes(x)", "var∼[{x}] ∩ Wr")
              .and("first(x)", "writes(x) ∖ ran(mo)")
              .and("final(x)", "writes(x) ∖ dom(mo)")
              .and("OW(t, x)", "writes(x) ∖ mo∼[H(t) ∪ rf∼[H(t)]]")
              .and("CW()", "rf∼[Upd]")
              .and("before(w, u)", "w ↦ u ∈ mo")
              .and(
                  "publishes(w, y)",
                  "w ∈ Rel ∧ final(y) ⊆ {w} ∪ tid∼[{t0}] ∪ hb∼[{w}] ∪ (hb∼ ; rf∼)[{w}]")
              .and("used()", "D"));

  /** The machine. */
  public static final Machine MACHINE =
      wellFormed(
              typed(
                  Machine.named("c11_graph")
                      .comment("Release/acquire memory as an execution graph.")
                      .sees(Actions.CONTEXT)))
          .event(
              Event.initialisation()
                  .then(
                      "D ≔ ∅",
                      "tid ≔ ∅",
                      "var ≔ ∅",
                      "wrval ≔ ∅",
                      "sb ≔ ∅",
                      "hb ≔ ∅",
                      "rf ≔ ∅",
                      "mo ≔ ∅"))
          .event(init())
          .event(read())
          .event(write())
          .event(update())
          .build();

  private GraphMachine() {}

  private static Machine.Builder typed(Machine.Builder machine) {
    return machine
        .variable("D")
        .comment("the actions so far")
        .variable("tid")
        .comment("the thread of each")
        .variable("var")
        .comment("the location of each")
        .variable("wrval")
        .comment("the value of each write")
        .variable("sb")
        .comment("sequenced before")
        .variable("hb")
        .comment("happens before")
        .variable("rf")
        .comment("reads from: from a write to those that read it")
        .variable("mo")
        .comment("modification order")
        .invariant("D_type", "D ⊆ ACT")
        .invariant("tid_type", "tid ∈ D → T")
        .invariant("var_type", "var ∈ D → VAR")
        .invariant("wrval_type", "wrval ∈ D ∩ Wr → ℤ")
        .invariant("sb_type", "sb ∈ D ↔ D")
        .invariant("hb_type", "hb ∈ D ↔ D")
        .invariant("rf_type", "rf∼ ∈ D ∩ Rd → D ∩ Wr")
        .invariant("mo_type", "mo ∈ D ∩ Wr ↔ D ∩ Wr");
  }

  /** The axioms of the declarative model: every state is a consistent execution. */
  private static Machine.Builder wellFormed(Machine.Builder machine) {
    return machine
        .invariant("init_first", "ran(var) ≠ VAR ⇒ ran(tid) ⊆ {t0}")
        .invariant("init_unordered", "t0 ∉ tid[ran(hb)]")
        .invariant("sb_in_hb", "sb ⊆ hb")
        .invariant("sw_in_hb", "Rel ◁ rf ▷ Acq ⊆ hb")
        .invariant("hb_transitive", "hb ; hb ⊆ hb")
        .invariant("hb_irreflexive", "hb ∩ id = ∅")
        .invariant("rf_same_location", "rf ; var ⊆ var")
        .invariant("mo_same_location", "mo ; var ⊆ var")
        .invariant("mo_irreflexive", "mo ∩ id = ∅")
        .invariant("mo_transitive", "mo ; mo ⊆ mo")
        .invariant(
            "mo_total",
            "∀a,b·a ∈ D ∩ Wr ∧ b ∈ D ∩ Wr ∧ var(a) = var(b) ⇒ a = b ∨ a ↦ b ∈ mo ∨ b ↦ a ∈ mo")
        .invariant("update_follows", "rf ▷ Upd ⊆ mo")
        .invariant("update_atomic", "(rf ▷ Upd) ∩ (mo ; mo) = ∅")
        .invariant("coherent_write_write", "hb ∩ mo∼ = ∅")
        .invariant("coherent_read_write", "(rf ; hb) ∩ mo∼ = ∅")
        .invariant("coherent_write_read", "(hb ; rf∼) ∩ mo∼ = ∅")
        .invariant("coherent_read_read", "(rf ; hb ; rf∼) ∩ mo∼ = ∅");
  }

  private static Event.Builder init() {
    return Event.named("init")
        .comment("The initial write of n to x. No thread starts before every location has one.")
        .any("e", "x", "n")
        .guard("fresh", "e ∈ WrX ∖ D")
        .guard("location", "x ∈ VAR ∖ ran(var)")
        .guard("value", "n ∈ ℤ")
        .action("D", "D ≔ D ∪ {e}")
        .action("tid", "tid(e) ≔ t0")
        .action("var", "var(e) ≔ x")
        .action("wrval", "wrval(e) ≔ n");
  }

  private static Event.Builder read() {
    Event.Builder read = access("read", "Thread t reads n from write w to x.", "RdX ∪ RdA");
    return readsFrom(read.any("n").guard("reads", "w ↦ n ∈ wrval"));
  }

  private static Event.Builder write() {
    Event.Builder write = access("write", "Thread t writes n to x, directly after w.", "WrX ∪ WrR");
    return insertedAfter(write).action("hb", "hb ≔ hb ∪ (H × {e})");
  }

  private static Event.Builder update() {
    Event.Builder update =
        access("update", "Thread t reads m from w and writes n directly after it.", "Upd");
    return readsFrom(insertedAfter(update.any("m").guard("reads", "w ↦ m ∈ wrval")));
  }

  /** Thread t adds a new action e on x, and observes write w. */
  private static Event.Builder access(String name, String comment, String kinds) {
    return Event.named(name)
        .comment(comment)
        .any("e", "t", "x", "w", "H")
        .guard("fresh", "e ∈ (%s) ∖ D".formatted(kinds))
        .guard("thread", "t ∈ T ∖ {t0}")
        .guard("started", "ran(var) = VAR")
        .guard("known", DEFINITIONS.expand("H = H(t)"))
        .comment("what happens before t's next action")
        .guard("location", "w ∈ Wr ∧ w ↦ x ∈ var")
        .guard("observable", "mo[{w}] ∩ (H ∪ rf∼[H]) = ∅")
        .action("D", "D ≔ D ∪ {e}")
        .action("tid", "tid(e) ≔ t")
        .action("var", "var(e) ≔ x")
        .action("sb", "sb ≔ sb ∪ (tid∼[{t0, t}] × {e})");
  }

  /** It reads from w. If they synchronise, w and all that happens before w happen before it. */
  private static Event.Builder readsFrom(Event.Builder event) {
    return event
        .action("rf", "rf ≔ rf ∪ {w ↦ e}")
        .action("hb", "hb ≔ hb ∪ (H × {e}) ∪ (Rel ◁ {w ↦ e} ▷ Acq) ∪ (hb ; (Rel ◁ {w ↦ e} ▷ Acq))");
  }

  /** It writes n directly after w, which no update may have read. */
  private static Event.Builder insertedAfter(Event.Builder event) {
    return event
        .any("n")
        .guard("value", "n ∈ ℤ")
        .guard("uncovered", "w ∉ rf∼[Upd]")
        .action("wrval", "wrval(e) ≔ n")
        .action("mo", "mo ≔ mo ∪ ((mo∼[{w}] ∪ {w}) × {e}) ∪ ({e} × mo[{w}])");
  }
}
