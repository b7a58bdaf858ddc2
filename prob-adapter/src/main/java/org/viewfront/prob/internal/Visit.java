package org.viewfront.prob.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.prob.internal.Animator.Transition;
import org.viewfront.refinement.internal.checked.CheckedEvent;
import org.viewfront.refinement.internal.checked.CheckedName;

/**
 * A state, and the way by which the search first came to it.
 *
 * <p>Under symmetry ProB keeps the first state of each class as it was computed, so this way is a
 * real run with consistent names, which an arbitrary path through ProB's graph is not.
 *
 * @param arrival the last step; for the root, one that leads there from nowhere
 */
record Visit(@Nullable Visit previous, Transition arrival) {
  static final Visit ROOT = new Visit(null, new Transition("", "", Animator.ROOT));

  String state() {
    return arrival.target();
  }

  boolean isRoot() {
    return previous == null;
  }

  /** Whether the variables have values, not only the constants. */
  boolean isInitialised() {
    return previous != null && !previous.isRoot();
  }

  /** The run to here. Constants are shown too if they could have been otherwise. */
  Trace trace(Plan plan, Animator animator) {
    Deque<Step> steps = new ArrayDeque<>();
    for (Visit at = this; at != null && at.isInitialised(); at = at.previous) {
      steps.addFirst(at.step(plan, animator));
    }
    List<String> names = new ArrayList<>();
    if (isInitialised()) {
      plan.machine().variables().forEach(variable -> names.add(variable.name()));
    }
    if (!isRoot() && !plan.oneSetUp()) {
      plan.machine().contexts().forEach(c -> c.constants().forEach(k -> names.add(k.name())));
    }
    Map<String, String> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, Values.inEventB(animator.value(state(), name))));
    return new Trace(List.copyOf(steps), values);
  }

  private Step step(Plan plan, Animator animator) {
    String event = EventFault.label(arrival.event());
    List<CheckedName> parameters =
        plan.machine().event(event).map(CheckedEvent::parameters).orElse(List.of());
    List<String> arguments = parameters.isEmpty() ? List.of() : animator.arguments(arrival);
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      values.put(parameters.get(i).name(), Values.inEventB(arguments.get(i)));
    }
    return new Step.OfEvent(event, values);
  }
}
