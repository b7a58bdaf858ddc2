package org.viewfront.explorer.internal;

import java.util.List;

/** All the choices that lead from the initial state to another one. */
public record Run(List<Long> params, List<Move> moves) {
  public Run {
    params = List.copyOf(params);
    moves = List.copyOf(moves);
  }
}
