package org.viewfront.explorer.internal.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.viewfront.explorer.internal.Move;
import org.viewfront.explorer.internal.Run;
import org.viewfront.explorer.internal.Snapshot;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

/**
 * A program part-way through a run: where its threads are, their registers, and the graph.
 * Immutable.
 */
public final class Execution implements Snapshot {
  private final Transitions program;
  private final Run run;
  private final List<Integer> points;
  private final Locals locals;
  private final Graph graph;

  private Execution(
      Transitions program, Run run, List<Integer> points, Locals locals, Graph graph) {
    this.program = program;
    this.run = run;
    this.points = points;
    this.locals = locals;
    this.graph = graph;
  }

  public static Execution start(Transitions program, Model model, List<Long> params) {
    Flow flow = program.flow();
    Locals locals = Locals.ZERO;
    for (int i = 0; i < params.size(); i++) {
      locals = locals.with(flow.params().get(i).param(), params.get(i));
    }
    for (Flow.GhostVariable ghost : flow.ghosts()) {
      locals = locals.with(ghost.ghost(), locals.evaluate(ghost.initial(), 0));
    }
    List<Long> initial = new ArrayList<>();
    for (Flow.Location location : flow.locations()) {
      initial.add(locals.evaluate(location.initial(), 0));
    }
    return new Execution(
        program,
        new Run(params, List.of()),
        Collections.nCopies(flow.threads().size(), 0),
        locals,
        Graph.initial(model, initial));
  }

  /** Returns where a run ends, or nothing if the program or the model does not allow it. */
  public static Optional<Execution> replay(Transitions program, Model model, Run run) {
    // A cycle in psc never goes away, so it is enough to look at the end.
    return follow(program, model, run).filter(Execution::isConsistent);
  }

  /** Replays a run without the costly condition on seq_cst. */
  static Optional<Execution> follow(Transitions program, Model model, Run run) {
    Optional<Execution> state = Optional.of(start(program, model, run.params()));
    for (int i = 0; i < run.moves().size() && state.isPresent(); i++) {
      state = state.get().advance(run.moves().get(i));
    }
    return state;
  }

  public Transitions program() {
    return program;
  }

  public Run run() {
    return run;
  }

  public Graph graph() {
    return graph;
  }

  Locals locals() {
    return locals;
  }

  public Point point(int thread) {
    return program.points(thread).get(points.get(thread));
  }

  /** The number of the event that a move of the run made. */
  public int eventOf(int move) {
    return graph.orders().size() + move;
  }

  /** Returns every state that one more step leads to. */
  public List<Execution> successors() {
    List<Execution> all = new ArrayList<>();
    for (int thread = 0; thread < points.size(); thread++) {
      for (int i = 0; i < point(thread).transitions().size(); i++) {
        int location = location(point(thread).transitions().get(i));
        for (int write : location < 0 ? List.of(0) : graph.orders().get(location)) {
          int observed = location < 0 ? Move.INITIAL : Math.max(Move.INITIAL, write - eventOf(0));
          advance(new Move(thread, i, observed))
              .filter(Execution::isConsistent)
              .ifPresent(all::add);
        }
      }
    }
    return all;
  }

  boolean isConsistent() {
    return graph.model() != Model.RC11 || SeqCst.allows(graph);
  }

  /** Takes a step if the program, coherence and atomicity allow it. */
  Optional<Execution> advance(Move move) {
    int thread = move.thread();
    if (move.transition() >= point(thread).transitions().size()
        || move.observed() >= run.moves().size()) {
      return Optional.empty();
    }
    Transition step = point(thread).transitions().get(move.transition());
    int location = location(step);
    int observed = move.observed() == Move.INITIAL ? location : eventOf(move.observed());
    BitSet sb = sequencedBefore(thread, step);
    if (location >= 0
        && graph.orders().get(location).indexOf(observed)
            < graph.view(graph.withPast(sb), location)) {
      return Optional.empty();
    }
    long read = location < 0 ? 0 : graph.event(observed).value();
    if (locals.evaluate(step.guard(), read) == 0) {
      return Optional.empty();
    }
    Event event = event(thread, step, observed, read, sb);
    if (event.writes() && graph.isCovered(observed)) {
      return Optional.empty();
    }
    List<Move> moves = new ArrayList<>(run.moves());
    moves.add(move);
    List<Integer> next = new ArrayList<>(points);
    next.set(thread, step.target());
    return Optional.of(
        new Execution(
            program,
            new Run(run.params(), moves),
            next,
            locals.after(step.assignments(), read),
            graph.with(event, observed)));
  }

  /** The thread's events, but for the latest ones that a read is not ordered with. */
  private BitSet sequencedBefore(int thread, Transition step) {
    BitSet sb = graph.eventsOf(thread);
    int unordered = step.action() instanceof Transition.Read read ? read.unordered() : 0;
    for (int i = 0; i < unordered && !sb.isEmpty(); i++) {
      sb.clear(sb.length() - 1);
    }
    return sb;
  }

  private Event event(int thread, Transition step, int observed, long read, BitSet sb) {
    Transition.Action action = step.action();
    BitSet hb = new BitSet();
    if (action instanceof Transition.Read r) {
      return new Event(
          thread, Event.Kind.READ, r.location(), r.order(), r.plain(), observed, 0, sb, hb);
    } else if (action instanceof Transition.Write w) {
      return new Event(
          thread,
          Event.Kind.WRITE,
          w.location(),
          w.order(),
          w.plain(),
          -1,
          locals.evaluate(w.value(), 0),
          sb,
          hb);
    } else if (action instanceof Transition.Update u) {
      return new Event(
          thread,
          Event.Kind.UPDATE,
          u.location(),
          u.order(),
          false,
          observed,
          locals.evaluate(u.value(), read),
          sb,
          hb);
    } else if (action instanceof Transition.Fence f && f.order() != MemoryOrder.RELAXED) {
      return new Event(thread, Event.Kind.FENCE, -1, f.order(), false, -1, 0, sb, hb);
    }
    return new Event(
        thread, Event.Kind.LOCAL, -1, MemoryOrder.RELAXED, false, -1, 0, new BitSet(), hb);
  }

  /** The location that a transition accesses, or -1. */
  static int location(Transition step) {
    Transition.Action action = step.action();
    if (action instanceof Transition.Read read) {
      return read.location();
    } else if (action instanceof Transition.Write write) {
      return write.location();
    }
    return action instanceof Transition.Update update ? update.location() : -1;
  }

  @Override
  public long valueOf(Expr variable) {
    return locals.get(variable);
  }

  @Override
  public boolean isAt(int thread, String label) {
    return point(thread).labels().contains(label);
  }

  @Override
  public int writeCount(int location) {
    return graph.orders().get(location).size();
  }

  @Override
  public long written(int location, int write) {
    return graph.event(graph.orders().get(location).get(write)).value();
  }

  @Override
  public int view(int thread, int location) {
    return graph.view(graph.withPast(graph.eventsOf(thread)), location);
  }

  @Override
  public boolean isCovered(int location, int write) {
    return graph.isCovered(graph.orders().get(location).get(write));
  }

  @Override
  public boolean publishes(int location, int write, int other) {
    int event = graph.orders().get(location).get(write);
    BitSet known = graph.withPast(graph.releasers(event));
    boolean releasing = graph.model() == Model.SC || !known.isEmpty();
    known.set(event);
    return releasing && graph.view(known, other) == writeCount(other) - 1;
  }
}
