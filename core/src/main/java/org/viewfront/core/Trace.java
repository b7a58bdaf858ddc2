package org.viewfront.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A counterexample: a run from the initial state to one that breaks a property.
 *
 * @param steps the run
 * @param finalState the registers or variables at its end, by name
 */
public record Trace(List<Step> steps, Map<String, String> finalState) {
  /** Copies the steps and the state, keeping their order. */
  public Trace {
    steps = List.copyOf(steps);
    finalState = Collections.unmodifiableMap(new LinkedHashMap<>(finalState));
  }
}
