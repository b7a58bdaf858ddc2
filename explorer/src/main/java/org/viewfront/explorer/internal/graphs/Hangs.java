package org.viewfront.explorer.internal.graphs;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.viewfront.explorer.internal.Task;
import org.viewfront.explorer.internal.plain.Judge;
import org.viewfront.explorer.internal.plain.Steering;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Point;

/** Recognises the states that break {@link Task#NO_HANG}. */
final class Hangs {
  private final List<Steering> steering = new ArrayList<>();

  Hangs(Task task) {
    for (List<Point> points : task.program().points()) {
      steering.add(new Steering(points));
    }
  }

  boolean hangs(Machine machine) {
    for (int thread = 0; thread < steering.size(); thread++) {
      if (!machine.place(thread).point.isEnd() && !spins(machine, thread)) {
        return false;
      }
    }
    return !machine.hasEnded();
  }

  /** Runs a thread alone on the last writes, until it comes round or changes a location. */
  private boolean spins(Machine machine, int thread) {
    Set<LongBuffer> seen = new HashSet<>();
    Place place = machine.place(thread);
    long[] registers = machine.position(thread).registers;
    while (seen.size() < Judge.LONGEST_SPIN && place.steps.length > 0) {
      LongBuffer state = LongBuffer.allocate(registers.length + 1);
      if (!seen.add(state.put(registers).put(place.point.number()).flip())) {
        return true;
      }
      Step step = machine.stepOnLastWrites(place, registers);
      long last = machine.lastValue(step);
      if (step.writes && machine.variables.value(step.value, registers, last) != last) {
        return false;
      }
      long[] next = registers.clone();
      for (Assignment assignment :
          steering.get(thread).assignments(place.point.transitions().get(step.number))) {
        next[((Expr.Register) assignment.target()).index()] =
            machine.variables.value(assignment.value(), registers, last);
      }
      registers = next;
      place = machine.plan.places[thread][step.target];
    }
    return false;
  }
}
