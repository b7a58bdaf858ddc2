package org.viewfront.outlines;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.viewfront.refinement.Obligation.Status;

/**
 * One thing that must be true for an outline to be a proof, and what became of it.
 *
 * <p>Only the accessors of this type are promised. A later release may add parts, and so change the
 * constructor.
 *
 * @param component the name of the program
 * @param kind which rule asks for it
 * @param name unique in its outline, such as {@code t1 line 8 preserves assert:15 of t2}
 * @param line the line of the assertion to be shown
 * @param goal that assertion, as it is written
 * @param status whether it was shown
 * @param explanation what breaks a refuted obligation, or why an open one is open; otherwise empty
 * @param counterModel for a refuted obligation, the parts of a state in which its hypotheses are
 *     true and from which its goal fails; otherwise empty. No run need reach that state
 */
public record OutlineObligation(
    String component,
    Kind kind,
    String name,
    int line,
    String goal,
    Status status,
    String explanation,
    Map<String, String> counterModel) {
  /** The rules of a proof. Later releases may add more. */
  public enum Kind {
    /** An invariant, or a thread's first assertion, holds in the initial state. */
    INITIAL,
    /** A step establishes its own thread's next assertion. */
    LOCAL,
    /** A step preserves an assertion of another thread. */
    INTERFERENCE,
    /** A step preserves an invariant. */
    INVARIANT,
    /** The final assertions of all threads give an {@code ensure}. */
    FINAL,
    /** A rely is reflexive and transitive, or a guarantee reflexive. */
    WELL_FORMED,
    /** One thread's guarantee implies another's rely. */
    COMPATIBLE,
    /** A step keeps its thread's guarantee. */
    GUARANTEE,
    /** Two instructions prove as much when the later runs first. */
    REORDERING;

    /** Returns the word used in reports, such as {@code local}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the counter-model, keeping its order. */
  public OutlineObligation {
    counterModel = Collections.unmodifiableMap(new LinkedHashMap<>(counterModel));
  }
}
