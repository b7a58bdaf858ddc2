package org.viewfront.petersons;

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
 * Peterson's lock, refined by hand as in section 6 of Dalvandi and Dongol, "Towards deductive
 * verification of C11 programs with Event-B and ProB" (2019). Thread i, whose rival is j, runs:
 *
 * <pre>
 * 1     flag_i := 1
 * 2     turn.swap(j)
 * 3, 4  while flag_j = 1 and turn = j do skip
 * 5     cs_i := 1
 * 6     critical section; cs_i := 0
 * 7     flag_i := 0
 * </pre>
 */
enum Petersons {
  /** The swap is acq_rel; the flag is read with acquire and lowered with release. */
  RELEASE_ACQUIRE("petersons_ra", "RdA", "WrR", "update", "U"),
  /** The flags are relaxed. */
  RELAXED_FLAGS("petersons_rlx", "RdX", "WrX", "update", "U"),
  /** A releasing store stands in for the swap. */
  NO_SWAP("petersons_store", "RdA", "WrR", "write", "WrR");

  private static final Memory C11 = Memory.graph();

  private static final Context THREADS_AND_LOCATIONS =
      Context.named("petersons_context")
          .extending(C11.context())
          .constant("t1", "t2", "flag1", "flag2", "turn", "cs1", "cs2")
          .axiom("threads", "partition(T, {t0}, {t1}, {t2})")
          .axiom("locations", "partition(VAR, {flag1}, {flag2}, {turn}, {cs1}, {cs2})")
          .build();

  private final String machineName;
  private final String flagRead;
  private final String flagWrite;
  private final String turnEvent;
  private final String turnKind;

  Petersons(
      String machineName, String flagRead, String flagWrite, String turnEvent, String turnKind) {
    this.machineName = machineName;
    this.flagRead = flagRead;
    this.flagWrite = flagWrite;
    this.turnEvent = turnEvent;
    this.turnKind = turnKind;
  }

  Machine machine() {
    Machine.Builder machine =
        Machine.named(machineName)
            .extending(C11.machine())
            .sees(THREADS_AND_LOCATIONS)
            .variable("pc")
            .invariant("pc_type", "pc ∈ T → ℕ")
            .event(Event.initialisation().extended(true).then("pc := T × {1}"))
            .event(initial(1, "flag1", 0))
            .event(initial(2, "flag2", 0))
            .event(initial(3, "turn", 1))
            .event(initial(4, "cs1", 0))
            .event(initial(5, "cs2", 0));
    thread(machine, 1, 2);
    thread(machine, 2, 1);
    return machine.build();
  }

  private static Event.Builder initial(int pc, String location, int value) {
    return Event.named("init_" + location)
        .extending("init")
        .where("x = " + location, "n = " + value, "pc(t0) = " + pc)
        .then("pc(t0) := " + (pc + 1));
  }

  private void thread(Machine.Builder machine, int i, int j) {
    machine
        .event(
            step(i, "raise_flag", 1, 2)
                .extending("write")
                .where("e ∈ WrX", "x = flag" + i, "n = 1"))
        .event(
            step(i, "give_way", 2, 3)
                .extending(turnEvent)
                .where("e ∈ " + turnKind, "x = turn", "n = " + j))
        .event(
            step(i, "rival_idle", 3, 5)
                .extending("read")
                .where("e ∈ " + flagRead, "x = flag" + j, "n = 0"))
        .event(
            step(i, "rival_wants", 3, 4)
                .extending("read")
                .where("e ∈ " + flagRead, "x = flag" + j, "n ≠ 0"))
        .event(
            step(i, "rivals_turn", 4, 3).extending("read").where("e ∈ RdX", "x = turn", "n = " + j))
        .event(step(i, "own_turn", 4, 5).extending("read").where("e ∈ RdX", "x = turn", "n ≠ " + j))
        .event(step(i, "enter", 5, 6).extending("write").where("e ∈ WrX", "x = cs" + i, "n = 1"))
        .event(step(i, "leave", 6, 7).extending("write").where("e ∈ WrX", "x = cs" + i, "n = 0"))
        .event(
            step(i, "lower_flag", 7, 8)
                .extending("write")
                .where("e ∈ " + flagWrite, "x = flag" + i, "n = 0"));
  }

  private static Event.Builder step(int thread, String name, int from, int to) {
    return Event.named("t" + thread + "_" + name)
        .where("t = t" + thread, "pc(t) = " + from)
        .then("pc(t) := " + to);
  }

  /** The machine with the paper's invariants (3), (4) and (5). */
  Machine withClaims() {
    return machine().toBuilder()
        .invariant("exclusion", "pc(t1) ≠ 6 ∨ pc(t2) ≠ 6")
        .invariant("isolated1", C11.expand("pc(t1) = 6 ⇒ wrval[OW(t1, cs2)] ⊆ {0}"))
        .invariant("isolated2", C11.expand("pc(t2) = 6 ⇒ wrval[OW(t2, cs1)] ⊆ {0}"))
        .build();
  }

  CheckResult search(Verifier verifier) {
    Bounds bounds =
        Bounds.card("WrX", 13)
            .andCard("WrR", 4)
            .andCard("RdX", 3)
            .andCard("RdA", 3)
            .andCard("UX", 0)
            .andCard("UA", 0)
            .andCard("UR", 0)
            .andCard("U", 2)
            .symmetry(Symmetry.MARKERS);
    return verifier.modelCheck(withClaims(), Options.defaults().withBounds(bounds).settlingAll());
  }

  /** Proves that each version refines the memory model, and searches it with ProB. */
  public static void main(String[] args) {
    try (Verifier verifier = Verifier.create()) {
      for (Petersons version : values()) {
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
