package org.viewfront.prob.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.internal.checked.CheckedClause;
import org.viewfront.refinement.internal.checked.CheckedMachine;

/** An invariant or theorem, under a name that no other in the refinement chain has. */
record Invariant(String name, Predicate predicate) {
  /** Those of the machine's abstractions, then its own. */
  static List<Invariant> of(CheckedMachine machine) {
    Map<String, Long> uses =
        Stream.concat(machine.abstractInvariants().stream(), machine.invariants().stream())
            .collect(Collectors.groupingBy(CheckedClause::label, Collectors.counting()));
    List<Invariant> all = new ArrayList<>();
    for (CheckedClause<Predicate> clause : machine.abstractInvariants()) {
      boolean shared = uses.getOrDefault(clause.label(), 0L) > 1;
      String prefix = shared ? clause.owner().component().name() + "/" : "";
      all.add(new Invariant(prefix + clause.label(), clause.formula()));
    }
    machine.invariants().forEach(own -> all.add(new Invariant(own.label(), own.formula())));
    return all;
  }
}
