package org.viewfront.verifier;

import java.util.Locale;

/** What searches the states. */
public enum Engine {
  /** The built-in search, on a program. It starts at once. */
  NATIVE,
  /** ProB, on an Event-B machine. */
  PROB;

  /** Returns the word that the command line uses, such as {@code prob}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
