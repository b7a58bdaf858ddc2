package org.viewfront.explorer.internal.graphs;

import java.util.BitSet;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Transition;

/** A transition, with its action spelt out in flags. */
final class Step {
  final int number;
  final int target;
  final Expr guard;
  final Assignment[] assignments;

  /** What it accesses, or -1. */
  final int location;

  final boolean reads;
  final boolean writes;
  final boolean fence;
  final boolean plain;
  final boolean acquires;
  final boolean releases;
  final boolean seqCst;

  /** How many of the thread's latest events are not sequenced before it. */
  final int unordered;

  /** What it writes, or 0. */
  final Expr value;

  /** Of the ghosts that matter, those that it reads or assigns. */
  final BitSet ghostsUsed = new BitSet();

  final BitSet ghostsAssigned = new BitSet();

  Step(int number, Transition transition, Model model, BitSet liveGhosts) {
    this.number = number;
    target = transition.target();
    guard = transition.guard();
    assignments = transition.assignments().toArray(new Assignment[0]);
    Transition.Action action = transition.action();
    location = location(action);
    reads = location >= 0 && !(action instanceof Transition.Write);
    writes = location >= 0 && !(action instanceof Transition.Read);
    value = value(action);
    MemoryOrder order = order(action);
    fence = location < 0 && order != MemoryOrder.RELAXED;
    boolean interleaved = model == Model.SC;
    plain =
        !interleaved
            && ((action instanceof Transition.Read read && read.plain())
                || (action instanceof Transition.Write write && write.plain()));
    acquires = (reads || fence) && (interleaved || order.acquires());
    releases = (writes || fence) && (interleaved || order.releases());
    seqCst = model == Model.RC11 && order == MemoryOrder.SEQ_CST;
    unordered = !interleaved && action instanceof Transition.Read read ? read.unordered() : 0;
    if (!liveGhosts.isEmpty()) {
      findGhosts(liveGhosts);
    }
  }

  private void findGhosts(BitSet live) {
    Uses.addGhosts(guard, ghostsUsed);
    Uses.addGhosts(value, ghostsUsed);
    for (Assignment assignment : assignments) {
      Uses.addGhosts(assignment.target(), ghostsAssigned);
      Uses.addGhosts(assignment.value(), ghostsUsed);
    }
    ghostsUsed.or(ghostsAssigned);
    ghostsUsed.and(live);
    ghostsAssigned.and(live);
  }

  /** Whether it is an event of the memory model. */
  boolean isMemory() {
    return location >= 0 || fence;
  }

  /** Whether the ghosts can tell which of the two came first. */
  boolean conflictsOnGhosts(Step other) {
    return ghostsAssigned.intersects(other.ghostsUsed)
        || ghostsUsed.intersects(other.ghostsAssigned);
  }

  private static int location(Transition.Action action) {
    if (action instanceof Transition.Read read) {
      return read.location();
    } else if (action instanceof Transition.Write write) {
      return write.location();
    }
    return action instanceof Transition.Update update ? update.location() : -1;
  }

  static Expr value(Transition.Action action) {
    if (action instanceof Transition.Write write) {
      return write.value();
    }
    return action instanceof Transition.Update update ? update.value() : Exprs.ZERO;
  }

  private static MemoryOrder order(Transition.Action action) {
    if (action instanceof Transition.Read read) {
      return read.order();
    } else if (action instanceof Transition.Write write) {
      return write.order();
    } else if (action instanceof Transition.Update update) {
      return update.order();
    }
    return action instanceof Transition.Fence fence ? fence.order() : MemoryOrder.RELAXED;
  }
}
