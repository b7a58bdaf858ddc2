package org.viewfront.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import org.viewfront.core.Budget;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.checked.CheckedProject;
import org.viewfront.refinement.internal.checked.StaticChecker;
import org.viewfront.refinement.internal.obligations.NamedSequent;
import org.viewfront.refinement.internal.obligations.ObligationGenerator;
import org.viewfront.refinement.internal.prover.Outcome;
import org.viewfront.refinement.internal.prover.Prover;

/** Proves one machine's own obligations. Those of the memory above it have a test of their own. */
final class Proofs {
  private Proofs() {}

  /** Returns the outcomes other than a proof, by the obligation's name. */
  static Map<String, Outcome> failures(Machine machine) {
    CheckedProject checked = StaticChecker.check(Project.of("test", machine));
    assertThat(checked.problems()).isEmpty();
    Prover prover = new Prover();
    Map<String, Outcome> failures = new LinkedHashMap<>();
    for (NamedSequent obligation : ObligationGenerator.generate(checked)) {
      if (obligation.component().startsWith(machine.name())) {
        failures.put(obligation.name(), prover.prove(obligation.sequent(), Budget.unlimited()));
      }
    }
    failures.values().removeIf(Outcome.Proved.class::isInstance);
    return failures;
  }
}
