package org.viewfront.program.internal.litmus;

import java.util.List;

/** A claim about a final state, before its names are resolved. */
sealed interface Proposition {
  /**
   * A register or a location: {@code thread} is -1 for a location, {@code index} for a whole one.
   */
  record Name(int thread, Token token, int index) {}

  record Truth(boolean value) implements Proposition {}

  /** The name has a value, which the log shows as {@code text}. */
  record Has(Name name, int value, String text) implements Proposition {}

  record Same(Name left, Name right) implements Proposition {}

  record Not(Proposition operand) implements Proposition {}

  /** Two or more operands with one connective between them; an implication has two. */
  record Joined(String connective, List<Proposition> operands) implements Proposition {}
}
