package org.viewfront.explorer.internal.plain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.viewfront.core.Cut;
import org.viewfront.explorer.internal.Findings;
import org.viewfront.explorer.internal.Move;
import org.viewfront.explorer.internal.Search;
import org.viewfront.explorer.internal.Task;

/**
 * Visits every prefix of every execution, breadth first, and judges each. It merges two runs only
 * if they built the same graph, and it follows a loop only up to a bound.
 *
 * @param maxSteps how many steps one thread may take
 */
public record PlainSearch(int maxSteps) implements Search {
  @Override
  public void run(Task task, Findings findings) {
    Deque<Execution> queue = new ArrayDeque<>();
    Set<Object> seen = new HashSet<>();
    task.paramValues()
        .forEach(params -> queue.add(Execution.start(task.program(), task.model(), params)));
    while (!queue.isEmpty() && !findings.isDecided()) {
      Optional<Cut> spent = task.budget().spent();
      if (spent.isPresent() || findings.states() >= task.maxStates()) {
        findings.cut(
            spent.orElse(
                new Cut(
                    Cut.Reason.BOUND,
                    "the search stopped after " + findings.states() + " states")));
        return;
      }
      Execution state = queue.remove();
      findings.addStates(1);
      for (String property : findings.properties()) {
        if (findings.violation(property).isEmpty() && Judge.breaks(state, property)) {
          findings.violate(property, state.run());
        }
      }
      for (Execution next : state.successors()) {
        List<Move> moves = next.run().moves();
        if (name(next, moves.size() - 1).get(1) >= maxSteps) {
          findings.cut(
              new Cut(Cut.Reason.BOUND, "each thread took at most " + maxSteps + " steps"));
        } else if (seen.add(identity(next))) {
          queue.add(next);
        }
      }
    }
  }

  /** Returns all of a state but the order in which its threads' steps were interleaved. */
  public static Object identity(Execution state) {
    Set<Object> parts = new HashSet<>();
    List<Move> moves = state.run().moves();
    for (int i = 0; i < moves.size(); i++) {
      Event event = state.graph().event(state.eventOf(i));
      int place =
          event.writes()
              ? state.graph().orders().get(event.location()).indexOf(state.eventOf(i))
              : -1;
      Object source = event.reads() ? name(state, moves.get(i).observed()) : "";
      parts.add(List.of(name(state, i), moves.get(i).transition(), place, source));
    }
    return List.of(parts, state.locals());
  }

  /** A move's thread, and how many steps that thread took before it. */
  private static List<Integer> name(Execution state, int move) {
    if (move == Move.INITIAL) {
      return List.of();
    }
    List<Move> earlier = new ArrayList<>(state.run().moves().subList(0, move));
    int thread = state.run().moves().get(move).thread();
    earlier.removeIf(other -> other.thread() != thread);
    return List.of(thread, earlier.size());
  }
}
