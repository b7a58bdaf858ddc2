package org.viewfront.program.internal.flow;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A resolved expression: pure, total and integer-valued, with no access, define or proc left in it.
 *
 * <p>Code uses only constants, variables, params and operators; the rest occurs in assertions.
 * There is no unary minus or complement: they are {@code 0 - e} and {@code -1 - e}. Build
 * expressions with {@link Exprs}, which folds constants, and print them with {@link Printer}.
 *
 * <p>The commonest forms spell out equals and hashCode: linking the generated ones takes longer
 * than checking a small program.
 */
public sealed interface Expr {
  /** An integer. */
  record Constant(long value) implements Expr {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Constant that && value == that.value;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(value);
    }
  }

  /** What can be assigned. */
  sealed interface Variable extends Expr {
    String name();
  }

  /**
   * A thread's register, 0 at first.
   *
   * @param temporary made by the reader, named {@code $1}, {@code $2} and so on, never mentioned by
   *     another thread, and 0 whenever it is dead between steps
   */
  record Register(int thread, int index, String name, boolean temporary) implements Variable {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Register that
          && thread == that.thread
          && index == that.index
          && name.equals(that.name)
          && temporary == that.temporary;
    }

    @Override
    public int hashCode() {
      return 31 * thread + index;
    }
  }

  /** An auxiliary variable, shared by all threads and outside the memory model. */
  record Ghost(int index, String name) implements Variable {}

  /** A value that is fixed during a run. */
  record Param(int index, String name) implements Expr {}

  /** A quantifier's variable. Nested quantifiers differ in {@code id}, if not in name. */
  record Bound(int id, String name) implements Expr {}

  /** The value that the access of a {@link Transition} reads; it occurs nowhere else. */
  record ValueRead() implements Expr {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ValueRead;
    }

    @Override
    public int hashCode() {
      return -1;
    }
  }

  /** 1 if the operand is 0, else 0. */
  record Not(Expr operand) implements Expr {}

  /** An operator with its operands. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Binary that
          && operator == that.operator
          && left.equals(that.left)
          && right.equals(that.right);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * operator.symbol().hashCode() + left.hashCode()) + right.hashCode();
    }
  }

  /** {@code condition ? then : otherwise}. */
  record Choice(Expr condition, Expr then, Expr otherwise) implements Expr {}

  /** {@code forall} or {@code exists}, over all integers. */
  record Quantified(boolean universal, Bound variable, Expr body) implements Expr {}

  /** {@code thread@label}: the thread rests at a node with this label. */
  record At(int thread, String label) implements Expr {}

  /** The value of a location's last write. */
  record Last(Address address) implements Expr {}

  /**
   * In a rely or guarantee, the value afterwards of a {@link Variable} or a {@link Last}. The index
   * of an address is not primed with it.
   */
  record Primed(Expr operand) implements Expr {}

  /**
   * One of the ten assertions about memory.
   *
   * @param thread the observer, or -1 if the kind has none
   * @param addresses the locations in the order written: two for {@code conditional}, else one
   * @param values the values in the order written: two for {@code conditional}, {@code precedes}
   *     and {@code always_precedes}, else one
   */
  record Memory(Kind kind, int thread, List<Address> addresses, List<Expr> values) implements Expr {
    /** Which assertion it is. */
    public enum Kind {
      POSSIBLE("txn"),
      DEFINITE("txn"),
      CONDITIONAL("txnxn"),
      ENCOUNTERED("txn"),
      COVERED("xn"),
      INITIAL("xn"),
      UNWRITTEN("xn"),
      AT_MOST_ONCE("xn"),
      PRECEDES("xnn"),
      ALWAYS_PRECEDES("xnn");

      private final String signature;

      Kind(String signature) {
        this.signature = signature;
      }

      /** A letter per argument: {@code t} a thread, {@code x} a location, {@code n} a value. */
      public String signature() {
        return signature;
      }

      public String word() {
        return name().toLowerCase(Locale.ROOT);
      }
    }
  }
}
