package org.viewfront.semantics.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

/**
 * Works out how many actions of each kind a search should have: for each thread the most on any
 * path, where counted loops are unrolled and others are passed once, and one spare for each kind
 * that such a loop uses. Too few is never unsound, since the search notices when a kind runs out.
 */
final class ActionCounts {
  /** Beyond this many states of a thread its loops are not unrolled: they may never end. */
  private static final int MAX_UNROLLED = 256;

  /** A point, with the registers whose values are the same in every run that comes this way. */
  private record State(int point, Map<Expr, Expr> known) {}

  private final List<Point> points;
  private final boolean unroll;
  private final Map<State, Map<ActionKind, Integer>> longest = new HashMap<>();
  private final List<State> path = new ArrayList<>();
  private final List<Transition> taken = new ArrayList<>();
  private final Set<ActionKind> inLoops = EnumSet.noneOf(ActionKind.class);
  private int visited;

  private ActionCounts(List<Point> points, boolean unroll) {
    this.points = points;
    this.unroll = unroll;
  }

  static Map<ActionKind, Integer> of(Transitions program, int initialWrites) {
    Map<ActionKind, Integer> total = new EnumMap<>(ActionKind.class);
    EnumSet.allOf(ActionKind.class).forEach(kind -> total.put(kind, 0));
    total.put(ActionKind.RELAXED_WRITE, initialWrites);
    Set<ActionKind> spare = new HashSet<>();
    for (ThreadFlow thread : program.flow().threads()) {
      Map<Expr, Expr> zeroes = counters(thread, program.points(thread.index()));
      ActionCounts counts = new ActionCounts(program.points(thread.index()), true);
      Map<ActionKind, Integer> needed = counts.from(new State(0, zeroes));
      if (counts.visited > MAX_UNROLLED) {
        counts = new ActionCounts(counts.points, false);
        needed = counts.from(new State(0, Map.of()));
      }
      needed.forEach((kind, count) -> total.merge(kind, count, Integer::sum));
      spare.addAll(counts.inLoops);
    }
    spare.forEach(kind -> total.merge(kind, 1, Integer::sum));
    return total;
  }

  /** The registers that depend on nothing but each other, at their first value. */
  private static Map<Expr, Expr> counters(ThreadFlow thread, List<Point> points) {
    Map<Expr, Expr> zeroes = new HashMap<>();
    thread.registers().forEach(register -> zeroes.put(register, Exprs.ZERO));
    List<Assignment> all =
        points.stream()
            .flatMap(p -> p.transitions().stream())
            .flatMap(t -> t.assignments().stream())
            .toList();
    for (int before = -1; before != zeroes.size(); ) {
      before = zeroes.size();
      for (Assignment assignment : all) {
        if (Exprs.subterms(assignment.value()).stream()
            .anyMatch(
                e ->
                    Exprs.children(e).isEmpty()
                        && !(e instanceof Expr.Constant)
                        && !zeroes.containsKey(e))) {
          zeroes.remove(assignment.target());
        }
      }
    }
    return zeroes;
  }

  private Map<ActionKind, Integer> from(State state) {
    int earlier = path.indexOf(state);
    if (earlier >= 0) {
      taken
          .subList(earlier, taken.size())
          .forEach(step -> Access.of(step).ifPresent(access -> inLoops.add(access.kind())));
      return Map.of();
    }
    if (longest.containsKey(state) || (unroll && ++visited > MAX_UNROLLED)) {
      return longest.getOrDefault(state, Map.of());
    }
    Map<ActionKind, Integer> most = new EnumMap<>(ActionKind.class);
    path.add(state);
    for (Transition step : points.get(state.point()).transitions()) {
      if (!Exprs.isFalse(Exprs.substitute(step.guard(), state.known()))) {
        taken.add(step);
        Map<ActionKind, Integer> counts = new HashMap<>(from(after(state, step)));
        taken.remove(taken.size() - 1);
        Access.of(step).ifPresent(access -> counts.merge(access.kind(), 1, Integer::sum));
        counts.forEach((kind, count) -> most.merge(kind, count, Math::max));
      }
    }
    path.remove(path.size() - 1);
    longest.put(state, most);
    return most;
  }

  private State after(State state, Transition step) {
    Map<Expr, Expr> known = new HashMap<>(state.known());
    for (Assignment assignment : step.assignments()) {
      Expr value = Exprs.substitute(assignment.value(), state.known());

      if (value instanceof Expr.Constant && known.containsKey(assignment.target())) {
        known.put(assignment.target(), value);
      } else {
        known.remove(assignment.target());
      }
    }
    return new State(step.target(), known);
  }
}
