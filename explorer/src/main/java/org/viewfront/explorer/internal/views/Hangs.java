package org.viewfront.explorer.internal.views;

import java.util.Arrays;
import org.viewfront.explorer.internal.plain.Judge;

/** Decides {@code no_hang} in a state. */
final class Hangs {
  private final State state;
  private final int thread;
  private final int from;
  private final int to;
  private final long[] next;

  /** Makes a run of one thread, which changes that thread's part of the state. */
  private Hangs(State state, int thread, long[] scratch) {
    this.state = state;
    this.thread = thread;
    this.from = state.code.layout.base[thread];
    this.to = state.code.layout.base[thread + 1];
    this.next = scratch;
  }

  static boolean isHung(State state) {
    for (int thread = 0; thread < state.points.length; thread++) {
      Spot spot = state.spot(thread);
      if (!spot.isEnd && !spot.loops) {
        return false;
      }
    }
    State copy = new State(state);
    long[] scratch = copy.variables.clone();
    boolean any = false;
    for (int thread = 0; thread < state.points.length; thread++) {
      if (!state.spot(thread).isEnd) {
        if (!new Hangs(copy, thread, scratch).spins(state)) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  /** Brent's search for a cycle, which keeps one earlier state. */
  private boolean spins(State start) {
    int steps = 0;
    for (int power = 1; power < 2 * Judge.LONGEST_SPIN; power *= 2) {
      int point = state.points[thread];
      long[] registers = Arrays.copyOfRange(state.variables, from, to);
      for (int period = 1; period <= power; period++) {
        if (!advance()) {
          return false;
        }
        steps++;
        if (isAt(point, registers)) {
          return steps < Judge.LONGEST_SPIN || comesRoundInTime(start, period);
        }
      }
    }
    return false;
  }

  private boolean comesRoundInTime(State start, int period) {
    Hangs again = new Hangs(new State(start), thread, start.variables.clone());
    for (int i = period + 1; i < Judge.LONGEST_SPIN; i++) {
      again.advance();
    }
    int point = again.state.points[thread];
    long[] registers = Arrays.copyOfRange(again.state.variables, from, to);
    for (int i = 0; i < period; i++) {
      again.advance();
    }
    return period < Judge.LONGEST_SPIN && again.isAt(point, registers);
  }

  private boolean isAt(int point, long[] registers) {
    return state.points[thread] == point
        && Arrays.equals(state.variables, from, to, registers, 0, registers.length);
  }

  /** Takes a step on the last writes, unless there is none or it would change a location. */
  private boolean advance() {
    Step step = Machine.stepOnLastWrite(state, thread);
    if (step == null) {
      return false;
    }
    long last = state.lastValue(step.location);
    if (step.writes && step.value.value(state, last) != last) {
      return false;
    }
    step.steering.apply(state, last, next);
    System.arraycopy(next, from, state.variables, from, to - from);
    state.points[thread] = step.target;
    return state.spot(thread).loops;
  }
}
