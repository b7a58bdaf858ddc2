package org.viewfront.program.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Origin;

/** A program as it is written: its declarations by kind, each kind in source order. */
public record Tree(
    Optional<String> name,
    Optional<Model> model,
    List<Const> consts,
    List<Param> params,
    List<Variable> variables,
    List<Define> defines,
    List<Proc> procs,
    List<Family> families,
    List<Claim> invariants,
    List<Claim> ensures) {
  /** {@code const name = value}. */
  public record Const(Term.Name name, Term value) {}

  /** {@code from..to}, both included; a single value is both. */
  public record Range(Term from, Term to) {}

  /** {@code param name in {values}}. */
  public record Param(Term.Name name, List<Range> values) {}

  /** Where a variable lives. */
  public enum Storage {
    ATOMIC,
    PLAIN,
    GHOST
  }

  /**
   * A location or a ghost, or an array of them.
   *
   * @param listed whether the initial values are a list, padded with 0, or else one value for all
   */
  public record Variable(
      Term.Name name,
      Storage storage,
      boolean bool,
      Optional<Term> length,
      List<Term> initial,
      boolean listed) {}

  /** {@code define name(parameters) = body}, with the calls in that body. */
  public record Define(
      Term.Name name, List<Term.Name> parameters, Term body, List<Term.Call> calls) {}

  /** A proc. */
  public record Proc(Term.Name name, List<Term.Name> parameters, Body body) {}

  /** A thread, or several copies of one. */
  public record Family(
      Term.Name name,
      Optional<Term> copies,
      List<Statement.Assert> relies,
      List<Statement.Assert> guarantees,
      Body body) {}

  /** The code of a thread or proc, with its closing brace and what it assigns, labels and calls. */
  public record Body(
      Statement code,
      Origin end,
      Set<String> assigned,
      Set<String> labels,
      List<Term.Call> calls) {}

  /** An invariant or an ensure. */
  public record Claim(Term.Name name, Origin origin, Term condition) {}
}
