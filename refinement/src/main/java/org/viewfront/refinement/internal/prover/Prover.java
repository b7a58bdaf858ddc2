package org.viewfront.refinement.internal.prover;

import org.viewfront.core.Budget;

/** Decides sequents. One prover may be called from several threads. */
public final class Prover {
  /** Proves or refutes the sequent, or says why it did neither. */
  public Outcome prove(Sequent sequent, Budget budget) {
    return sequent.hypotheses().contains(sequent.goal())
        ? new Outcome.Proved()
        : new Outcome.Open("the goal is not among the hypotheses");
  }
}
