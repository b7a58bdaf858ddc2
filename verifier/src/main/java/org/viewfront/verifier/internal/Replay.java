package org.viewfront.verifier.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.viewfront.core.InputException;
import org.viewfront.core.Trace;
import org.viewfront.explorer.internal.Move;
import org.viewfront.explorer.internal.Run;
import org.viewfront.explorer.internal.plain.Execution;
import org.viewfront.explorer.internal.plain.Judge;
import org.viewfront.explorer.internal.plain.Narrator;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.semantics.Memory;
import org.viewfront.semantics.internal.Reteller;

/**
 * Replays ProB's counterexample in the native engine's plain semantics. That gives it an execution
 * graph, and checks each of the two against the other.
 *
 * @param notes hears of a counterexample that does not replay
 */
record Replay(Transitions program, Memory memory, Consumer<String> notes) implements Reteller {
  @Override
  public Trace retell(String property, List<Taken> run, Trace plain) {
    if (!Models.isBuiltIn(memory)) {
      return plain;
    }
    try {
      List<Long> params =
          program.flow().params().stream()
              .map(p -> Long.valueOf(plain.finalState().getOrDefault(p.param().name(), "")))
              .toList();
      Optional<Execution> end =
          Execution.replay(program, memory.model(), new Run(params, moves(run)));
      if (end.isPresent() && Judge.breaks(end.get(), property)) {
        return Narrator.tell(end.get(), property);
      }
      notes.accept(
          "ProB's counterexample to "
              + property
              + " does not replay in the native engine, so it has no graph");
    } catch (ArithmeticException | NumberFormatException | InputException beyondNative) {
      // ProB has unbounded numbers, and quantifiers that the native engine refuses.
      return plain;
    }
    return plain;
  }

  private List<Move> moves(List<Taken> run) {
    int[] points = new int[program.points().size()];
    Map<String, List<Integer>> orders = new HashMap<>();
    Map<String, Integer> actions = new HashMap<>();
    List<Move> moves = new ArrayList<>();
    for (Taken taken : run) {
      Transition step =
          program
              .points(taken.thread())
              .get(points[taken.thread()])
              .transitions()
              .get(taken.transition());
      points[taken.thread()] = step.target();
      Map<String, String> given = taken.parameters();
      int observed = Move.INITIAL;
      if (given.containsKey("x")) {
        List<Integer> order =
            orders.computeIfAbsent(given.get("x"), any -> new ArrayList<>(List.of(Move.INITIAL)));
        int place = place(given, order, actions);
        observed = order.get(place);
        if (!(step.action() instanceof Transition.Read)) {
          order.add(place + 1, moves.size());
          actions.put(given.getOrDefault("e", ""), moves.size());
        }
      }
      moves.add(new Move(taken.thread(), taken.transition(), observed));
    }
    return moves;
  }

  /** Views name the observed write by its place, graphs by its action; under sc it is the last. */
  private static int place(
      Map<String, String> given, List<Integer> order, Map<String, Integer> actions) {
    if (given.containsKey("w")) {
      return Math.max(0, order.indexOf(actions.getOrDefault(given.get("w"), Move.INITIAL)));
    }
    return given.containsKey("i") ? Integer.parseInt(given.get("i")) : order.size() - 1;
  }
}
