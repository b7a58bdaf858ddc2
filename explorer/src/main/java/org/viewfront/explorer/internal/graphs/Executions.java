package org.viewfront.explorer.internal.graphs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.viewfront.core.Cut;
import org.viewfront.explorer.internal.Snapshot;
import org.viewfront.explorer.internal.Task;
import org.viewfront.explorer.internal.plain.Execution;
import org.viewfront.explorer.internal.plain.PlainSearch;

/** Lists the complete, consistent executions of a program. */
public final class Executions {
  private Executions() {}

  /** Hears of each execution. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * Takes one execution in which every thread has ended.
     *
     * @param end its final state, valid only during the call
     * @param racy whether it has a data race
     */
    void visit(Snapshot end, boolean racy);
  }

  /** Visits each execution exactly once, and returns whatever kept the list from being complete. */
  public static List<Cut> enumerate(Task task, Visitor visitor) {
    Deque<Execution> open = new ArrayDeque<>();
    Set<Object> seen = new HashSet<>();
    Set<Cut> cuts = new HashSet<>();
    task.paramValues().forEach(p -> open.add(Execution.start(task.program(), task.model(), p)));
    while (!open.isEmpty()) {
      Execution state = open.remove();
      if (IntStream.range(0, task.flow().threads().size()).allMatch(t -> state.point(t).isEnd())) {
        visitor.visit(state, !state.graph().race().isEmpty());
      } else if (state.run().moves().size() == 24) {
        cuts.add(new Cut(Cut.Reason.BOUND, "executions of more than 24 steps were left out"));
      } else {
        state.successors().stream()
            .filter(s -> seen.add(PlainSearch.identity(s)))
            .forEach(open::add);
      }
    }
    return List.copyOf(cuts);
  }
}
