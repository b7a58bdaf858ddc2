package org.viewfront.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One step of a {@link Trace}. */
public sealed interface Step {
  /**
   * A step of a program's thread.
   *
   * @param thread its name, such as {@code t1} or {@code worker[0]}
   * @param line the line of the statement
   * @param text the access or statement as it is written
   * @param effect what happened, such as {@code reads 0 from the initial write}; may be empty
   */
  record OfThread(String thread, int line, String text, String effect) implements Step {}

  /**
   * An event of an Event-B machine.
   *
   * @param event its label
   * @param parameters the value of each parameter in Event-B notation, in the event's order
   */
  record OfEvent(String event, Map<String, String> parameters) implements Step {
    /** Copies the parameters, keeping their order. */
    public OfEvent {
      parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }
  }
}
