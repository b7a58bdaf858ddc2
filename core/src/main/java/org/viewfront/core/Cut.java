package org.viewfront.core;

import java.util.Locale;

/**
 * Something that kept a search or a proof from being complete.
 *
 * @param reason the kind of cut
 * @param detail a sentence for the user: what was covered, and what would go further
 */
public record Cut(Reason reason, String detail) {
  /** The kinds of cut. */
  public enum Reason {
    /** A finite bound stood in for something unbounded, or the search stopped early. */
    BOUND,
    /** Time ran out. */
    TIMEOUT,
    /** Memory ran out. */
    MEMORY,
    /** A reduction may have merged states that differ. */
    APPROXIMATE,
    /** A proof obligation was not proved. */
    UNPROVED,
    /** The caller cancelled the work. */
    CANCELLED;

    /** Returns the word used in reports, such as {@code bound}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
