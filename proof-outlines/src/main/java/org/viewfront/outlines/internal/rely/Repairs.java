package org.viewfront.outlines.internal.rely;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Changes to one thread's proof that make a reordering harmless, at the price of a harder proof.
 *
 * @param ignored the loads that are taken to give any value at all
 * @param strengthenings pairs whose earlier instruction must find the reordered run safe as well
 */
record Repairs(Set<Integer> ignored, List<Strengthening> strengthenings) {
  static final Repairs NONE = new Repairs(Set.of(), List.of());

  /** The pair's two instructions are taken as they were under the repairs before this one. */
  record Strengthening(Pair pair, Repairs before) {}

  Repairs ignoring(List<Integer> loads) {
    Set<Integer> more = new HashSet<>(ignored);
    more.addAll(loads);
    return new Repairs(more, strengthenings);
  }

  Repairs strengthening(Pair pair) {
    List<Strengthening> more = new ArrayList<>(strengthenings);
    more.add(new Strengthening(pair, this));
    return new Repairs(ignored, more);
  }

  List<Strengthening> at(int node) {
    return strengthenings.stream().filter(s -> s.pair().earlier() == node).toList();
  }

  /** The node, and those whose safety has become part of its own. */
  List<Integer> involved(int node) {
    Set<Integer> nodes = new HashSet<>(Set.of(node));
    for (int before = 0; before < nodes.size(); ) {
      before = nodes.size();
      strengthenings.stream()
          .map(Strengthening::pair)
          .filter(pair -> nodes.contains(pair.earlier()))
          .toList()
          .forEach(pair -> nodes.add(pair.later()));
    }
    return List.copyOf(nodes);
  }

  /** Changes whenever the instruction does. */
  int version(int node) {
    return 2 * at(node).size() + (ignored.contains(node) ? 1 : 0);
  }
}
