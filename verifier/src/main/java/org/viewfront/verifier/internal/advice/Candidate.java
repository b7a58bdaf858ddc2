package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.program.MemoryOrder;

/** A version of the program: an order for each {@link Knob}. */
record Candidate(List<MemoryOrder> orders) {
  Candidate {
    orders = List.copyOf(orders);
  }

  MemoryOrder get(int knob) {
    return orders.get(knob);
  }

  Candidate with(int knob, MemoryOrder order) {
    List<MemoryOrder> changed = new ArrayList<>(orders);
    changed.set(knob, order);
    return new Candidate(changed);
  }

  boolean isAtMost(Candidate other) {
    for (int knob = 0; knob < orders.size(); knob++) {
      if (!Knob.isAtMost(get(knob), other.get(knob))) {
        return false;
      }
    }
    return true;
  }
}
