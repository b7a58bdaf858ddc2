package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.viewfront.explorer.internal.Move;

/**
 * Finishes a state in which no thread will write again, and nothing is watched. Its threads are
 * then independent: each is run alone, and the final states are all the ways to combine their
 * outcomes. Those are judged in place, at the cost of evaluating the ensures.
 */
final class Readers {
  /** The steps that one thread may take in all; beyond that, merging states is the better way. */
  private static final int EFFORT = 200;

  private static final int POLL_MASK = (1 << 16) - 1;

  /** A way for a thread to end: its point followed by its live registers, and how it got there. */
  private static final class Outcome {
    final long[] values;
    final List<Choice> steps;

    Outcome(long[] values, List<Choice> steps) {
      this.values = values;
      this.steps = steps;
    }
  }

  private final List<Choice> path = new ArrayList<>();
  private final int[] threads;
  private final Outcome[][] outcomes;
  private final int[] picked;
  private int count;
  private int effort;

  Readers(Code code) {
    threads = new int[code.threads];
    outcomes = new Outcome[code.threads][];
    picked = new int[code.threads];
  }

  /** Tells whether the state is such a one, and if so works out each thread's outcomes. */
  boolean prepare(State state) {
    count = 0;
    for (int thread = 0; thread < threads.length; thread++) {
      Spot spot = state.spot(thread);
      if (!spot.isEnd) {
        if (!spot.quiet) {
          return false;
        }
        threads[count++] = thread;
      }
    }
    if (count < 2 || state.code.sight.seesViews) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      List<Outcome> found = new ArrayList<>();
      effort = EFFORT;
      path.clear();
      try {
        if (!run(state, threads[i], found) || found.isEmpty()) {
          return false;
        }
      } catch (ArithmeticException overflow) {
        // The ordinary search reports it, with its line.
        return false;
      }
      outcomes[i] = found.toArray(new Outcome[0]);
    }
    return true;
  }

  /** Judges each combination of the prepared outcomes. */
  void judge(State start, int id, Expander expander, Harvest harvest) {
    State state = new State(start);
    for (int i = 0; i < count; i++) {
      pick(state, i, 0);
    }
    int reported = 0;
    for (int i = 0; i >= 0; ) {
      for (Claim claim : state.code.ensures) {
        if (expander.breaks(claim, state, harvest)) {
          harvest.violate(claim.property.name(), id, steps());
          reported = harvest.violations.size();
        }
      }
      if ((++harvest.finals & POLL_MASK) == 0 && expander.mustStop(harvest)) {
        return;
      } else if (reported > 0 && expander.isSettled(harvest)) {
        return;
      }
      for (i = count - 1; i >= 0 && picked[i] + 1 == outcomes[i].length; i--) {
        pick(state, i, 0);
      }
      if (i >= 0) {
        pick(state, i, picked[i] + 1);
      }
    }
  }

  private void pick(State state, int i, int outcome) {
    picked[i] = outcome;
    long[] values = outcomes[i][outcome].values;
    state.points[threads[i]] = (int) values[0];
    int[] slots = state.spot(threads[i]).liveSlots;
    for (int k = 0; k < slots.length; k++) {
      state.variables[slots[k]] = values[k + 1];
    }
  }

  private List<Choice> steps() {
    List<Choice> steps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      steps.addAll(outcomes[i][picked[i]].steps);
    }
    return steps;
  }

  private boolean run(State state, int thread, List<Outcome> found) {
    Spot spot = state.spot(thread);
    if (spot.isEnd) {
      addOutcome(state, thread, found);
    }
    for (Step step : spot.steps) {
      for (int w = state.view(thread, step.location); w <= state.last(step.location); w++) {
        if (Machine.isEnabled(state, step, w)) {
          path.add(new Choice(step, w));
          if (--effort < 0 || !run(Machine.after(state, step, w, Move.INITIAL), thread, found)) {
            return false;
          }
          path.remove(path.size() - 1);
        }
      }
    }
    return true;
  }

  private void addOutcome(State state, int thread, List<Outcome> found) {
    int[] slots = state.spot(thread).liveSlots;
    long[] values = new long[slots.length + 1];
    values[0] = state.points[thread];
    for (int k = 0; k < slots.length; k++) {
      values[k + 1] = state.variables[slots[k]];
    }
    for (int i = 0; i < found.size(); i++) {
      if (Arrays.equals(found.get(i).values, values)) {
        return;
      }
    }
    found.add(new Outcome(values, new ArrayList<>(path)));
  }
}
