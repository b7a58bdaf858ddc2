package org.viewfront.refinement.internal.smt;

/** What the solver says of a set of formulas. */
public enum Answer {
  SATISFIABLE,
  UNSATISFIABLE,
  /** It gave up or reached its cap. */
  UNKNOWN,
  /** It was stopped, because the budget was spent or it ran far longer than its cap should take. */
  STOPPED
}
