package org.viewfront.outlines.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.program.internal.flow.Point;

/**
 * One question for the solver: do the goals hold after the move? It starts from the initial state
 * if its kind says so, and otherwise from any state that satisfies the invariants.
 *
 * @param resting for some threads, the points where they may be; what is claimed there is assumed
 */
record Triple(
    Kind kind, Map<Integer, List<Point>> resting, Optional<Move> move, List<Claim> goals) {
  /**
   * Returns the triple that also assumes, of every other thread, what is claimed where it rests.
   */
  Triple withAllThreads(Outline outline) {
    if (move.isEmpty()) {
      return this;
    }
    Map<Integer, List<Point>> all = new TreeMap<>(resting);
    for (int thread = 0; thread < outline.threads(); thread++) {
      all.putIfAbsent(thread, outline.points(thread));
    }
    return new Triple(kind, all, move, goals);
  }
}
