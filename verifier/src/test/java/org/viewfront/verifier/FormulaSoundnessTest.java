package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Obligation;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.RefinementResult;

/** The prover never contradicts ProB's value of a closed formula, or of its negation. */
class FormulaSoundnessTest {
  private static final int BATCH = 40;
  private static final int BATCHES = 2 * SharedVerifier.SCALE;

  private final List<String> contradictions = new ArrayList<>();
  private int proved;
  private int refuted;

  @Test
  void theProverAgreesWithProb() {
    for (int seed = 0; seed < BATCHES; seed++) {
      compare(
          Stream.generate(new RandomFormulas(seed)::predicate)
              .limit(BATCH)
              .flatMap(formula -> Stream.of(formula, "¬" + formula))
              .toList());
    }
    int formulas = BATCH * BATCHES;
    System.out.println(formulas + " formulas: " + proved + " proved, " + refuted + " refuted");
    assertThat(contradictions).isEmpty();
    assertThat(proved).as("true and proved").isGreaterThan(formulas * 3 / 4);
    assertThat(refuted).as("false and refuted").isGreaterThan(formulas * 3 / 4);
  }

  /** Formulas 2k and 2k + 1 are each other's negation. */
  private void compare(List<String> formulas) {
    List<String> untrue = evaluate(formulas);
    for (Obligation obligation : prove(formulas)) {
      int index = Integer.parseInt(obligation.component().substring(1));
      boolean isFalse = untrue.contains("f" + index);
      boolean isTrue = untrue.contains("f" + (index ^ 1));
      boolean isDefinedness = obligation.kind().equals("WD");
      Status status = obligation.status();
      if ((status == Status.REFUTED && (isTrue || isDefinedness))
          || (status == Status.PROVED && isFalse && !isDefinedness)) {
        contradictions.add(obligation + " against ProB: " + formulas.get(index));
      } else if (!isDefinedness) {
        proved += status == Status.PROVED && isTrue ? 1 : 0;
        refuted += status == Status.REFUTED && isFalse ? 1 : 0;
      }
    }
  }

  /** The labels of the formulas that ProB finds false, as invariants of one machine. */
  private static List<String> evaluate(List<String> formulas) {
    Machine.Builder machine = Machine.named("m").variable("v").invariant("type", "v ∈ BOOL");
    for (int i = 0; i < formulas.size(); i++) {
      machine.invariant("f" + i, formulas.get(i));
    }
    machine.event(Event.initialisation().then("v ≔ TRUE"));
    CheckResult result =
        SharedVerifier.INSTANCE.modelCheck(machine.build(), Options.defaults().settlingAll());
    assertThat(result.problems()).noneMatch(Problem::isError);
    return result.violated();
  }

  /** Each formula gets a context of its own, or a false one would prove all those after it. */
  private static List<Obligation> prove(List<String> formulas) {
    List<Component> contexts = new ArrayList<>();
    for (int i = 0; i < formulas.size(); i++) {
      contexts.add(Context.named("f" + i).theorem("claim", formulas.get(i)).build());
    }
    Project project = new Project("formulas", contexts, List.of(), Map.of());
    RefinementResult result = SharedVerifier.INSTANCE.checkRefinement(project, Options.defaults());
    assertThat(result.problems()).noneMatch(Problem::isError);
    return result.obligations();
  }
}
