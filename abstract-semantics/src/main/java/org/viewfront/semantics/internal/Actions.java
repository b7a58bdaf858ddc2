package org.viewfront.semantics.internal;

import org.viewfront.refinement.Context;

/**
 * The contexts that all built-in memories share, which is what lets a program move between them.
 */
public final class Actions {
  /** Actions, threads and locations. */
  public static final Context CONTEXT =
      Context.named("c11")
          .comment("The actions, threads and locations of release/acquire C11.")
          .set("ACT", "T", "VAR")
          .constant("RdX", "RdA", "WrX", "WrR", "UX", "UA", "UR", "U")
          .constant("Upd", "Rd", "Wr", "Acq", "Rel", "t0")
          .axiom("kinds", "partition(ACT, RdX, RdA, WrX, WrR, UX, UA, UR, U)")
          .comment("X is relaxed, A acquiring, R releasing; an update in U does both.")
          .axiom("updates", "Upd = UX ∪ UA ∪ UR ∪ U")
          .axiom("reads", "Rd = RdX ∪ RdA ∪ Upd")
          .axiom("writes", "Wr = WrX ∪ WrR ∪ Upd")
          .axiom("acquiring", "Acq = RdA ∪ UA ∪ U")
          .axiom("releasing", "Rel = WrR ∪ UR ∪ U")
          .axiom("initialiser", "t0 ∈ T")
          .build();

  /** For a memory that does not keep its actions: there, an action only says of what kind it is. */
  public static final Context ONE_OF_EACH =
      Context.named("c11_kinds")
          .comment("One action of each kind, used again and again.")
          .extending(CONTEXT)
          .constant("rdX", "rdA", "wrX", "wrR", "updX", "updA", "updR", "updRA")
          .axiom(
              "actions",
              "partition(ACT, {rdX}, {rdA}, {wrX}, {wrR}, {updX}, {updA}, {updR}, {updRA})")
          .axiom("one_read", "RdX = {rdX} ∧ RdA = {rdA}")
          .axiom("one_write", "WrX = {wrX} ∧ WrR = {wrR}")
          .axiom("one_update", "UX = {updX} ∧ UA = {updA} ∧ UR = {updR} ∧ U = {updRA}")
          .build();

  private Actions() {}
}
