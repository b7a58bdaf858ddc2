package org.viewfront.prob;

import java.util.Locale;

/** Whether states that differ only in the names of a deferred set's elements count as one. */
public enum Symmetry {
  /** Every state is searched. */
  OFF,
  /**
   * States are merged when one is a permutation of the other. Nothing is lost. This is done for up
   * to 10 deferred elements in all; with more, every state is searched.
   */
  EXACT,
  /**
   * States are merged when a hash that ignores the names is equal. This may merge states that
   * differ, so a violation is real but finding none proves nothing.
   */
  MARKERS;

  /** Returns the word used on the command line, such as {@code markers}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
