package org.viewfront.explorer.internal.views;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.Model;

/**
 * The steps of the memory model, on views. A step observes the write at some position of its
 * location's list: it reads that write, or places its own directly after it, or both.
 */
final class Machine {
  private Machine() {}

  static boolean isEnabled(State state, Step step, int position) {
    if (step.location < 0) {
      return step.guard.value(state, 0) != 0;
    }
    Write seen = state.writes[step.location][position];
    return !(step.writes && seen.covered) && step.guard.value(state, seen.value) != 0;
  }

  /**
   * Whether an enabled step is a failed turn of a spin loop. Such a turn only moves views forward,
   * so whatever can happen after it can also happen without it, races included.
   */
  static boolean isIdle(State state, Step step, int position) {
    if (!step.returns || !step.reads || !step.writes) {
      return step.isIdleRead();
    }
    // An update that changes nothing is idle too, unless it would hide a release from later reads.
    Write seen = state.writes[step.location][position];
    return step.value.value(state, seen.value) == seen.value
        && (state.code.model != Model.RAR
            || seen.view.length == 0
            || (step.acquires && step.releases));
  }

  /** The step that a thread takes when it observes the last write, as {@code no_hang} has it. */
  static @Nullable Step stepOnLastWrite(State state, int thread) {
    for (Step step : state.spot(thread).steps) {
      if (step.guard.value(state, state.lastValue(step.location)) != 0) {
        return step;
      }
    }
    return null;
  }

  static boolean races(State state, Step step) {
    int x = step.location;
    if (x < 0 || !state.code.racy[x]) {
      return false;
    }
    Write[] list = state.writes[x];
    for (int i = 1; i < list.length; i++) {
      if ((step.writes || list[i].value == Write.STORE)
          && !Views.knows(state.current(step.thread), x, i)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Takes an enabled step.
   *
   * @param origin what to record in the write that it makes
   */
  static State after(State state, Step step, int position, int origin) {
    State next = new State(state);
    int x = step.location;
    long read = step.reads ? state.writes[x][position].value : 0;
    step.effect.apply(state, read, next.variables);
    next.points[step.thread] = step.target;
    if (x < 0) {
      fence(next, step);
    } else if (state.code.racy[x]) {
      accessPlainly(next, step, step.value.value(state, read), origin);
    } else {
      if (step.reads) {
        read(next, step, position);
      }
      if (step.writes) {
        write(next, step, position, step.value.value(state, read), origin);
      }
    }
    return next;
  }

  private static void fence(State state, Step step) {
    int[][] views = state.views;
    int own = state.code.viewBase[step.thread];
    if (step.acquires) {
      views[own] = Views.join(views[own], views[own + State.PENDING], state.code.racy);
      views[own + State.PENDING] = Views.EMPTY;
    }
    if (step.releases) {
      views[own + State.FENCED] = views[own];
    }
  }

  private static void read(State state, Step step, int position) {
    Code code = state.code;
    int own = code.viewBase[step.thread];
    int into = own + (step.acquires ? State.CURRENT : State.PENDING);
    state.views[into] =
        Views.join(state.views[into], state.writes[step.location][position].view, code.racy);
    if (!code.interleaved && !step.writes) {
      state.views[own] = Views.with(state.views[own], step.location, position, code.racy);
    }
  }

  private static void write(State state, Step step, int position, long value, int origin) {
    Code code = state.code;
    int x = step.location;
    Write[] old = state.writes[x];
    if (position + 1 < old.length) {
      int[] shifted = new int[old.length];
      for (int i = 0; i < old.length; i++) {
        shifted[i] = i > position ? i + 1 : i;
      }
      state.renumber(x, shifted);
    }
    Write seen = old[position];
    Write[] list = new Write[old.length + 1];
    System.arraycopy(old, 0, list, 0, position + 1);
    System.arraycopy(old, position + 1, list, position + 2, old.length - position - 1);
    if (step.reads) {
      list[position] = new Write(seen.value, true, seen.view, seen.origin);
    }
    list[position + 1] = new Write(value, false, release(state, step, seen), origin);
    state.writes[x] = list;
    if (!code.interleaved) {
      int own = code.viewBase[step.thread];
      state.views[own] = Views.with(state.views[own], x, position + 1, code.racy);
    }
  }

  /** Returns the view of a new write, which under rc11 continues release sequences. */
  private static int[] release(State state, Step step, Write seen) {
    Code code = state.code;
    int own = code.viewBase[step.thread];
    int[] view =
        Views.without(state.views[step.releases ? own : own + State.FENCED], step.location);
    if (step.headView >= 0 && step.releases) {
      state.views[own + step.headView] = view;
    } else if (step.headView >= 0) {
      view = Views.join(view, state.views[own + step.headView], code.racy);
    }
    return step.reads && code.model == Model.RC11 ? Views.join(view, seen.view, code.racy) : view;
  }

  /**
   * Lists a plain access. It replaces the reads that happen before it, and a write replaces all:
   * whoever would race with those races with it.
   */
  private static void accessPlainly(State state, Step step, long value, int origin) {
    int x = step.location;
    Write[] old = state.writes[x];
    long tag = step.writes ? Write.STORE : state.code.groupOf[step.thread];
    Write[] list = new Write[old.length + 1];
    list[0] = step.writes ? new Write(value, false, Views.EMPTY, origin) : old[0];
    int[] positions = new int[old.length];
    int count = 1;
    int place = 0;
    for (int i = 1; step.reads && i < old.length; i++) {
      if (old[i].value == Write.STORE || !Views.knows(state.current(step.thread), x, i)) {
        if (place == 0 && old[i].value > tag) {
          place = count++;
        }
        positions[i] = count;
        list[count++] = old[i];
      }
    }
    place = place == 0 ? count++ : place;
    list[place] = Write.of(tag);
    if (old.length > 1) {
      state.renumber(x, positions);
    }
    state.writes[x] = Arrays.copyOf(list, count);
    int own = state.code.viewBase[step.thread];
    state.views[own] = Views.with(state.views[own], x, place, state.code.racy);
  }
}
