package org.viewfront.refinement.internal.smt;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable first-order term or formula, made by {@link Terms} and {@link Quantifiers}. Formulas
 * are kept in negation normal form. Hash codes differ from run to run, so whatever is iterated must
 * be a linked collection.
 */
public final class Term {
  /** The operators. The arguments of a quantifier are its variables and then its body. */
  public enum Op {
    TRUE,
    FALSE,
    NUMBER,
    VARIABLE,
    APPLY,
    NOT,
    AND,
    OR,
    /** Two formulas that say the same. The solver is told both, and so it is of the negation. */
    ALIKE,
    EQUAL,
    IF,
    AT_MOST,
    PLUS,
    MINUS,
    TIMES,
    DIV,
    MOD,
    FORALL,
    EXISTS
  }

  private final Op op;
  private final Sort sort;
  private final @Nullable Object label;
  private final List<Term> arguments;
  private final int hash;
  private final int size;
  private final Set<Term> variables;
  private @Nullable Term negation;

  Term(Op op, Sort sort, @Nullable Object label, List<Term> arguments) {
    this.op = op;
    this.sort = sort;
    this.label = label;
    this.arguments = List.copyOf(arguments);
    this.hash = (op.hashCode() * 31 + Objects.hashCode(label)) * 1_000_003 + arguments.hashCode();
    long nodes = 1;
    for (Term argument : arguments) {
      nodes += argument.size;
    }
    this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
    this.variables = op == Op.VARIABLE ? Set.of(this) : freeIn(op, arguments);
  }

  private static Set<Term> freeIn(Op op, List<Term> arguments) {
    Set<Term> free = Set.of();
    boolean shared = true;
    for (Term argument : arguments) {
      if (free.isEmpty()) {
        free = argument.variables;
      } else if (!argument.isClosed() && !free.containsAll(argument.variables)) {
        free = shared ? new LinkedHashSet<>(free) : free;
        shared = false;
        free.addAll(argument.variables);
      }
    }
    if (op == Op.FORALL || op == Op.EXISTS) {
      free = new LinkedHashSet<>(free);
      arguments.subList(0, arguments.size() - 1).forEach(free::remove);
    }
    return free;
  }

  public Op op() {
    return op;
  }

  public Sort sort() {
    return sort;
  }

  public List<Term> arguments() {
    return arguments;
  }

  public Term argument(int index) {
    return arguments.get(index);
  }

  /** Returns the free variables, in the order in which they first occur. */
  public Set<Term> variables() {
    return Collections.unmodifiableSet(variables);
  }

  public boolean mentions(Term variable) {
    return variables.contains(variable);
  }

  /** Returns how many nodes the term has when written out, or the largest int if that is more. */
  public int size() {
    return size;
  }

  public boolean isClosed() {
    return variables.isEmpty();
  }

  public boolean is(Op other) {
    return op == other;
  }

  /** Returns the value of a {@link Op#NUMBER}. */
  public BigInteger number() {
    return (BigInteger) label();
  }

  boolean isQuantifier() {
    return op == Op.FORALL || op == Op.EXISTS;
  }

  List<Term> bound() {
    return arguments.subList(0, arguments.size() - 1);
  }

  Term body() {
    return arguments.get(arguments.size() - 1);
  }

  Object label() {
    return label == null ? op : label;
  }

  @Nullable Term knownNegation() {
    return negation;
  }

  void rememberNegation(Term negated) {
    negation = negated;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Term that
            && hash == that.hash
            && op == that.op
            && sort.equals(that.sort)
            && Objects.equals(label, that.label)
            && arguments.equals(that.arguments));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
