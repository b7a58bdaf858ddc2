package org.viewfront.explorer.internal;

import org.viewfront.core.Cut;

/** The cuts that every search words alike. */
public final class Cuts {
  private Cuts() {}

  /** For a search that an {@link ArithmeticException} ended. */
  public static Cut overflow() {
    return new Cut(
        Cut.Reason.BOUND,
        "overflow: a value does not fit in 64 bits, and the search stopped there");
  }
}
