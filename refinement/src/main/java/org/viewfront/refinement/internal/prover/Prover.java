package org.viewfront.refinement.internal.prover;

import org.viewfront.core.Budget;

/**
 * Decides sequents. A proof is a contradiction that Z3 finds in a first-order translation; a
 * counter-model is found in a small universe and confirmed by evaluating the sequent. Work is
 * capped in the solver's steps, so the same sequent gets the same outcome. One prover may be called
 * from several threads, and should be shared by the obligations of a project.
 */
public final class Prover {
  private final WellDefinedness wellDefinedness = new WellDefinedness();

  /**
   * Proves or refutes the sequent, or says why it did neither.
   *
   * @throws org.viewfront.core.BackendException if Z3 cannot be loaded
   */
  public Outcome prove(Sequent sequent, Budget budget) {
    try (Attempt attempt = new Attempt(sequent, budget, wellDefinedness)) {
      return attempt.run();
    } catch (StackOverflowError tooDeep) {
      return new Outcome.Open("the formulas are nested too deeply");
    }
  }
}
