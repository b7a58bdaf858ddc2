package org.viewfront.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viewfront.core.InputException;
import org.viewfront.program.Program;
import org.viewfront.refinement.Clause;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Refinement;
import org.viewfront.semantics.internal.ProgramMachine;

class GeneratedMachineTest {
  private static Map<String, Integer> cardinalities(Program program) {
    return new ProgramMachine(program, Memory.graph()).cardinalities();
  }

  @Test
  void hasOneEventForEachAccessAndOutcome() {
    Machine mp = Memory.graph().refinedBy(Examples.named("mp"));
    assertThat(mp.events())
        .extracting(Event::name)
        .containsExactly(
            "INITIALISATION",
            "init_d",
            "init_f",
            "t1_wr_d_5",
            "t1_wrR_f_1",
            "t2_rdA_f_not1",
            "t2_rdA_f_1",
            "t2_rd_d",
            "no_update");
    assertThat(mp.invariants())
        .extracting(Clause::label)
        .containsExactly("pc_type", "t2_r_type", "sees_data", "received");
  }

  @Test
  void namesThatEventBOrTheMemoryUseAreRenamed() {
    Program program =
        Program.parse(
            "c11.vf",
            """
        atomic x, w, mo, card, or, pc, D, x_, possible_;
        ghost n = 0;
        thread t0 { id = x.load(relaxed); w.store(id, release) with n = 1; }
        thread T[2] { mo.exchange(self, acq_rel); }
        invariant pc_type: forall e: possible(t0, card, e) ==> e == 0;
        invariant mo_total: forall u: forall w_: precedes(w, u, w_) ==> u == 0;
        """);
    assertThat(Refinement.list(Memory.graph().refinedBy(program)).problems()).isEmpty();
  }

  @Test
  void aSpinLoopGetsOneSpareAction() {
    assertThat(cardinalities(Examples.named("peterson")))
        .containsAllEntriesOf(Map.of("WrX", 11, "WrR", 2, "U", 2, "RdA", 3, "RdX", 3, "UX", 0));
  }

  @Test
  void aCountedLoopGetsAnActionForEachTurn() {
    Program program =
        Program.parse(
            "p.vf", "atomic x; thread t { while (i < 7) { x.store(i, release); i = i + 1; } }");
    assertThat(cardinalities(program)).containsEntry("WrR", 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"x.store(1);|seq_cst", "fence(acquire);|fences", "p = 1;|plain locations"})
  void whatRarLacksIsRefusedWithItsLine(String statement, String what) {
    Program program = Program.parse("p.vf", "atomic x; plain p;\nthread t { " + statement + " }");
    assertThatThrownBy(() -> Memory.graph().refinedBy(program))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("p.vf:2:", what, "rc11");
  }

  @Test
  void anArgumentIsNotCapturedByADefinition() {
    assertThat(Memory.graph().expand("at_most_once(w, u)"))
        .startsWith("∀w_,u_·")
        .contains("var∼[{w}]", "wrval∼[{u}]");
  }
}
