package org.viewfront.explorer.internal.plain;

import java.util.BitSet;
import org.viewfront.program.MemoryOrder;

/**
 * A step in an execution graph. Events are numbered in the order in which they were added, the
 * initial writes first. A step on registers alone is an event too, but is related to no other.
 *
 * @param thread -1 for an initial write
 * @param location -1 for a fence or a local step
 * @param source the write that it reads, or -1
 * @param value what it writes
 * @param sb the events sequenced before it; never changed
 * @param hb the events that happen before it; never changed
 */
public record Event(
    int thread,
    Kind kind,
    int location,
    MemoryOrder order,
    boolean plain,
    int source,
    long value,
    BitSet sb,
    BitSet hb) {
  /** What an event does. */
  public enum Kind {
    LOCAL,
    FENCE,
    READ,
    WRITE,
    UPDATE
  }

  public boolean reads() {
    return kind == Kind.READ || kind == Kind.UPDATE;
  }

  public boolean writes() {
    return kind == Kind.WRITE || kind == Kind.UPDATE;
  }

  public boolean isFence() {
    return kind == Kind.FENCE;
  }

  boolean isSeqCst() {
    return order == MemoryOrder.SEQ_CST;
  }
}
