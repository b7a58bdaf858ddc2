package org.viewfront.refinement.internal.checked;

import java.util.List;
import org.eventb.core.ast.ISealedTypeEnvironment;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.Context;

/**
 * A checked context. Its sets, constants and axioms are its own; the rest is in its ancestors.
 *
 * @param accurate whether nothing was left out
 * @param extended the contexts that it extends directly
 * @param ancestors all that it extends, each once and after its own ancestors
 * @param types all sets and constants in scope
 */
public record CheckedContext(
    Context source,
    boolean accurate,
    List<CheckedContext> extended,
    List<CheckedContext> ancestors,
    List<CheckedName> sets,
    List<CheckedName> constants,
    List<CheckedClause<Predicate>> axioms,
    ISealedTypeEnvironment types) {
  public String name() {
    return source.name();
  }

  @Override
  public String toString() {
    return source.toString();
  }
}
