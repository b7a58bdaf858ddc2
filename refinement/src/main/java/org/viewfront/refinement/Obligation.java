package org.viewfront.refinement;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A proof obligation and what became of it.
 *
 * <p>Only the accessors of this type are promised. A later release may add parts, and so change the
 * constructor.
 *
 * @param component the machine or context that it belongs to
 * @param name Rodin's name for it, such as {@code write/inv3/INV}
 * @param goal what must be shown, in Event-B notation
 * @param status whether it was shown
 * @param counterModel for a refuted obligation, values in Event-B notation, by name, that make the
 *     hypotheses true and the goal false; otherwise empty
 * @param reason why an open obligation is open; otherwise the empty string
 */
public record Obligation(
    String component,
    String name,
    String goal,
    Status status,
    Map<String, String> counterModel,
    String reason) {
  /** What became of an obligation. */
  public enum Status {
    /** The goal follows from the hypotheses. */
    PROVED,
    /** It does not, and there is a counter-model. */
    REFUTED,
    /** Neither was shown. */
    OPEN;

    /** Returns the word used in reports, such as {@code proved}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the counter-model, keeping its order. */
  public Obligation {
    counterModel = Collections.unmodifiableMap(new LinkedHashMap<>(counterModel));
  }

  /** Returns the last part of the name, such as {@code INV} or {@code GRD}. */
  public String kind() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  @Override
  public String toString() {
    return component + ": " + name + " " + status;
  }
}
