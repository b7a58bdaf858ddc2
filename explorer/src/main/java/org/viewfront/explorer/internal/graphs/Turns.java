package org.viewfront.explorer.internal.graphs;

import java.util.BitSet;
import org.viewfront.program.Model;

/**
 * Decides which steps complete an idle turn of a loop, so that they need not be taken.
 *
 * <p>A turn is idle if it leads back to the same place with the same live registers, changes no
 * ghost, and writes only by updates that put back what they read. Cut it out of an execution, and
 * let the readers of those updates read what the updates read: the rest is still consistent, and
 * has the same values with less happens-before. So it breaks the same properties, with two
 * exceptions. A property may need a view that the turn advanced; such a turn is kept. And an access
 * of the turn may race with something that only comes after the loop. A race needs one access of a
 * thread, so each thread keeps one such turn.
 */
final class Turns {
  private final Plan plan;
  private final Graph graph;
  private final BitSet watchedViews;

  Turns(Plan plan, Graph graph) {
    this.plan = plan;
    this.graph = graph;
    this.watchedViews = plan.model == Model.SC ? new BitSet() : plan.sight.brokenByLaterView;
  }

  /** Carries the thread's history on to its next position, and tells whether the step is needed. */
  boolean keeps(Position from, Event event, boolean changesGhost, Position to) {
    int location = event.step.location;
    to.settled = changesGhost || leavesMark(event) ? to.steps : from.settled;
    to.lastRacy = location >= 0 && plan.racy.get(location) ? to.steps : from.lastRacy;
    to.keptTurn = from.keptTurn;
    for (Position start = to.earlier;
        start != null && start.steps >= to.settled;
        start = start.earlier) {
      if (hasSameRegisters(start, to) && hasSameViews(start.knowledge, event)) {
        if (to.keptTurn || to.lastRacy <= start.steps) {
          return false;
        }
        to.keptTurn = true;
        to.settled = to.lastRacy;
      }
    }
    return true;
  }

  private boolean leavesMark(Event event) {
    Step step = event.step;
    if (!step.writes) {
      return false;
    }
    Write read = event.observed;
    Write made = event.write;
    if (!step.reads || made.value != read.value || plan.sight.counted.get(step.location)) {
      return true;
    }
    // Under rar an update may end what the write before it released.
    return !Clocks.includes(made.released, read.released)
        || (!watchedViews.isEmpty()
            && (watchedViews.get(step.location) || !Clocks.includes(read.released, made.released)));
  }

  private static boolean hasSameRegisters(Position one, Position other) {
    for (int register : one.place.live) {
      if (one.registers[register] != other.registers[register]) {
        return false;
      }
    }
    return true;
  }

  /** The event is not in the graph yet, so what it reads is looked at apart. */
  private boolean hasSameViews(Knowledge before, Event event) {
    Knowledge after = event.knowledge;
    // A first release fence makes later writes releasing, which `conditional` can see.
    if (!watchedViews.isEmpty()
        && Clocks.isEmpty(before.fenced()) != Clocks.isEmpty(after.fenced())) {
      return false;
    }
    for (int x = watchedViews.nextSetBit(0); x >= 0; x = watchedViews.nextSetBit(x + 1)) {
      int view = graph.view(before.seen(), x);
      if (view != graph.view(after.seen(), x)
          || (event.step.location == x && view != event.observed.place)
          || Math.max(view, graph.view(before.acquirable(), x))
              != Math.max(view, graph.view(after.acquirable(), x))
          || graph.view(before.fenced(), x) != graph.view(after.fenced(), x)) {
        return false;
      }
    }
    return true;
  }
}
