package org.viewfront.refinement.internal.smt;

import java.util.List;

/**
 * An uninterpreted function, predicate or constant. Each one is equal only to itself, and must
 * always be applied to arguments of the same sorts.
 */
public final class Symbol {
  private final Sort result;

  /** Makes a new symbol whose applications have the given sort. */
  public Symbol(Sort result) {
    this.result = result;
  }

  public Term apply(List<Term> arguments) {
    return new Term(Term.Op.APPLY, result, this, arguments);
  }

  public Term apply(Term... arguments) {
    return apply(List.of(arguments));
  }
}
