package org.viewfront.refinement.internal.prover.logic;

import org.viewfront.refinement.internal.smt.Term;

/** What an expression stands for, in terms of the solver's logic. */
sealed interface Value permits Value.Scalar, Value.Pair, SetValue {
  /** An integer, a Boolean or an element of a carrier set. */
  record Scalar(Term term) implements Value {}

  /** A maplet. The solver never sees one, only its parts. */
  record Pair(Value left, Value right) implements Value {}

  default Term term() {
    throw new IllegalStateException("not a scalar");
  }

  default Value left() {
    throw new IllegalStateException("not a pair");
  }

  default Value right() {
    throw new IllegalStateException("not a pair");
  }

  default SetValue set() {
    return (SetValue) this;
  }

  static Value of(Term term) {
    return new Scalar(term);
  }

  static Value pair(Value from, Value to) {
    return new Pair(from, to);
  }
}
