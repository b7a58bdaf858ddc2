package org.viewfront.messagepassing;

import org.viewfront.core.CheckResult;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.Symmetry;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.RefinementResult;
import org.viewfront.report.Report;
import org.viewfront.semantics.Memory;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.Verifier;

/**
 * Message passing, refined by hand as in section 4 of Dalvandi and Dongol, "Towards deductive
 * verification of C11 programs with Event-B and ProB" (2019).
 *
 * <pre>
 * t1:  1  d := 5        t2:  1  while f ≠ 1 do skip
 *      2  f := 1             2  r := d
 * </pre>
 */
enum MessagePassing {
  /** The store of f releases and its load acquires. */
  SYNCHRONISED("mp_ra", "WrR", "RdA"),
  /** Every access is relaxed. */
  RELAXED("mp_rlx", "WrX", "RdX");

  private static final Memory C11 = Memory.graph();

  private static final Context THREADS_AND_LOCATIONS =
      Context.named("mp_context")
          .extending(C11.context())
          .constant("t1", "t2", "d", "f")
          .axiom("threads", "partition(T, {t0}, {t1}, {t2})")
          .axiom("locations", "partition(VAR, {d}, {f})")
          .build();

  private final String machineName;
  private final String flagWrite;
  private final String flagRead;

  MessagePassing(String machineName, String flagWrite, String flagRead) {
    this.machineName = machineName;
    this.flagWrite = flagWrite;
    this.flagRead = flagRead;
  }

  Machine machine() {
    return Machine.named(machineName)
        .extending(C11.machine())
        .sees(THREADS_AND_LOCATIONS)
        .variable("pc", "r")
        .invariant("pc_type", "pc ∈ T → ℕ")
        .invariant("r_type", "r ∈ ℤ")
        .event(Event.initialisation().extended(true).then("pc := T × {1}", "r := 0"))
        .event(
            Event.named("init_d")
                .extending("init")
                .where("x = d", "n = 0", "pc(t0) = 1")
                .then("pc(t0) := 2"))
        .event(
            Event.named("init_f")
                .extending("init")
                .where("x = f", "n = 0", "pc(t0) = 2")
                .then("pc(t0) := 3"))
        .event(
            Event.named("t1_wr_d_5")
                .extending("write")
                .where("e ∈ WrX", "x = d", "n = 5", "t = t1", "pc(t) = 1")
                .then("pc(t) := 2"))
        .event(
            Event.named("t1_wr_f_1")
                .extending("write")
                .where("e ∈ " + flagWrite, "x = f", "n = 1", "t = t1", "pc(t) = 2")
                .then("pc(t) := 3"))
        .event(
            Event.named("t2_rd_f_not1")
                .extending("read")
                .where("e ∈ " + flagRead, "x = f", "n ≠ 1", "t = t2", "pc(t) = 1"))
        .event(
            Event.named("t2_rd_f_1")
                .extending("read")
                .where("e ∈ " + flagRead, "x = f", "n = 1", "t = t2", "pc(t) = 1")
                .then("pc(t) := 2"))
        .event(
            Event.named("t2_rd_d")
                .extending("read")
                .where("e ∈ RdX", "x = d", "t = t2", "pc(t) = 2")
                .then("pc(t) := 3", "r := n"))
        .event(Event.named("no_update").extending("update").where("⊥"))
        .build();
  }

  /**
   * The machine with the paper's invariants (1) and (2): what t2 can see once it leaves its loop.
   */
  Machine withClaims() {
    return machine().toBuilder()
        .invariant("sees_data", C11.expand("pc(t2) = 2 ⇒ wrval[OW(t2, d)] ⊆ {5}"))
        .invariant("sees_old_or_new", C11.expand("pc(t2) = 2 ⇒ wrval[OW(t2, d)] ⊆ {0, 5}"))
        .build();
  }

  CheckResult search(Verifier verifier) {
    Bounds bounds =
        Bounds.card("WrX", 4)
            .andCard("WrR", 1)
            .andCard("RdX", 4)
            .andCard("RdA", 3)
            .andCard("UX", 0)
            .andCard("UA", 0)
            .andCard("UR", 0)
            .andCard("U", 0)
            .symmetry(Symmetry.MARKERS);
    return verifier.modelCheck(withClaims(), Options.defaults().withBounds(bounds).settlingAll());
  }

  /** Proves that both versions refine the memory model, and searches them with ProB. */
  public static void main(String[] args) {
    try (Verifier verifier = Verifier.create()) {
      for (MessagePassing version : values()) {
        RefinementResult refined = verifier.checkRefinement(version.machine());
        System.out.println(
            Report.about(version.machineName, "verify")
                .refinement(refined)
                .check(version.search(verifier))
                .build()
                .text());
      }
    }
  }
}
