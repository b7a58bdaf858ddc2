package org.viewfront.explorer.internal.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Cut;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.Model;

class ExecutionsTest {
  private final List<Long> lastValues = new ArrayList<>();

  @Test
  void listsASpinLoopWithoutItsIdleTurns() {
    assertThat(list("thread a { while (!x.load()) { n++; } } thread b { x.store(1); }")).isEmpty();
    assertThat(lastValues).containsExactly(1L);
  }

  @Test
  void listsNoExecutionAgainInADeeperRound() {
    assertThat(list("thread a { for (i = 0; i < 100; i++) x.store(1); } thread b { x.load(); }"))
        .isEmpty();
    assertThat(lastValues).hasSize(101);
  }

  @Test
  void cutsALoopThatHasNoEnd() {
    List<Cut> cuts =
        list("thread a { while (!y.load()) x.fetch_add(1); } thread b { y.store(1); }");

    assertThat(cuts.get(0).detail()).contains("the loop of a at line 1 keeps growing");
    assertThat(lastValues).doesNotHaveDuplicates().contains(0L, 1L, 20L);
  }

  @Test
  void saysThatAFaultLeftExecutionsOut() {
    List<Cut> cuts = list("thread a { r = 1 / x.load(); } thread b { x.store(1); }");

    assertThat(cuts.get(0).detail()).contains("line 1 were left out");
    assertThat(lastValues).containsExactly(1L);
  }

  private List<Cut> list(String threads) {
    Task task = Programs.task("atomic x, y; " + threads, Model.RC11);
    return Executions.enumerate(
        task, (end, racy) -> lastValues.add(end.written(0, end.writeCount(0) - 1)));
  }
}
