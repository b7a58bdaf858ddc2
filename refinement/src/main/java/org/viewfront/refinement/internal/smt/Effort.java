package org.viewfront.refinement.internal.smt;

/**
 * How hard and in which way the solver tries.
 *
 * @param steps the cap in Z3's own count of work, which unlike time is the same on every run
 * @param instantiation how quantifiers are instantiated
 * @param seed varies the solver's arbitrary choices
 */
public record Effort(int steps, Instantiation instantiation, int seed) {
  /** The ways to find instances of a quantifier. */
  public enum Instantiation {
    /** From terms that match its patterns: fast, but it never finds a model. */
    MATCHING,
    /** From candidate models that it fails in. */
    MODELS,
    /** In both ways. */
    BOTH
  }

  /** Rejects a cap that Z3 would read as no cap. */
  public Effort {
    if (steps < 1) {
      throw new IllegalArgumentException("the cap must be at least 1, not " + steps);
    }
  }

  /** Returns the same effort with a cap no higher than the given one. */
  public Effort atMost(long most) {
    return new Effort((int) Math.min(steps, most), instantiation, seed);
  }

  public static Effort of(int steps) {
    return new Effort(steps, Instantiation.BOTH, 0);
  }
}
