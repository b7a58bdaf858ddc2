package org.viewfront.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.internal.prover.Outcome;

/** Events that restate an abstract event instead of extending it can get it wrong. */
class WrongRefinementsTest {
  private static final Machine GRAPH = Memory.graph().machine();

  private static Machine.Builder faithful() {
    Machine.Builder machine = Machine.named("wrong").extending(GRAPH);
    GRAPH.events().forEach(event -> machine.event(event.toBuilder().refining(event.name())));
    return machine;
  }

  private static void assertRefutedOnlyAt(String obligation, Machine.Builder machine) {
    Map<String, Outcome> failures = Proofs.failures(machine.build());
    assertThat(failures).containsOnlyKeys(obligation);
    assertThat(failures.get(obligation))
        .isInstanceOfSatisfying(
            Outcome.Refuted.class,
            refuted -> assertThat(refuted.counterModel()).containsKeys("D", "mo"));
  }

  private static Machine.Builder with(String event, UnaryOperator<Event.Builder> fault) {
    return faithful().editEvent(event, fault);
  }

  @Test
  void aFaithfulCopyIsARefinement() {
    assertThat(Proofs.failures(faithful().build())).isEmpty();
  }

  @Test
  void aReadWithoutTheObservabilityGuard() {
    assertRefutedOnlyAt("read/observable/GRD", with("read", e -> e.without("observable")));
  }

  @Test
  void aWriteAfterACoveredWrite() {
    assertRefutedOnlyAt("write/uncovered/GRD", with("write", e -> e.without("uncovered")));
  }

  @Test
  void anUpdateThatLeavesMoAlone() {
    assertRefutedOnlyAt("update/mo/SIM", with("update", e -> e.without("mo")));
  }

  @Test
  void aNewEventThatAssignsAnAbstractVariable() {
    assertRefutedOnlyAt("forget/mo/EQL", faithful().event(Event.named("forget").then("mo := {}")));
  }
}
