package org.viewfront.refinement;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.internal.checked.CheckedEvent;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedProject;
import org.viewfront.refinement.internal.checked.StaticChecker;
import org.viewfront.refinement.internal.obligations.NamedSequent;
import org.viewfront.refinement.internal.obligations.ObligationGenerator;
import org.viewfront.refinement.internal.obligations.ProofRun;
import org.viewfront.refinement.internal.prover.Outcome;
import org.viewfront.refinement.internal.prover.Prover;
import org.viewfront.refinement.internal.theories.ClosureFacts;

/**
 * Checks Event-B models: the static check, then Rodin's proof obligations, then the prover. Faults
 * in a model are part of the result, not exceptions. For one machine of a project and all that it
 * builds on, pass {@link Project#restrictedTo}.
 *
 * <p>This is the way in for those who use this module alone, without ProB. A {@code Verifier} does
 * the same by calling it.
 */
public final class Refinement {
  private Refinement() {}

  /** Checks and proves a machine and all that it was built on, with no time limit. */
  public static RefinementResult check(Machine machine) {
    return check(machine, Budget.unlimited());
  }

  /** Checks and proves a machine and all that it was built on. */
  public static RefinementResult check(Machine machine, Budget budget) {
    return check(Project.of(machine.name(), machine), budget);
  }

  /** Checks and proves every component of a project. What the budget cuts off stays open. */
  public static RefinementResult check(Project project, Budget budget) {
    long start = System.nanoTime();
    CheckedProject checked = StaticChecker.check(project);
    List<NamedSequent> sequents = ObligationGenerator.generate(checked);
    Prover prover = new Prover();
    ProofRun run =
        ProofRun.of(
            sequents,
            (sequent, limit) -> prover.prove(ClosureFacts.addedTo(sequent), limit),
            budget);
    List<Obligation> obligations = new ArrayList<>();
    for (int i = 0; i < sequents.size(); i++) {
      obligations.add(obligation(sequents.get(i), run.outcomes().get(i)));
    }
    return result(checked, obligations, run.cut().stream().toList(), start);
  }

  /** Checks a machine and all that it was built on, and lists the obligations as open. */
  public static RefinementResult list(Machine machine) {
    return list(Project.of(machine.name(), machine));
  }

  /** Checks a project and lists its obligations as open, without starting the prover. */
  public static RefinementResult list(Project project) {
    long start = System.nanoTime();
    CheckedProject checked = StaticChecker.check(project);
    Outcome untried = new Outcome.Open("no proof was attempted");
    List<Obligation> obligations =
        ObligationGenerator.generate(checked).stream().map(s -> obligation(s, untried)).toList();
    return result(checked, obligations, List.of(), start);
  }

  private static Obligation obligation(NamedSequent named, Outcome outcome) {
    Status status = outcome instanceof Outcome.Proved ? Status.PROVED : Status.OPEN;
    Map<String, String> counterModel = Map.of();
    if (outcome instanceof Outcome.Refuted refuted) {
      status = Status.REFUTED;
      counterModel = refuted.counterModel();
    }
    String reason = outcome instanceof Outcome.Open open ? open.why() : "";
    String goal = named.sequent().goal().toString();
    return new Obligation(named.component(), named.name(), goal, status, counterModel, reason);
  }

  private static RefinementResult result(
      CheckedProject checked, List<Obligation> obligations, List<Cut> stops, long start) {
    List<Cut> cuts = new ArrayList<>(stops);
    checked.machines().forEach(machine -> cuts.addAll(unshownConvergence(machine)));
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    return new RefinementResult(checked.source(), obligations, checked.problems(), cuts, time);
  }

  /** Rodin only warns when it demotes a convergent event, but the claim is then not proved. */
  private static List<Cut> unshownConvergence(CheckedMachine machine) {
    List<Cut> cuts = new ArrayList<>();
    for (CheckedEvent event : machine.events()) {
      if (event.source().convergence() == Event.Convergence.CONVERGENT
          && event.convergence() == Event.Convergence.ORDINARY
          && !event.isInitialisation()) {
        String claim = "event " + event.name() + " of " + machine.name() + " converges";
        cuts.add(new Cut(Cut.Reason.UNPROVED, "no obligation shows that " + claim));
      }
    }
    return cuts;
  }
}
