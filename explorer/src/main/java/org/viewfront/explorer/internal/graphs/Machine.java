package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viewfront.explorer.internal.Move;
import org.viewfront.explorer.internal.Run;
import org.viewfront.explorer.internal.Snapshot;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;

/** A program part-way through a run. It takes steps, and undoes them in the reverse order. */
final class Machine implements Snapshot {
  /** What became of a step. */
  enum Outcome {
    TAKEN,
    /** The model does not allow it. */
    INCONSISTENT,
    /** It would only complete an idle turn. */
    IDLE,
    /** It would lead to a place more often than the bound allows. */
    TOO_DEEP
  }

  /** What a step replaced. */
  @SuppressWarnings("ArrayRecordComponent") // The array is never changed or compared.
  private record Undo(Position position, long[] ghosts) {}

  final Plan plan;
  final Graph graph;
  final Variables variables;

  private final int maxVisits;
  private final Precedence precedence;
  private final Turns turns;
  private final Position[] positions;
  private final @Nullable Position[][] latestAt;
  private final List<Undo> trail = new ArrayList<>();

  /** The number of the first event that races, or -1. */
  private int firstRace = -1;

  Machine(Plan plan, List<Long> params, int maxVisits) {
    this.plan = plan;
    this.maxVisits = maxVisits;
    variables = new Variables(plan.flow, params);
    long[] initial = new long[plan.flow.locations().size()];
    for (Flow.Location location : plan.flow.locations()) {
      initial[location.index()] = variables.value(location.initial(), Variables.NO_REGISTERS, 0);
    }
    graph = new Graph(plan.model, plan.threads, initial);
    precedence = plan.model == Model.SC ? new Interleaving(graph) : new SeqCstOrder(graph);
    turns = new Turns(plan, graph);
    positions = new Position[plan.threads];
    latestAt = new Position[plan.threads][];
    for (int thread = 0; thread < plan.threads; thread++) {
      long[] registers = new long[plan.flow.threads().get(thread).registers().size()];
      positions[thread] =
          new Position(plan.places[thread][0], registers, graph.knowledge(thread), null, 0);
      latestAt[thread] = new Position[plan.places[thread].length];
      latestAt[thread][0] = positions[thread];
    }
  }

  Position position(int thread) {
    return positions[thread];
  }

  Place place(int thread) {
    return positions[thread].place;
  }

  /** How many steps have been taken. */
  int depth() {
    return trail.size();
  }

  boolean isRacy() {
    return firstRace >= 0;
  }

  boolean hasEnded() {
    for (Position position : positions) {
      if (!position.place.point.isEnd()) {
        return false;
      }
    }
    return true;
  }

  /** How often a thread has been at the place where any has been most often. */
  int mostVisits() {
    int most = 1;
    for (Undo undo : trail) {
      most = Math.max(most, undo.position().visits);
    }
    return most;
  }

  /** The first step that the last writes enable. The guards leave no case out. */
  Step stepOnLastWrites(Place place, long[] registers) {
    for (Step step : place.steps) {
      if (variables.value(step.guard, registers, lastValue(step)) != 0) {
        return step;
      }
    }
    throw new IllegalStateException("no transition is enabled at line " + place.line());
  }

  long lastValue(Step step) {
    return step.location < 0 ? 0 : graph.last(step.location).value;
  }

