package org.viewfront.refinement;

/** A context or a machine: one file of a Rodin project. */
public sealed interface Component permits Context, Machine {
  /** Returns the name by which other components refer to this one. */
  String name();

  /** Returns the comment on the component as a whole, and what Rodin keeps with it. */
  Notes notes();
}
