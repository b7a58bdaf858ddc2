package org.viewfront.outlines.internal;

import java.util.Map;
import org.viewfront.refinement.Obligation.Status;

/** What became of a triple; the parts are those of an obligation. */
record Outcome(Status status, String explanation, Map<String, String> counterModel) {
  static final Outcome PROVED = new Outcome(Status.PROVED, "", Map.of());

  static Outcome open(String reason) {
    return new Outcome(Status.OPEN, reason, Map.of());
  }
}
