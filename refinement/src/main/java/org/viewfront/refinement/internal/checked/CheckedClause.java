package org.viewfront.refinement.internal.checked;

import java.util.Optional;
import org.eventb.core.ast.Formula;
import org.viewfront.refinement.Clause;

/**
 * A typed, labelled formula.
 *
 * @param source empty for what the checker adds: a default witness or initialisation
 */
public record CheckedClause<F extends Formula<F>>(
    String label, F formula, boolean theorem, Owner owner, Optional<Clause> source) {}
