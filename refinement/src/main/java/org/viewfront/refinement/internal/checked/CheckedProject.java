package org.viewfront.refinement.internal.checked;

import java.util.List;
import java.util.Optional;
import org.eventb.core.ast.FormulaFactory;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Project;

/**
 * A checked project. Each component comes after those that it builds on.
 *
 * @param factory the mathematical language of all its formulas
 * @param problems those about theories, then those from reading and from the static check
 */
public record CheckedProject(
    Project source,
    FormulaFactory factory,
    List<CheckedContext> contexts,
    List<CheckedMachine> machines,
    List<Problem> problems) {
  public Optional<CheckedContext> context(String name) {
    return contexts.stream().filter(context -> context.name().equals(name)).findFirst();
  }

  public Optional<CheckedMachine> machine(String name) {
    return machines.stream().filter(machine -> machine.name().equals(name)).findFirst();
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }
}
