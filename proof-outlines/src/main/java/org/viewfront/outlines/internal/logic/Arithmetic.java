package org.viewfront.outlines.internal.logic;

import static org.viewfront.refinement.internal.smt.Terms.ONE;
import static org.viewfront.refinement.internal.smt.Terms.ZERO;
import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.atMost;
import static org.viewfront.refinement.internal.smt.Terms.equal;
import static org.viewfront.refinement.internal.smt.Terms.ifThenElse;
import static org.viewfront.refinement.internal.smt.Terms.less;
import static org.viewfront.refinement.internal.smt.Terms.minus;
import static org.viewfront.refinement.internal.smt.Terms.modulo;
import static org.viewfront.refinement.internal.smt.Terms.not;
import static org.viewfront.refinement.internal.smt.Terms.number;
import static org.viewfront.refinement.internal.smt.Terms.or;
import static org.viewfront.refinement.internal.smt.Terms.plus;
import static org.viewfront.refinement.internal.smt.Terms.times;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Symbol;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * The operators on integers that never wrap, for one question to the solver.
 *
 * <p>A bitwise operator is exact if an operand is a constant or a byte, and a shift if its count is
 * below 64. Beyond that the result is an unknown function of the operands. That proves nothing
 * false, but a model is real only if it also satisfies {@link #exactness}.
 */
public final class Arithmetic {
  private static final int EXACT_BITS = 8;
  private static final int EXACT_SHIFTS = 64;

  private final Symbol wideAnd = new Symbol(Sort.INT);
  private final Symbol farLeft = new Symbol(Sort.INT);
  private final Symbol farRight = new Symbol(Sort.INT);
  private final List<Term> exact = new ArrayList<>();

  /** Returns a formula under which every term made so far means just what its operator does. */
  public Term exactness() {
    return exact.stream().allMatch(Term::isClosed) ? and(exact) : Terms.FALSE;
  }

  /** Applies an operator other than a connective; a comparison gives a formula. */
  Term apply(Operator operator, Term a, Term b) {
    return switch (operator) {
      case EQ -> equal(a, b);
      case NE -> not(equal(a, b));
      case LT -> less(a, b);
      case LE -> atMost(a, b);
      case GT -> less(b, a);
      case GE -> atMost(b, a);
      case ADD -> plus(a, b);
      case SUB -> minus(a, b);
      case MUL -> times(a, b);
      case DIV -> ifThenElse(equal(b, ZERO), ZERO, Terms.quotient(a, b));
      case MOD -> ifThenElse(equal(b, ZERO), ZERO, remainder(a, b));
      case BIT_AND -> bitAnd(a, b);
      case BIT_OR -> minus(plus(a, b), bitAnd(a, b));
      case BIT_XOR -> minus(plus(a, b), times(number(2), bitAnd(a, b)));
      case SHIFT_LEFT -> shift(a, b, Terms::times, farLeft);
      case SHIFT_RIGHT -> shift(a, b, Terms::euclideanQuotient, farRight);
      case AND, OR, IMPLIES -> throw new IllegalArgumentException(operator + " is a connective");
    };
  }

  private static Term remainder(Term a, Term b) {
    return ifThenElse(atMost(ZERO, a), modulo(a, b), minus(ZERO, modulo(minus(ZERO, a), b)));
  }

  private Term bitAnd(Term a, Term b) {
    if (b.is(Term.Op.NUMBER)) {
      return masked(a, b.number());
    } else if (a.is(Term.Op.NUMBER)) {
      return masked(b, a.number());
    } else if (a.equals(b)) {
      return a;
    }
    Term sum = ZERO;
    for (int i = 0; i < EXACT_BITS; i++) {
      sum = plus(sum, ifThenElse(and(hasBit(a, i), hasBit(b, i)), power(i), ZERO));
    }
    Term narrow = or(isByte(a), isByte(b));
    exact.add(narrow);
    return ifThenElse(narrow, sum, wideAnd.apply(a, b));
  }

  /** Each run of ones in the mask keeps the difference of two remainders. */
  private static Term masked(Term a, BigInteger mask) {
    if (mask.signum() < 0) {
      return minus(a, masked(a, mask.not()));
    }
    Term sum = ZERO;
    int low = 0;
    for (int high = 0; high <= mask.bitLength(); high++) {
      if (!mask.testBit(high)) {
        if (low < high) {
          sum = plus(sum, minus(lowBits(a, high), lowBits(a, low)));
        }
        low = high + 1;
      }
    }
    return sum;
  }

  private Term shift(Term a, Term count, BinaryOperator<Term> scale, Symbol far) {
    exact.add(less(count, number(EXACT_SHIFTS)));
    Term result = ifThenElse(less(count, ZERO), ZERO, far.apply(a, count));
    for (int i = EXACT_SHIFTS - 1; i >= 0; i--) {
      result = ifThenElse(equal(count, number(i)), scale.apply(a, power(i)), result);
    }
    return result;
  }

  private static Term isByte(Term a) {
    return and(atMost(ZERO, a), less(a, power(EXACT_BITS)));
  }

  private static Term hasBit(Term a, int bit) {
    return atMost(power(bit), lowBits(a, bit + 1));
  }

  private static Term lowBits(Term a, int count) {
    return count == 0 ? ZERO : modulo(a, power(count));
  }

  private static Term power(int exponent) {
    return exponent == 0 ? ONE : number(BigInteger.ONE.shiftLeft(exponent));
  }
}
