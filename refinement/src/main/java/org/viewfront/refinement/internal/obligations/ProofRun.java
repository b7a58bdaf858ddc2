package org.viewfront.refinement.internal.obligations;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.refinement.internal.prover.Outcome;
import org.viewfront.refinement.internal.prover.Sequent;

/**
 * Many obligations, proved side by side. No thread is still proving when the run is returned.
 *
 * @param outcomes one for each obligation, in their order
 * @param cut why the run stopped early, if that may have left an obligation open
 */
public record ProofRun(List<Outcome> outcomes, Optional<Cut> cut) {
  public static ProofRun of(
      List<NamedSequent> sequents, BiFunction<Sequent, Budget, Outcome> prover, Budget budget) {
    AtomicInteger done = new AtomicInteger();
    List<Outcome> outcomes =
        Workers.map(
            sequents,
            (named, shared) -> attempt(named, prover, shared, done, sequents.size()),
            budget);
    boolean open = outcomes.stream().anyMatch(Outcome.Open.class::isInstance);
    return new ProofRun(outcomes, open ? budget.spent() : Optional.empty());
  }

  private static Outcome attempt(
      NamedSequent named,
      BiFunction<Sequent, Budget, Outcome> prover,
      Budget budget,
      AtomicInteger done,
      int total) {
    Optional<Cut> spent = budget.spent();
    if (spent.isPresent()) {
      return new Outcome.Open(spent.get().detail());
    }
    Outcome outcome = prover.apply(named.sequent(), budget);
    String which = named.component() + " " + named.name();
    budget.report("tried " + done.incrementAndGet() + " of " + total + " obligations: " + which);
    return outcome;
  }
}
