package org.viewfront.explorer.internal.graphs;

import org.jspecify.annotations.Nullable;

/** The ways in which one thread can move in one state: each enabled step on each fitting write. */
final class Choices {
  final int thread;

  private final Machine machine;
  private final Round round;
  private final Position position;

  /** The step on the last write. Registers alone pick the location, so all choices share it. */
  private final Step usual;

  private final int since;
  private boolean stuck;
  private int stepNumber;
  private int place;

  Choices(Machine machine, Round round, int thread, Sleepers.@Nullable Sleep sleep) {
    this.machine = machine;
    this.round = round;
    this.thread = thread;
    position = machine.position(thread);
    usual = machine.stepOnLastWrites(position.place, position.registers);
    since = sleep == null ? -1 : sleep.since();
    stuck = sleep != null && sleep.stuck();
    place = usual.location < 0 ? 0 : view();
  }

  private int view() {
    return machine.graph.view(machine.graph.inherited(thread, usual), usual.location);
  }

  /** Takes the next choice that the machine accepts, and returns its step; null after the last. */
  @Nullable Step takeNext() {
    Graph graph = machine.graph;
    int location = usual.location;
    int last = location < 0 ? 0 : graph.writes(location).size() - 1;
    Step[] steps = position.place.steps;
    for (; place <= last; place++) {
      Write write = location < 0 ? graph.noWrite : graph.writes(location).get(place);
      while (stepNumber < steps.length && write.event >= since) {
        Step step = steps[stepNumber++];
        if (step.location == location
            && !(step.writes && graph.isCovered(location, place))
            && machine.variables.value(step.guard, position.registers, write.value) != 0
            && take(step, write, place == last)) {
          return step;
        }
      }
      stepNumber = 0;
    }
    return null;
  }

  private boolean take(Step step, Write write, boolean isLast) {
    Machine.Outcome outcome = machine.take(thread, step, write);
    if (isLast && step.number == usual.number) {
      stuck = outcome != Machine.Outcome.TAKEN;
    }
    if (outcome == Machine.Outcome.TOO_DEEP) {
      round.outgrown(thread, machine.plan.places[thread][step.target]);
    }
    return outcome == Machine.Outcome.TAKEN;
  }

  /** Once all are explored: whether the other threads must also be tried first. */
  boolean mayWait() {
    return usual.reads || position.place.usesGhosts || Sleepers.mayStay(machine, thread, stuck);
  }

  Sleepers.Sleep sleep() {
    return new Sleepers.Sleep(machine.depth(), usual.reads ? usual.location : -1, stuck);
  }
}
