package org.viewfront.explorer.internal.graphs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Leads a machine through graphs, depth first, to none of them twice and with no table of states.
 *
 * <p>In each state one thread makes each of its choices in turn. Then it joins the {@link Sleepers}
 * and another thread goes on; that branch holds the graphs in which it reads a write yet to come,
 * or never moves again. The latter are left out where its step can hide no violation: a thread can
 * always step on the last write, so the same violation shows in a larger graph.
 *
 * <p>Walks share a round by all passing through the top of the tree, where they draw for subtrees.
 */
final class Walk {
  /** A subtree is drawn for when so many steps on the way to it were not their state's first. */
  private static final int SHARED_DETOURS = 3;

  private final Round round;
  private final boolean leads;
  private long subtrees;
  private long drawn = -1;
  private long unreported;
  private long allowance;

  /** A state on the way to the present one. */
  private static final class Frame {
    Sleepers sleepers;
    @Nullable Choices choices;
    final int detours;
    boolean branched;

    Frame(Sleepers sleepers, int detours) {
      this.sleepers = sleepers;
      this.detours = detours;
    }
  }

  /**
   * Prepares one.
   *
   * @param leads whether it is the one that answers for the top of the tree
   */
  Walk(Round round, boolean leads) {
    this.round = round;
    this.leads = leads;
  }

  void run() {
    try {
      for (List<Long> params : round.plan.task.paramValues()) {
        if (!explore(new Machine(round.plan, params, round.maxVisits))) {
          return;
        }
      }
    } finally {
      round.count(unreported);
    }
  }

  /** Returns whether it came to the end. */
  private boolean explore(Machine machine) {
    Deque<Frame> path = new ArrayDeque<>();
    path.push(new Frame(new Sleepers(machine.plan.threads), 0));
    if (leads && !visit(machine, -1)) {
      return false;
    }
    while (!path.isEmpty()) {
      Frame frame = path.element();
      Event event = advance(machine, frame);
      if (event == null) {
        path.pop();
        if (!path.isEmpty()) {
          machine.undo();
        }
        continue;
      }
      int detours = frame.detours + (frame.branched ? 1 : 0);
      frame.branched = true;
      if (detours == SHARED_DETOURS && frame.detours < detours && !draws()) {
        machine.undo();
        continue;
      }
      if (owns(detours) ? !visit(machine, event.thread) : round.isOver()) {
        return false;
      }
      path.push(new Frame(frame.sleepers.after(machine, event.thread, event.step), detours));
    }
    return true;
  }

  /** Takes the next step from a state, or returns null if none is left. */
  private @Nullable Event advance(Machine machine, Frame frame) {
    while (true) {
      Choices choices = frame.choices;
      if (choices != null) {
        if (choices.takeNext() != null) {
          return machine.graph.events().get(machine.depth() - 1);
        } else if (!choices.mayWait()) {
          return null;
        }
        frame.sleepers = frame.sleepers.with(machine, choices.thread, choices.sleep());
      }
      if (frame.sleepers.areFutile(machine)) {
        return null;
      }
      int thread = frame.sleepers.next(machine);
      if (thread < 0) {
        if (owns(frame.detours)) {
          round.observer.rested(machine);
        }
        return null;
      }
      frame.choices = new Choices(machine, round, thread, frame.sleepers.of(thread));
    }
  }

  private boolean owns(int detours) {
    return leads || detours >= SHARED_DETOURS;
  }

  /** Whether the next subtree falls to this walk. */
  private boolean draws() {
    if (drawn < subtrees) {
      drawn = round.draw();
    }
    return drawn == subtrees++;
  }

  /** Returns whether to go on. */
  private boolean visit(Machine machine, int thread) {
    if (unreported == allowance) {
      round.count(unreported);
      unreported = 0;
      allowance = round.allowance();
    }
    if (round.isOver() || !round.hasRoomFor(machine, thread)) {
      return false;
    }
    unreported++;
    round.observer.reached(machine, thread);
    return true;
  }
}
