package org.viewfront.explorer.internal;

/** A way through the states of a program. */
public interface Search {
  /**
   * Searches until {@link Findings#isDecided} or every state is covered. Whatever else ends it, or
   * makes it leave a state out, is recorded as a cut.
   */
  void run(Task task, Findings findings);
}
