package org.viewfront.program.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Origin;

/** A statement as it is written. The origin of a compound statement is its test. */
public sealed interface Statement {
  /** Statements in sequence. */
  record Block(List<Statement> statements) implements Statement {}

  /** {@code label: statement}. */
  record Labelled(String label, Statement statement) implements Statement {}

  /** {@code target = value}, or {@code target += value} and the like. */
  record Assign(Origin origin, Term target, Optional<Operator> operator, Term value)
      implements Statement {}

  /** {@code local name = value with updates}; the name lasts to the end of the block or loop. */
  record Local(Origin origin, Term.Name name, Term value, List<Assign> updates)
      implements Statement {}

  /** An access or a call whose value is not wanted. */
  record Evaluate(Origin origin, Term term) implements Statement {}

  /** {@code statement with updates}. */
  record With(Statement statement, List<Assign> updates) implements Statement {}

  /** {@code skip}. */
  record Skip(Origin origin) implements Statement {}

  /** {@code fence(order)}, whose closing parenthesis is at {@code close}. */
  record Fence(Origin origin, Optional<Term> order, int close) implements Statement {}

  /** {@code cfence}. */
  record ControlFence(Origin origin) implements Statement {}

  /** An assert; also a loop's invariant, a rely or a guarantee. */
  record Assert(Origin origin, Term condition) implements Statement {}

  /** A condition of code. */
  record Test(Origin origin, Term condition) {}

  /** An {@code if} or {@code else if}, with its body. */
  record Arm(Test test, Statement body) {}

  /** A chain of {@code if} and {@code else if}. */
  record If(List<Arm> arms, Statement otherwise) implements Statement {}

  /** A {@code while}, {@code do} or {@code for}; only the last has a start and an advance. */
  record Loop(
      List<Statement> start,
      boolean testsFirst,
      Test test,
      List<Assert> invariants,
      Statement body,
      List<Statement> advance)
      implements Statement {}

  /** {@code break}, or else {@code continue}. */
  record Jump(Origin origin, boolean leavesLoop) implements Statement {}

  /** {@code return}. */
  record Return(Origin origin, Optional<Term> value) implements Statement {}
}
