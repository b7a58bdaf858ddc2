package org.viewfront.explorer.internal.hardware;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Operator;

/** What all threads share: the params, the ghosts and the one memory. Immutable. */
record Store(List<Long> params, List<Long> ghosts, List<Long> memory) {
  static Store initial(Flow flow, List<Long> params) {
    Store bare = new Store(params, List.of(), List.of());
    return new Store(
        params,
        flow.ghosts().stream().map(g -> bare.evaluate(g.initial())).toList(),
        flow.locations().stream().map(l -> bare.evaluate(l.initial())).toList());
  }

  /** The present value of a shared atom; anything else stays as it is. */
  Expr look(Expr atom) {
    if (atom instanceof Expr.Param param) {
      return Exprs.constant(params.get(param.index()));
    } else if (atom instanceof Expr.Ghost ghost) {
      return Exprs.constant(ghosts.get(ghost.index()));
    } else if (atom instanceof Expr.Last last) {
      Address address = last.address();
      Expr value = Exprs.ZERO;
      for (int i = 0; i < address.length(); i++) {
        value =
            Exprs.choice(
                Exprs.binary(Operator.EQ, address.index(), Exprs.constant(i)),
                Exprs.constant(memory.get(address.first() + i)),
                value);
      }
      return value;
    }
    return atom;
  }

  /** An unknown counts as 0; {@link Pipeline} turns a step that would rely on that into a cut. */
  long evaluate(Expr e) {
    return Exprs.evaluate(Unknowns.inClaim(e, this::look), unknown -> 0);
  }

  Store writing(int location, long value) {
    return new Store(params, ghosts, replaced(memory, location, value));
  }

  Store withGhost(Expr.Ghost ghost, long value) {
    return new Store(params, replaced(ghosts, ghost.index(), value), memory);
  }

  static <T> List<T> replaced(List<T> list, int place, T value) {
    List<T> copy = new ArrayList<>(list);
    copy.set(place, value);
    return copy;
  }
}
