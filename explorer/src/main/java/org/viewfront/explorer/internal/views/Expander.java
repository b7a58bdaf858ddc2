package org.viewfront.explorer.internal.views;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.viewfront.explorer.internal.Move;
import org.viewfront.explorer.internal.Task;

/** Judges stored states and makes their successors. Each worker has its own. */
final class Expander {
  final Set<Shortcut> used = EnumSet.noneOf(Shortcut.class);

  private final Task task;
  private final Code code;
  private final StateStore store;
  private final Limits limits;

  /** The properties found broken in earlier rounds; it changes only between rounds. */
  private final Set<String> broken;

  private final Encoder encoder;
  private final Decoder decoder;
  private final Reduction reduction;
  private final Readers readers;
  private final boolean[] chosen;

  Expander(Task task, Code code, StateStore store, Limits limits, Set<String> broken) {
    this.task = task;
    this.code = code;
    this.store = store;
    this.limits = limits;
    this.broken = broken;
    encoder = new Encoder(code, used);
    decoder = new Decoder(code);
    reduction = new Reduction(code);
    readers = new Readers(code);
    chosen = new boolean[code.threads];
  }

  void expand(int id, Harvest harvest) {
    State state = decoder.decode(store.page(id), store.offset(id));
    judge(state, id, List.of(), harvest);
    if (code.mayHang && !broken.contains(Task.NO_HANG)) {
      judgeHang(state, id, harvest);
    }
    if (readers.prepare(state)) {
      used.add(Shortcut.INDEPENDENT_READERS);
      readers.judge(state, id, this, harvest);
      return;
    }
    int[] twins = decoder.twins;
    if (reduction.choose(state, twins, chosen)) {
      used.add(Shortcut.PARTIAL_ORDER);
    }
    for (int thread = 0; thread < chosen.length; thread++) {
      if (chosen[thread] && twins[thread] >= 0 && chosen[twins[thread]]) {
        used.add(Shortcut.SYMMETRY);
      } else if (chosen[thread]) {
        for (Step step : state.spot(thread).steps) {
          explore(state, id, step, harvest);
        }
      }
    }
  }

  private void explore(State state, int id, Step step, Harvest harvest) {
    if (step.isIdleRead()) {
      used.add(Shortcut.IDLE_TURN);
      return;
    }
    int last = state.last(step.location);
    if (step.writes && last >= Views.LAST_POSITION) {
      harvest.cut(Limits.tooManyWrites(code, step));
      return;
    }
    for (int w = state.view(step.thread, step.location); w <= last; w++) {
      try {
        if (Machine.isEnabled(state, step, w)) {
          take(state, id, step, w, harvest);
        }
      } catch (ArithmeticException overflow) {
        harvest.overflow("on line " + step.transition.line());
      }
    }
  }

  private void take(State state, int id, Step step, int position, Harvest harvest) {
    if (Machine.isIdle(state, step, position)) {
      used.add(Shortcut.IDLE_TURN);
    } else if (Machine.races(state, step)) {
      harvest.violate(Task.RACE_FREE, id, List.of(new Choice(step, position)));
    } else {
      State next = Machine.after(state, step, position, Move.INITIAL);
      if (next.isFinal()) {
        harvest.finals++;
        judge(next, id, List.of(new Choice(step, position)), harvest);
      } else {
        harvest.add(id, next, encoder);
      }
    }
  }

  private void judge(State state, int id, List<Choice> steps, Harvest harvest) {
    judge(code.invariants, state, id, steps, harvest);
    boolean ended = true;
    for (int thread = 0; thread < chosen.length; thread++) {
      Spot spot = code.spots[thread][state.points[thread]];
      ended &= spot.isEnd;
      if (spot.asserts.length > 0) {
        judge(spot.asserts, state, id, steps, harvest);
      }
    }
    if (ended) {
      judge(code.ensures, state, id, steps, harvest);
    }
  }

  private void judge(Claim[] claims, State state, int id, List<Choice> steps, Harvest harvest) {
    for (Claim claim : claims) {
      if (breaks(claim, state, harvest)) {
        harvest.violate(claim.property.name(), id, steps);
      }
    }
  }

  private void judgeHang(State state, int id, Harvest harvest) {
    try {
      if (Hangs.isHung(state)) {
        harvest.violate(Task.NO_HANG, id, List.of());
      }
    } catch (ArithmeticException overflow) {
      harvest.overflow("in a loop that no_hang follows");
    }
  }

  /** Whether the state breaks a claim that no earlier round has found broken. */
  boolean breaks(Claim claim, State state, Harvest harvest) {
    try {
      return (broken.isEmpty() || !broken.contains(claim.property.name())) && !claim.holds(state);
    } catch (ArithmeticException overflow) {
      harvest.overflow("on line " + claim.property.origin().line());
      return false;
    }
  }

  /** Whether judging more final states could add nothing. */
  boolean isSettled(Harvest harvest) {
    int open = 0;
    for (Claim claim : code.ensures) {
      boolean found = broken.contains(claim.property.name());
      for (Harvest.Violation violation : harvest.violations) {
        found |= violation.property().equals(claim.property.name());
      }
      open += found ? 0 : 1;
    }
    return open == 0 || !task.all();
  }

  /** Polls the limits in the middle of a long piece of work. */
  boolean mustStop(Harvest harvest) {
    return limits.interrupts(harvest.finals);
  }
}
