package org.viewfront.refinement.internal.prover.values;

/** A formula is ill-defined, or its value cannot be found by looking at finitely many cases. */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Undecided(String why) {
    super(why, null, false, false);
  }
}
