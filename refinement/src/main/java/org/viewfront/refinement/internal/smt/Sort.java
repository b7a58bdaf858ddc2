package org.viewfront.refinement.internal.smt;

/** A sort of the solver's logic. Each one is equal only to itself. */
public final class Sort {
  public static final Sort BOOL = new Sort();
  public static final Sort INT = new Sort();
  public static final Sort REAL = new Sort();

  private Sort() {}

  /** Returns a new sort of which nothing is known but that it is not empty. */
  public static Sort uninterpreted() {
    return new Sort();
  }
}
