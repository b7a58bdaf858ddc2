package org.viewfront.refinement.internal.prover;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eventb.core.ast.Predicate;

/** Well-definedness conditions, kept because a machine's obligations share most hypotheses. */
final class WellDefinedness {
  private static final int MOST_KEPT = 20_000;

  private final Map<List<Object>, Predicate> conditions = new ConcurrentHashMap<>();

  Predicate of(Predicate predicate) {
    if (conditions.size() > MOST_KEPT) {
      conditions.clear();
    }
    // Equal formulas may come from different factories, whose products must not be mixed.
    return conditions.computeIfAbsent(
        List.of(predicate, predicate.getFactory()), key -> predicate.getWDPredicate());
  }
}
