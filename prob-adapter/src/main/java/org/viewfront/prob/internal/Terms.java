package org.viewfront.prob.internal;

import de.prob.prolog.term.CompoundPrologTerm;
import de.prob.prolog.term.IntegerPrologTerm;
import de.prob.prolog.term.ListPrologTerm;
import de.prob.prolog.term.PrologTerm;
import de.prob.prolog.term.VariablePrologTerm;
import java.util.List;
import java.util.stream.Stream;

/** Short ways to build and read the Prolog terms that ProB speaks. */
final class Terms {
  private Terms() {}

  static PrologTerm atom(String name) {
    return new CompoundPrologTerm(name);
  }

  static PrologTerm number(long value) {
    return new IntegerPrologTerm(value);
  }

  static PrologTerm variable(String name) {
    return new VariablePrologTerm(name);
  }

  static PrologTerm term(String functor, PrologTerm... arguments) {
    return new CompoundPrologTerm(functor, arguments);
  }

  static PrologTerm list(PrologTerm... elements) {
    return new ListPrologTerm(elements);
  }

  static PrologTerm list(Stream<PrologTerm> elements) {
    return list(elements.toArray(PrologTerm[]::new));
  }

  /** A node of ProB's syntax tree, whose first argument is its place in the source. */
  static PrologTerm node(String functor, PrologTerm... children) {
    return term(
        functor,
        Stream.concat(Stream.of(atom("none")), Stream.of(children)).toArray(PrologTerm[]::new));
  }

  static List<PrologTerm> elements(PrologTerm list) {
    return List.copyOf((ListPrologTerm) list);
  }
}
