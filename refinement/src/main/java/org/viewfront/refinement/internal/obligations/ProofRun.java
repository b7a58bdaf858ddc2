package org.viewfront.refinement.internal.obligations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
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
  // Translating a formula recurses on its depth.
  private static final long STACK_BYTES = 64L << 20;

  public static ProofRun of(
      List<NamedSequent> sequents, BiFunction<Sequent, Budget, Outcome> prover, Budget budget) {
    AtomicBoolean stop = new AtomicBoolean(Thread.currentThread().isInterrupted());
    Budget shared = budget.cancelledWhen(() -> stop.get() || isCancelled(budget));
    AtomicInteger done = new AtomicInteger();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            budget.jobs(), work -> new Thread(null, work, "viewfront-prover", STACK_BYTES));
    List<CompletableFuture<Outcome>> pending = new ArrayList<>();
    try {
      for (NamedSequent named : sequents) {
        pending.add(
            CompletableFuture.supplyAsync(
                () -> attempt(named, prover, shared, done, sequents.size()), pool));
      }
      await(pending, stop);
    } finally {
      pool.shutdown();
    }
    List<Outcome> outcomes = pending.stream().map(ProofRun::outcome).toList();
    boolean open = outcomes.stream().anyMatch(Outcome.Open.class::isInstance);
    return new ProofRun(outcomes, open ? budget.spent() : Optional.empty());
  }

  private static boolean isCancelled(Budget budget) {
    return budget.spent().filter(cut -> cut.reason() == Cut.Reason.CANCELLED).isPresent();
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

  /** Waits for all. An interrupt or a failure tells the others to stop, and they are waited for. */
  private static void await(List<CompletableFuture<Outcome>> pending, AtomicBoolean stop) {
    boolean interrupted = false;
    int next = 0;
    while (next < pending.size()) {
      try {
        pending.get(next).get();
        next++;
      } catch (InterruptedException e) {
        interrupted = true;
        stop.set(true);
      } catch (ExecutionException e) {
        stop.set(true);
        next++;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static Outcome outcome(CompletableFuture<Outcome> finished) {
    try {
      return finished.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
