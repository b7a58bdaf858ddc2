package org.viewfront.prob.internal;

import org.viewfront.core.Cut;

/**
 * Ends a search at once: time or memory ran out, or it was cancelled. ProB cannot be used again.
 */
final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Cut.Reason reason;
  private final String detail;

  Stopped(Cut cut) {
    super(cut.detail(), null, false, false);
    this.reason = cut.reason();
    this.detail = cut.detail();
  }

  static Stopped cancelled() {
    return new Stopped(new Cut(Cut.Reason.CANCELLED, "the work was cancelled"));
  }

  Cut cut() {
    return new Cut(reason, detail);
  }
}
