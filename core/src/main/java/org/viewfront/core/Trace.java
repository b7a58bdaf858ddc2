package org.viewfront.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A counterexample: a run from the initial state to one that breaks a property.
 *
 * <p>Only the accessors of this type are promised. A later release may add parts, and so change the
 * constructor.
 *
 * @param steps the run
 * @param finalState the registers or variables at its end, by name
 * @param graph what the steps did to memory; absent for an Event-B project, and for a program under
 *     a memory of the user's own
 */
public record Trace(
    List<Step> steps, Map<String, String> finalState, Optional<ExecutionGraph> graph) {
  /** Copies the steps and the state, keeping their order. A graph has an event for each step. */
  public Trace {
    steps = List.copyOf(steps);
    finalState = Collections.unmodifiableMap(new LinkedHashMap<>(finalState));
    if (graph.isPresent()
        && (graph.get().events().size() != steps.size()
            || !steps.stream().allMatch(Step.OfThread.class::isInstance))) {
      throw new IllegalArgumentException("a graph needs steps of threads, and one event for each");
    }
  }

  /** A trace without a graph. */
  public Trace(List<Step> steps, Map<String, String> finalState) {
    this(steps, finalState, Optional.empty());
  }
}
