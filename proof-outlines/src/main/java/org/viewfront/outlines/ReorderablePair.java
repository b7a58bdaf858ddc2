package org.viewfront.outlines;

import org.viewfront.refinement.Obligation.Status;

/**
 * Two instructions of a thread, of which the processor may run the later one first.
 *
 * <p>Only the accessors of this type are promised. A later release may add parts, and so change the
 * constructor.
 *
 * @param earlier the line of the one that stands first
 * @param later the line of the other; in a loop it may belong to the next turn
 * @param status {@code PROVED} if that is harmless, {@code REFUTED} if it interferes with the proof
 * @param explanation why it is harmless, how it interferes, or why that is open
 */
public record ReorderablePair(
    String thread, int earlier, int later, Status status, String explanation) {
  /** Returns {@code harmless}, {@code interfering} or {@code open}. */
  public String finding() {
    return switch (status) {
      case PROVED -> "harmless";
      case REFUTED -> "interfering";
      case OPEN -> "open";
    };
  }
}
