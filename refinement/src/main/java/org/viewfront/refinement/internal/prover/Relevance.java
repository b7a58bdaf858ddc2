package org.viewfront.refinement.internal.prover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.RelationalPredicate;

/** Selects the hypotheses that are linked to a goal by the identifiers they share. */
final class Relevance {
  private Relevance() {}

  /** Returns the hypotheses within so many links of the goal, the nearest and latest first. */
  static List<Predicate> select(List<Predicate> hypotheses, Predicate goal, int reach) {
    List<Predicate> rest = new ArrayList<>(hypotheses);
    Collections.reverse(rest);
    List<Predicate> selected = new ArrayList<>();
    Set<FreeIdentifier> reached = new HashSet<>(List.of(goal.getFreeIdentifiers()));
    for (int step = 0; step < reach; step++) {
      Map<Boolean, List<Predicate>> linked =
          rest.stream()
              .collect(Collectors.partitioningBy(hypothesis -> isLinked(hypothesis, reached)));
      List<Predicate> next = linked.getOrDefault(true, List.of());
      if (next.isEmpty()) {
        break;
      }
      selected.addAll(next);
      rest = linked.getOrDefault(false, List.of());
      next.forEach(hypothesis -> reached.addAll(List.of(hypothesis.getFreeIdentifiers())));
    }
    for (Predicate hypothesis : rest) {
      if (reach == Strategy.ALL || isCheap(hypothesis)) {
        selected.add(hypothesis);
      }
    }
    return selected;
  }

  /** A carrier set is in nearly every formula, so it links only those that are about it. */
  private static boolean isLinked(Predicate hypothesis, Set<FreeIdentifier> reached) {
    boolean onlyCarriers = true;
    for (FreeIdentifier identifier : hypothesis.getFreeIdentifiers()) {
      if (!identifier.isATypeExpression()) {
        onlyCarriers = false;
        if (reached.contains(identifier)) {
          return true;
        }
      }
    }
    return onlyCarriers
        || (hypothesis.getTag() == Formula.KPARTITION
            && hypothesis.getChild(0) instanceof FreeIdentifier whole
            && reached.contains(whole));
  }

  /**
   * Tells whether a hypothesis is a plain fact about elements, which can hardly mislead a solver.
   */
  private static boolean isCheap(Predicate hypothesis) {
    return hypothesis instanceof RelationalPredicate comparison
        && !(comparison.getLeft().getType() instanceof PowerSetType);
  }
}
