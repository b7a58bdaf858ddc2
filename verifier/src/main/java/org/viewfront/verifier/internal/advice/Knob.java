package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.program.MemoryOrder;

/**
 * One thing in a program's text that advice may set. A fence that is relaxed is no fence.
 *
 * @param start with {@code end}, the order's word; empty where it is left out
 * @param call for an order that is left out of a litmus test, the end of the function's name; for a
 *     fence, the start of its statement
 * @param given what the text says
 * @param options what it may be, each after all that are weaker
 */
record Knob(
    Kind kind,
    int start,
    int end,
    int call,
    int line,
    String statement,
    MemoryOrder given,
    List<MemoryOrder> options) {

  enum Kind {
    ORDER,
    /** The failure order of a compare-exchange. */
    FAILURE,
    FENCE,
    CONTROL_FENCE,
    /** A place for a new fence. */
    SLOT
  }

  static boolean isAtMost(MemoryOrder weak, MemoryOrder strong) {
    return weak == strong
        || weak == MemoryOrder.RELAXED
        || strong == MemoryOrder.SEQ_CST
        || (strong == MemoryOrder.ACQ_REL && weak != MemoryOrder.SEQ_CST);
  }

  boolean isFence() {
    return kind != Kind.ORDER && kind != Kind.FAILURE;
  }

  boolean isWritten() {
    return end > start;
  }

  MemoryOrder strongest() {
    return options.get(options.size() - 1);
  }

  /** The costs that docs/advice.md states. The last unit breaks ties in favour of the text. */
  int cost(MemoryOrder order) {
    int strength =
        switch (order) {
          case RELAXED -> 0;
          case ACQUIRE, RELEASE -> 1;
          case ACQ_REL -> 2;
          case SEQ_CST -> 5;
        };
    int fence = isFence() && order != MemoryOrder.RELAXED ? 100 : 0;
    return 1000 * ((kind == Kind.CONTROL_FENCE ? 0 : strength) + fence) + (order == given ? 0 : 1);
  }

  /** The options that are weaker than an order, with none in between. */
  List<MemoryOrder> directlyBelow(MemoryOrder order) {
    List<MemoryOrder> below = new ArrayList<>();
    for (MemoryOrder option : options) {
      if (option != order && isAtMost(option, order)) {
        below.removeIf(weaker -> isAtMost(weaker, option));
        below.add(option);
      }
    }
    return below;
  }

  Knob limitedTo(List<MemoryOrder> allowed) {
    List<MemoryOrder> both = options.stream().filter(allowed::contains).toList();
    return new Knob(kind, start, end, call, line, statement, given, both);
  }
}
