package org.viewfront.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.viewfront.core.Verdict;
import org.viewfront.program.Program;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Obligation;
import org.viewfront.refinement.Refinement;
import org.viewfront.refinement.RefinementResult;
import org.viewfront.semantics.internal.Gluing;
import org.viewfront.semantics.internal.ProgramMachine;

class RefinementProofsTest {
  static List<Program> programs() {
    return Examples.releaseAcquire();
  }

  private static RefinementResult provedInFull(Machine machine) {
    RefinementResult result = Refinement.check(machine);
    assertThat(result.problems()).isEmpty();
    assertThat(result.obligations())
        .filteredOn(o -> o.status() != Obligation.Status.PROVED)
        .isEmpty();
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    return result;
  }

  @Test
  void theGraphMachineKeepsEveryExecutionConsistent() {
    assertThat(provedInFull(Memory.graph().machine()).obligations())
        .extracting(Obligation::name)
        .contains("write/mo_total/INV", "read/coherent_read_read/INV", "update/update_atomic/INV");
  }

  @Test
  void theViewAndSequentialMachinesKeepTheirInvariants() {
    assertThat(provedInFull(Memory.views().machine()).obligations())
        .extracting(Obligation::name)
        .contains("update/stale_prefix/INV");
    assertThat(provedInFull(Memory.sequential().machine()).obligations()).isNotEmpty();
  }

  @Test
  void graphsRefineViews() {
    assertThat(Refinement.list(Gluing.MACHINE).obligations())
        .extracting(Obligation::name)
        .contains("read/observable/GRD", "update/uncovered/GRD", "update/same_view/INV");
    assertThat(Proofs.failures(Gluing.MACHINE)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void eachExampleRefinesEachMemory(Program program) {
    for (Memory memory : List.of(Memory.graph(), Memory.views(), Memory.sequential())) {
      assertRefines(new ProgramMachine(program, memory).withoutProperties());
    }
  }

  private static void assertRefines(Machine machine) {
    assertThat(Proofs.failures(machine)).isEmpty();
    assertThat(Refinement.list(machine).obligations())
        .anyMatch(o -> o.name().endsWith("/pc_type/INV"));
  }
}
