package org.viewfront.core;

import java.util.Locale;

/** An answer, from the best news to the worst. */
public enum Verdict {
  /** Proved, or every state was searched. */
  HOLDS,
  /** No violation was found, but a {@link Cut} kept the work from being complete. */
  UNKNOWN,
  /** There is a counterexample. */
  VIOLATED,
  /** Part of the input is faulty, so whatever was found is about the rest only. */
  ERROR;

  /** Returns the verdict on two claims taken together: the worse of the two. */
  public Verdict and(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns the word used in reports, such as {@code holds}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
