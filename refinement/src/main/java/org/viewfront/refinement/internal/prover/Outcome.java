package org.viewfront.refinement.internal.prover;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the prover found out about a sequent. */
public sealed interface Outcome {
  /** The goal follows from the hypotheses. */
  record Proved() implements Outcome {}

  /**
   * The goal does not follow.
   *
   * @param counterModel values in Event-B notation, carrier sets first, that make every hypothesis
   *     true and the goal false
   */
  record Refuted(Map<String, String> counterModel) implements Outcome {
    /** Copies the model, keeping its order. */
    public Refuted {
      counterModel = Collections.unmodifiableMap(new LinkedHashMap<>(counterModel));
    }
  }

  /**
   * Neither a proof nor a counter-model was found.
   *
   * @param why what stopped the search, for the user
   */
  record Open(String why) implements Outcome {}
}
