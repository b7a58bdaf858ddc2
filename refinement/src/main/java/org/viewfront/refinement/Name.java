package org.viewfront.refinement;

/**
 * An element that is just a name: it declares a set, constant, variable or parameter, or points to
 * the component or event that is extended, seen or refined.
 *
 * @param text the name
 * @param notes its comment and what Rodin keeps with it
 */
public record Name(String text, Notes notes) {
  /** Returns a name without notes. */
  public static Name of(String text) {
    return new Name(text, Notes.NONE);
  }

  @Override
  public String toString() {
    return text;
  }
}
