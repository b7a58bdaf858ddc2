package org.viewfront.refinement;

import org.viewfront.refinement.internal.notation.Ascii;

/**
 * A labelled formula: an axiom, invariant, variant, guard, witness or action.
 *
 * @param label its label; for a witness, the parameter or primed variable that it is for
 * @param text the formula in Unicode, exactly as given, whether or not it parses
 * @param theorem whether an axiom, invariant or guard is claimed to follow from those before it
 * @param notes its comment and what Rodin keeps with it
 */
public record Clause(String label, String text, boolean theorem, Notes notes) {
  static Clause of(String label, String text) {
    return new Clause(label, Ascii.toUnicode(text), false, Notes.NONE);
  }

  static Clause theorem(String label, String text) {
    return new Clause(label, Ascii.toUnicode(text), true, Notes.NONE);
  }

  Clause withLabel(String other) {
    return new Clause(other, text, theorem, notes);
  }

  @Override
  public String toString() {
    return (theorem ? "theorem @" : "@") + label + " " + text;
  }
}
