package org.viewfront.core;

import java.util.Optional;

/**
 * What a search found out about one property.
 *
 * <p>Only the accessors of this type are promised. A later release may add parts, and so change the
 * constructor.
 *
 * @param name the property's name
 * @param verdict {@code HOLDS}, {@code UNKNOWN} or {@code VIOLATED}
 * @param counterexample present exactly when the property is violated
 */
public record PropertyResult(String name, Verdict verdict, Optional<Trace> counterexample) {
  /** Checks that a violation, and nothing else, has a counterexample. */
  public PropertyResult {
    if (counterexample.isPresent() != (verdict == Verdict.VIOLATED)) {
      throw new IllegalArgumentException(
          name + ": only a violation has a counterexample, and it always has one");
    }
  }

  /** Returns the result for a property that this trace breaks. */
  public static PropertyResult violated(String name, Trace counterexample) {
    return new PropertyResult(name, Verdict.VIOLATED, Optional.of(counterexample));
  }

  /** Returns the result for a property that no searched state breaks: it holds if they were all. */
  public static PropertyResult unbroken(String name, boolean searchWasComplete) {
    return new PropertyResult(
        name, searchWasComplete ? Verdict.HOLDS : Verdict.UNKNOWN, Optional.empty());
  }
}
