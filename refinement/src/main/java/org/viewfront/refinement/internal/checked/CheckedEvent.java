package org.viewfront.refinement.internal.checked;

import java.util.List;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.ISealedTypeEnvironment;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.Event;

/**
 * A checked event. If it is extended, inherited parameters, guards and actions come first.
 *
 * @param accurate whether nothing was left out, added or demoted
 * @param convergence the source's, or ordinary if that could not stand
 * @param refined the abstract events; for an initialisation, the abstract initialisation
 * @param witnesses one for everything that needs one, {@code ⊤} where the source has none
 * @param types the machine's, its variables primed, and the concrete and abstract parameters
 */
public record CheckedEvent(
    Event source,
    boolean accurate,
    Event.Convergence convergence,
    List<CheckedEvent> refined,
    List<CheckedName> parameters,
    List<CheckedClause<Predicate>> guards,
    List<CheckedClause<Predicate>> witnesses,
    List<CheckedClause<Assignment>> actions,
    ISealedTypeEnvironment types) {
  public String name() {
    return source.name();
  }

  public boolean isInitialisation() {
    return name().equals(Event.INITIALISATION);
  }

  public boolean isExtended() {
    return source.isExtended() && !refined.isEmpty();
  }

  @Override
  public String toString() {
    return source.toString();
  }
}
