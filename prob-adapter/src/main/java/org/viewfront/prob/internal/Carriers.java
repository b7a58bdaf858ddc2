package org.viewfront.prob.internal;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedName;

/** What a caller that chooses among machines needs to know of their sets. */
public final class Carriers {
  private Carriers() {}

  /**
   * Whether a refinement's axioms fix the size of a carrier set that its abstraction leaves open.
   */
  public static boolean instantiates(CheckedMachine refinement, CheckedMachine abstraction) {
    Set<String> open = open(refinement);
    return !open.containsAll(open(abstraction));
  }

  /** Whether a machine sees a carrier set or constant of this name. */
  public static boolean sees(CheckedMachine machine, String name) {
    Axioms axioms = new Axioms(machine);
    return Stream.concat(axioms.sets().stream(), axioms.constants().stream())
        .anyMatch(each -> each.name().equals(name));
  }

  private static Set<String> open(CheckedMachine machine) {
    Axioms axioms = new Axioms(machine);
    Sizes sizes = new Sizes(axioms, machine, Map.of());
    return axioms.sets().stream()
        .map(CheckedName::name)
        .filter(set -> !sizes.isFixed(set))
        .collect(Collectors.toSet());
  }
}
