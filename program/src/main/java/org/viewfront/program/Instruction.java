package org.viewfront.program;

/**
 * An instruction, as much of it as a {@link Processor} needs to know.
 *
 * @param order relaxed for a plain access, a branch and a control fence
 */
public record Instruction(Kind kind, MemoryOrder order) {
  /** What an instruction does. Steps on registers alone are never in anything's way. */
  public enum Kind {
    /** Reads memory. A step whose assert looks at shared state counts as a relaxed load. */
    LOAD,
    /** Writes memory. */
    STORE,
    /** Reads and writes in one step. */
    UPDATE,
    /** A memory fence. */
    FENCE,
    /** {@code cfence}. */
    CONTROL_FENCE,
    /** A branch whose condition is not yet known. It is only ever the earlier of two. */
    BRANCH
  }

  /** Tells whether it is a load or an update. */
  public boolean reads() {
    return kind == Kind.LOAD || kind == Kind.UPDATE;
  }

  /** Tells whether it is a store or an update. */
  public boolean writes() {
    return kind == Kind.STORE || kind == Kind.UPDATE;
  }
}
