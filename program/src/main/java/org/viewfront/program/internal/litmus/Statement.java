package org.viewfront.program.internal.litmus;

import java.util.List;
import org.viewfront.program.internal.flow.Origin;

/** A statement of C. Declarations have become assignments. */
sealed interface Statement {
  Statement NOTHING = new Block(List.of());

  record Block(List<Statement> statements) implements Statement {}

  record Evaluate(Origin origin, Term term) implements Statement {}

  record If(Origin origin, Term condition, Statement then, Statement otherwise)
      implements Statement {}

  /** Any of the three loops; {@code step} is what a {@code continue} leads to. */
  record Loop(Origin origin, Term condition, boolean testsFirst, Statement body, Statement step)
      implements Statement {}

  /** {@code break}, {@code continue} or {@code return}. */
  record Jump(Origin origin, Token word) implements Statement {}
}
