package org.viewfront.semantics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An execution with the paper's own definitions, transitive closures and all. Thread 0 initialises.
 */
final class TextbookGraph {
  /** An action; {@code source} is the write that it reads, or -1. */
  record Action(
      int thread, int location, boolean writes, int source, boolean acquires, boolean releases) {}

  private final List<Action> actions = new ArrayList<>();
  private final Map<Integer, List<Integer>> orders = new HashMap<>();

  int size() {
    return actions.size();
  }

  /** Adds an action which, if it writes, comes directly after the given write. */
  void add(Action action, int after) {
    if (action.writes()) {
      List<Integer> order = orders.computeIfAbsent(action.location(), x -> new ArrayList<>());
      order.add(order.indexOf(after) + 1, size());
    }
    actions.add(action);
  }

  private boolean sb(int a, int b) {
    return a < b
        && actions.get(b).thread() != 0
        && Set.of(0, actions.get(b).thread()).contains(actions.get(a).thread());
  }

  private boolean rf(int w, int r) {
    return actions.get(r).source() == w;
  }

  private boolean mo(int a, int b) {
    List<Integer> order = orders.get(actions.get(a).location());
    return order.contains(a) && order.indexOf(a) < order.indexOf(b);
  }

  private boolean fr(int r, int w) {
    return r != w && actions.get(r).source() >= 0 && mo(actions.get(r).source(), w);
  }

  private boolean sw(int w, int r) {
    return rf(w, r) && actions.get(w).releases() && actions.get(r).acquires();
  }

  /** The reflexive and transitive closure, by Warshall's algorithm. */
  private List<BitSet> closure(BiPredicate<Integer, Integer> relation) {
    List<BitSet> rows = new ArrayList<>();
    for (int a = 0; a < size(); a++) {
      rows.add(new BitSet());
      for (int b = 0; b < size(); b++) {
        rows.get(a).set(b, a == b || relation.test(a, b));
      }
    }
    for (int via = 0; via < size(); via++) {
      for (BitSet row : rows) {
        if (row.get(via)) {
          row.or(rows.get(via));
        }
      }
    }
    return rows;
  }

  Set<Integer> observable(int thread, int location) {
    List<BitSet> hb = closure((a, b) -> sb(a, b) || sw(a, b));
    List<BitSet> eco = closure((a, b) -> rf(a, b) || mo(a, b) || fr(a, b));
    List<Integer> encountered =
        IntStream.range(0, size())
            .filter(w -> actions.get(w).writes())
            .filter(
                w ->
                    eco.get(w).stream()
                        .flatMap(a -> hb.get(a).stream())
                        .anyMatch(e -> actions.get(e).thread() == thread))
            .boxed()
            .toList();
    return orders.get(location).stream()
        .filter(w -> encountered.stream().noneMatch(later -> mo(w, later)))
        .collect(Collectors.toSet());
  }

  boolean isCovered(int write) {
    return actions.stream().anyMatch(a -> a.writes() && a.source() == write);
  }
}
