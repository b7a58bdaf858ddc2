package org.viewfront.program.internal.syntax;

import java.util.List;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Origin;

/** An expression as it is written. It may also stand for a thread, a location or an order. */
public sealed interface Term {
  /** Returns the offset that an error about this term points at. */
  int at();

  /** A number, {@code true} or {@code false}. */
  record Literal(int at, long value) implements Term {}

  /** A name, or {@code self}. */
  record Name(int at, String text) implements Term {}

  /** {@code array[index]}. */
  record Element(int at, Name array, Term index) implements Term {}

  /** {@code thread.register}. */
  record RegisterOf(int at, Term thread, Name register) implements Term {}

  /** {@code thread@label}. */
  record LabelOf(int at, Term thread, Name label) implements Term {}

  /** {@code operand'}. */
  record Primed(int at, Term operand) implements Term {}

  /** {@code !operand}. */
  record Not(int at, Term operand) implements Term {}

  /** An operator; unary minus and complement are subtractions. */
  record Binary(int at, Operator operator, Term left, Term right) implements Term {}

  /** {@code condition ? then : otherwise}. */
  record Choice(int at, Term condition, Term then, Term otherwise) implements Term {}

  /** {@code forall} or {@code exists}. */
  record Quantified(int at, boolean universal, Name variable, Term body) implements Term {}

  /** A use of a define, a proc or an assertion about memory. */
  record Call(int at, String name, List<Term> arguments) implements Term {}

  /** {@code target.operation(arguments)}, whose closing parenthesis is at {@code close}. */
  record Access(int at, Origin origin, Term target, Name operation, List<Term> arguments, int close)
      implements Term {}
}
