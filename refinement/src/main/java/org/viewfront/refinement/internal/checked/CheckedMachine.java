package org.viewfront.refinement.internal.checked;

import java.util.List;
import java.util.Optional;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.ISealedTypeEnvironment;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.Machine;

/**
 * A checked machine.
 *
 * @param accurate whether nothing outside the surviving events was left out
 * @param seen the contexts that it sees directly
 * @param contexts all contexts in scope, the abstraction's too, each once and after its ancestors
 * @param variables those of all its abstractions, then its new ones
 * @param abstractInvariants those of all its abstractions, the most abstract first
 * @param invariants its own invariants and theorems
 * @param types all sets, constants and variables, disappeared ones too
 */
public record CheckedMachine(
    Machine source,
    boolean accurate,
    Optional<CheckedMachine> abstraction,
    List<CheckedContext> seen,
    List<CheckedContext> contexts,
    List<CheckedVariable> variables,
    List<CheckedClause<Predicate>> abstractInvariants,
    List<CheckedClause<Predicate>> invariants,
    List<CheckedClause<Expression>> variants,
    List<CheckedEvent> events,
    ISealedTypeEnvironment types) {
  public String name() {
    return source.name();
  }

  public Optional<CheckedEvent> event(String name) {
    return events.stream().filter(event -> event.name().equals(name)).findFirst();
  }

  /** The variables that make up this machine's state. */
  public List<CheckedName> concreteVariables() {
    return variables.stream()
        .filter(CheckedVariable::isConcrete)
        .map(CheckedVariable::declaration)
        .toList();
  }

  @Override
  public String toString() {
    return source.toString();
  }
}
