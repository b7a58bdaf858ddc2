package org.viewfront.semantics.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * C's integer operators that Event-B lacks, as formulas. All are total, so they add nothing that
 * could fail a well-definedness obligation. Operands are atoms or stand in parentheses.
 */
final class Arithmetic {
  private Arithmetic() {}

  static String literal(BigInteger value) {
    return value.signum() < 0 ? "(−" + value.negate() + ")" : value.toString();
  }

  static String literal(long value) {
    return literal(BigInteger.valueOf(value));
  }

  static String choice(String predicate, String then, String otherwise) {
    return "{TRUE ↦ %s, FALSE ↦ %s}(bool(%s))".formatted(then, otherwise, predicate);
  }

  /** The reader guards every division, so what stands in for a divisor of 0 never matters. */
  static String nonZero(String divisor) {
    return choice(divisor + " = 0", "1", divisor);
  }

  /** Event-B's own mod is undefined below 0, but its division rounds as C's does. */
  static String remainder(String dividend, String divisor) {
    return "%1$s − (%1$s ÷ %2$s) ∗ %2$s".formatted(dividend, divisor);
  }

  /** Division by a positive number, rounding down. */
  static String floor(String dividend, String divisor) {
    return choice(
        dividend + " ≥ 0",
        dividend + " ÷ " + divisor,
        "(%s + 1) ÷ %s − 1".formatted(dividend, divisor));
  }

  static String powerOfTwo(String exponent) {
    return "(2 ^ max({0, %s}))".formatted(exponent);
  }

  /** {@code value & mask}, as a sum over the runs of ones in the mask. */
  static String masked(String value, long mask) {
    if (mask < 0) {
      return "%s − (%s)".formatted(value, masked(value, ~mask));
    }
    List<String> runs = new ArrayList<>();
    for (long rest = mask; rest != 0; ) {
      int low = Long.numberOfTrailingZeros(rest);
      int high = low + Long.numberOfTrailingZeros(~(rest >>> low));
      runs.add("(%s − %s)".formatted(withoutLowBits(value, low), withoutLowBits(value, high)));
      rest = rest >>> high << high;
    }
    return runs.isEmpty() ? "0" : String.join(" + ", runs);
  }

  private static String withoutLowBits(String value, int bits) {
    String unit = literal(BigInteger.ONE.shiftLeft(bits));
    return bits == 0 ? value : floor(value, unit) + " ∗ " + unit;
  }
}
