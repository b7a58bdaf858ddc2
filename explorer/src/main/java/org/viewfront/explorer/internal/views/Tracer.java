package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.viewfront.explorer.internal.Move;
import org.viewfront.explorer.internal.Run;

/**
 * Turns a chain of stored states back into a run. The store keeps only parents, so each step is
 * found again by trying them all. On the way it follows which real thread each sorted one is, and
 * which move made each write.
 */
final class Tracer {
  private final Code code;
  private final StateStore store;
  private final Encoder encoder;
  private final Decoder decoder;
  private final Bytes form = new Bytes();

  Tracer(Code code, StateStore store) {
    this.code = code;
    this.store = store;
    encoder = new Encoder(code, EnumSet.noneOf(Shortcut.class));
    decoder = new Decoder(code);
  }

  Run run(Harvest.Violation violation) {
    List<Integer> chain = new ArrayList<>();
    for (int id = violation.state(); id != StateStore.NO_PARENT; id = store.parent(id)) {
      chain.add(id);
    }
    Collections.reverse(chain);
    State state = decode(chain.get(0));
    List<Long> params = new ArrayList<>();
    for (int i = 0; i < code.layout.params; i++) {
      params.add(state.variables[i]);
    }
    int[] real = new int[code.threads];
    for (int thread = 0; thread < real.length; thread++) {
      real[thread] = thread;
    }
    List<Move> moves = new ArrayList<>();
    for (int id : chain.subList(1, chain.size())) {
      State next = take(state, choiceTo(state, id), real, moves);
      state = canonical(next, id);
      int[] before = real.clone();
      for (int thread = 0; thread < real.length; thread++) {
        real[thread] = before[encoder.sources[thread]];
      }
    }
    for (Choice choice : violation.steps()) {
      state = take(state, choice, real, moves);
    }
    return new Run(params, moves);
  }

  /** The steps that led to a state, the last first, as far back as the limit. */
  List<Step> stepsBefore(int last, int limit) {
    List<Step> steps = new ArrayList<>();
    for (int id = last;
        store.parent(id) != StateStore.NO_PARENT && steps.size() < limit;
        id = store.parent(id)) {
      steps.add(choiceTo(decode(store.parent(id)), id).step());
    }
    return steps;
  }

  private State decode(int id) {
    return decoder.decode(store.page(id), store.offset(id));
  }

  private static State take(State state, Choice choice, int[] real, List<Move> moves) {
    Step step = choice.step();
    int observed =
        step.location < 0 ? Move.INITIAL : state.writes[step.location][choice.position()].origin;
    moves.add(new Move(real[step.thread], step.number, observed));
    return Machine.after(state, step, choice.position(), moves.size() - 1);
  }

  /** Returns the stored form of the state last encoded, with the origins of its writes. */
  private State canonical(State state, int id) {
    State stored = decode(id);
    for (int x = 0; x < code.locations; x++) {
      Write[] list = stored.writes[x].clone();
      for (int i = 0, place = 0; i < state.writes[x].length; i++) {
        if (encoder.pruner.keeps(state, x, i)) {
          Write write = list[place];
          list[place++] =
              new Write(write.value, write.covered, write.view, state.writes[x][i].origin);
        }
      }
      stored.writes[x] = list;
    }
    return stored;
  }

  private Choice choiceTo(State state, int id) {
    for (int thread = 0; thread < code.threads; thread++) {
      for (Step step : state.spot(thread).steps) {
        // Later writes make the likelier steps, and the easier ones to follow.
        for (int w = state.last(step.location); w >= state.view(thread, step.location); w--) {
          if (leadsTo(state, step, w, id)) {
            return new Choice(step, w);
          }
        }
      }
    }
    throw new IllegalStateException("no step leads to a stored state from its parent");
  }

  private boolean leadsTo(State state, Step step, int position, int id) {
    try {
      if (!Machine.isEnabled(state, step, position)
          || Machine.isIdle(state, step, position)
          || Machine.races(state, step)
          || (step.writes && state.last(step.location) >= Views.LAST_POSITION)) {
        return false;
      }
      form.size = 0;
      encoder.encode(Machine.after(state, step, position, Move.INITIAL), form);
      return store.matches(id, form.data, 0, form.size);
    } catch (ArithmeticException overflow) {
      return false;
    }
  }
}
