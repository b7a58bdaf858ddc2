package org.viewfront.program;

import org.viewfront.program.internal.flow.Processors;

/**
 * A multicopy-atomic memory model: there is one memory, and a thread may run an instruction ahead
 * of earlier ones. Implement this to check and prove programs for another processor.
 *
 * <p>Whatever it says, a thread keeps its own meaning. An instruction waits for its operands, and
 * accesses to one location stay in order, except that a load which may pass a store to its location
 * takes that store's value.
 */
public interface Processor {
  /** Returns total store order: only a load passes, and only an earlier store. */
  static Processor tso() {
    return Processors.TSO;
  }

  /** Returns ARMv8: anything passes that no fence, order or branch holds back. */
  static Processor arm() {
    return Processors.ARM;
  }

  /** Returns the name of the model in results. */
  String name();

  /** Tells whether an instruction may run while an earlier one of its thread has not. */
  boolean mayPass(Instruction later, Instruction earlier);
}
