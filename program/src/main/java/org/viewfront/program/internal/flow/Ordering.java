package org.viewfront.program.internal.flow;

import org.viewfront.program.MemoryOrder;

/**
 * A memory order, with the span of its word in {@link Source#text()}. Where the word is left out
 * the span is empty and lies at the closing parenthesis; for a plain access, at the access.
 */
public record Ordering(MemoryOrder order, int start, int end) {
  public boolean isWritten() {
    return end > start;
  }
}