  /** Tries a step whose guard holds, on a write that coherence and atomicity allow. */
  Outcome take(int thread, Step step, Write observed) {
    Position from = positions[thread];
    long value = step.writes ? variables.value(step.value, from.registers, observed.value) : 0;
    Event event = graph.next(thread, step, observed, value);
    long[] registers = step.assignments.length == 0 ? from.registers : from.registers.clone();
    long[] ghosts = assign(step, from.registers, observed.value, registers);
    Position to =
        new Position(
            plan.places[thread][step.target],
            registers,
            event.knowledge,
            latestAt[thread][step.target],
            from.steps + 1);
    to.involved = from.involved || step.isMemory() || !step.ghostsUsed.isEmpty();
    if (!turns.keeps(from, event, changesGhost(step, ghosts), to)) {
      return Outcome.IDLE;
    }
    graph.add(event);
    boolean consistent = precedence.admits(event);
    if (!consistent || to.visits > maxVisits) {
      precedence.retract(graph.removeLast());
      return consistent ? Outcome.TOO_DEEP : Outcome.INCONSISTENT;
    }
    trail.add(new Undo(from, variables.ghosts));
    variables.ghosts = ghosts;
    positions[thread] = to;
    latestAt[thread][step.target] = to;
    if (firstRace < 0 && to.lastRacy == to.steps && graph.races(event)) {
      firstRace = event.number;
    }
    return Outcome.TAKEN;
  }

  /** Fills in the registers after a step, and returns the ghosts. */
  private long[] assign(Step step, long[] before, long read, long[] after) {
    long[] ghosts = variables.ghosts;
    for (Assignment assignment : step.assignments) {
      long value = variables.value(assignment.value(), before, read);
      if (assignment.target() instanceof Expr.Register register) {
        after[register.index()] = value;
      } else if (assignment.target() instanceof Expr.Ghost ghost
          && ghosts[ghost.index()] != value) {
        ghosts = ghosts.clone();
        ghosts[ghost.index()] = value;
      }
    }
    return ghosts;
  }

  private boolean changesGhost(Step step, long[] ghosts) {
    for (int g = step.ghostsAssigned.nextSetBit(0);
        g >= 0;
        g = step.ghostsAssigned.nextSetBit(g + 1)) {
      if (ghosts[g] != variables.ghosts[g]) {
        return true;
      }
    }
    return false;
  }

  void undo() {
    Event event = graph.removeLast();
    precedence.retract(event);
    Undo undo = trail.remove(trail.size() - 1);
    latestAt[event.thread][event.step.target] = positions[event.thread].earlier;
    positions[event.thread] = undo.position();
    variables.ghosts = undo.ghosts();
    if (firstRace == event.number) {
      firstRace = -1;
    }
  }

  /** The steps so far, in an order that the plain definition of the model can replay. */
  Run run() {
    List<Event> events = precedence instanceof Interleaving sc ? sc.sorted() : graph.events();
    int[] renamed = new int[events.size()];
    List<Move> moves = new ArrayList<>();
    for (Event event : events) {
      Write observed =
          plan.model == Model.SC && event.step.writes
              ? graph.writes(event.step.location).get(event.write.place - 1)
              : event.observed;
      renamed[event.number] = moves.size();
      int move = observed.event < 0 ? Move.INITIAL : renamed[observed.event];
      moves.add(new Move(event.thread, event.step.number, move));
    }
    return new Run(variables.params, moves);
  }

  @Override
  public long valueOf(Expr variable) {
    return variable instanceof Expr.Register register
        ? positions[register.thread()].registers[register.index()]
        : variables.value(variable, Variables.NO_REGISTERS, 0);
  }

  @Override
  public boolean isAt(int thread, String label) {
    return place(thread).point.labels().contains(label);
  }

  @Override
  public int writeCount(int location) {
    return graph.writes(location).size();
  }

  @Override
  public long written(int location, int write) {
    return graph.writes(location).get(write).value;
  }

  @Override
  public int view(int thread, int location) {
    return plan.model == Model.SC
        ? writeCount(location) - 1
        : graph.view(graph.knowledge(thread).seen(), location);
  }

  @Override
  public boolean isCovered(int location, int write) {
    return graph.isCovered(location, write);
  }

  @Override
  public boolean publishes(int location, int write, int other) {
    if (plan.model == Model.SC) {
      return true;
    }
    int[] released = graph.writes(location).get(write).released;
    int view = Math.max(graph.view(released, other), location == other ? write : 0);
    return !Clocks.isEmpty(released) && view == writeCount(other) - 1;
  }
}
