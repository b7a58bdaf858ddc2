package org.viewfront.explorer.internal.plain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Finds a shortest cycle in a relation. */
final class Cycles {
  private Cycles() {}

  /** Returns its nodes, each a predecessor of the next, or nothing if the relation has no cycle. */
  static List<Integer> shortest(List<BitSet> predecessors) {
    List<Integer> best = List.of();
    for (int start = 0; start < predecessors.size(); start++) {
      List<Integer> cycle = through(start, predecessors);
      if (!cycle.isEmpty() && (best.isEmpty() || cycle.size() < best.size())) {
        best = cycle;
      }
    }
    return best;
  }

  private static List<Integer> through(int start, List<BitSet> predecessors) {
    int[] next = new int[predecessors.size()];
    BitSet seen = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty() && !seen.get(start)) {
      int node = queue.remove();
      BitSet fresh = (BitSet) predecessors.get(node).clone();
      fresh.andNot(seen);
      seen.or(fresh);
      for (int before = fresh.nextSetBit(0); before >= 0; before = fresh.nextSetBit(before + 1)) {
        next[before] = node;
        queue.add(before);
      }
    }
    List<Integer> cycle = new ArrayList<>();
    for (int node = start;
        seen.get(start) && (cycle.isEmpty() || node != start);
        node = next[node]) {
      cycle.add(node);
    }
    return cycle;
  }
}
