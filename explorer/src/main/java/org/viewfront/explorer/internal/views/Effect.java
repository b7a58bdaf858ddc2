package org.viewfront.explorer.internal.views;

import java.util.List;
import org.viewfront.program.internal.flow.Assignment;

/** Assignments that happen at once. */
final class Effect {
  private final int[] slots;
  private final Term[] values;

  Effect(List<Assignment> assignments, Layout layout) {
    slots = new int[assignments.size()];
    values = new Term[slots.length];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = layout.slot(assignments.get(i).target());
      values[i] = Term.of(assignments.get(i).value(), layout);
    }
  }

  /** Writes the new values into an array other than the state's own. */
  void apply(State before, long read, long[] variables) {
    for (int i = 0; i < slots.length; i++) {
      variables[slots[i]] = values[i].value(before, read);
    }
  }
}
