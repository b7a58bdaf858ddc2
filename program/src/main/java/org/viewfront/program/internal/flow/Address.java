package org.viewfront.program.internal.flow;

/**
 * A location, as an element of an array; a scalar is an array of length 1.
 *
 * <p>The index is in range wherever the address matters: code has branched to a fault before, and
 * an assertion has a conjunct that says so. A constant index is always in range.
 *
 * @param array the declared name
 * @param first the number of the array's first location
 */
public record Address(String array, int first, int length, Expr index) {
  public boolean isConstant() {
    return index instanceof Expr.Constant;
  }

  /** Returns the number of the location, of an address that {@link #isConstant()}. */
  public int location() {
    return first + (int) ((Expr.Constant) index).value();
  }

  /** Returns another element. A constant out of range cannot matter, and stands for the first. */
  public Address withIndex(Expr other) {
    boolean outside = other instanceof Expr.Constant c && (c.value() < 0 || c.value() >= length);
    return new Address(array, first, length, outside || length == 1 ? Exprs.ZERO : other);
  }
}
