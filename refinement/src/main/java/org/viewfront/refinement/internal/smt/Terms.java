package org.viewfront.refinement.internal.smt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.viewfront.refinement.internal.smt.Term.Op;

/** Makes terms without quantifiers, and simplifies what is plain to see as it does so. */
public final class Terms {
  public static final Term TRUE = new Term(Op.TRUE, Sort.BOOL, null, List.of());
  public static final Term FALSE = new Term(Op.FALSE, Sort.BOOL, null, List.of());
  public static final Term ZERO = number(0);
  public static final Term ONE = number(1);

  private Terms() {}

  /** Returns a new variable, to be bound by {@link Quantifiers}. */
  public static Term variable(Sort sort) {
    return new Term(Op.VARIABLE, sort, new Symbol(sort), List.of());
  }

  /** Returns a new constant. */
  public static Term constant(Sort sort) {
    return new Symbol(sort).apply();
  }

  public static Term truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Term number(long value) {
    return number(BigInteger.valueOf(value));
  }

  public static Term number(BigInteger value) {
    return new Term(Op.NUMBER, Sort.INT, value, List.of());
  }

  public static Term not(Term formula) {
    Term negated = formula.knownNegation();
    if (negated == null) {
      negated = negate(formula);
      formula.rememberNegation(negated);
      if (negated.knownNegation() == null && !negated.arguments().isEmpty()) {
        negated.rememberNegation(formula);
      }
    }
    return negated;
  }

  private static Term negate(Term formula) {
    return switch (formula.op()) {
      case TRUE -> FALSE;
      case FALSE -> TRUE;
      case NOT -> formula.argument(0);
      case AND -> or(negations(formula));
      case OR -> and(negations(formula));
      case ALIKE -> alike(not(formula.argument(0)), not(formula.argument(1)));
      case FORALL -> Quantifiers.bind(Op.EXISTS, formula.bound(), not(formula.body()));
      case EXISTS -> Quantifiers.bind(Op.FORALL, formula.bound(), not(formula.body()));
      default -> formula(Op.NOT, formula);
    };
  }

  private static List<Term> negations(Term formula) {
    List<Term> negations = new ArrayList<>();
    formula.arguments().forEach(argument -> negations.add(not(argument)));
    return negations;
  }

  public static Term and(Term... parts) {
    return and(List.of(parts));
  }

  public static Term and(List<Term> parts) {
    return junction(Op.AND, TRUE, FALSE, parts);
  }

  public static Term or(Term... parts) {
    return or(List.of(parts));
  }

  public static Term or(List<Term> parts) {
    return junction(Op.OR, FALSE, TRUE, parts);
  }

  private static Term junction(Op op, Term unit, Term zero, List<Term> parts) {
    Set<Term> flat = new LinkedHashSet<>();
    for (Term part : parts) {
      if (part.is(zero.op())) {
        return zero;
      } else if (part.is(op)) {
        flat.addAll(part.arguments());
      } else if (!part.is(unit.op())) {
        flat.add(part);
      }
    }
    if (flat.size() <= 1) {
      return flat.isEmpty() ? unit : flat.iterator().next();
    }
    for (Term part : flat) {
      if (part.is(Op.NOT) && flat.contains(part.argument(0))) {
        return zero;
      }
    }
    return new Term(op, Sort.BOOL, null, List.copyOf(flat));
  }

  public static Term implies(Term premise, Term conclusion) {
    return premise.equals(conclusion) ? TRUE : or(not(premise), conclusion);
  }

  /** Returns either of two formulas that the caller knows to be equivalent. */
  public static Term alike(Term one, Term other) {
    if (isTruth(one)) {
      return one;
    }
    return isTruth(other) ? other : formula(Op.ALIKE, one, other);
  }

  /** Returns an equation, which between formulas is an equivalence. */
  public static Term equal(Term left, Term right) {
    if (left.equals(right)) {
      return TRUE;
    } else if (areNumbers(left, right)) {
      return FALSE;
    } else if (isTruth(left)) {
      return left.is(Op.TRUE) ? right : not(right);
    } else if (isTruth(right)) {
      return right.is(Op.TRUE) ? left : not(left);
    }
    return formula(Op.EQUAL, left, right);
  }

  public static Term ifThenElse(Term condition, Term then, Term otherwise) {
    if (condition.is(Op.TRUE) || then.equals(otherwise)) {
      return then;
    } else if (condition.is(Op.FALSE)) {
      return otherwise;
    } else if (then.sort().equals(Sort.BOOL)) {
      return or(and(condition, then), and(not(condition), otherwise));
    }
    return new Term(Op.IF, then.sort(), null, List.of(condition, then, otherwise));
  }

  public static Term atMost(Term left, Term right) {
    if (areNumbers(left, right)) {
      return truth(left.number().compareTo(right.number()) <= 0);
    }
    return left.equals(right) ? TRUE : formula(Op.AT_MOST, left, right);
  }

  public static Term less(Term smaller, Term larger) {
    return not(atMost(larger, smaller));
  }

  public static Term plus(Term left, Term right) {
    if (areNumbers(left, right)) {
      return number(left.number().add(right.number()));
    }
    return left.equals(ZERO) ? right : right.equals(ZERO) ? left : arithmetic(Op.PLUS, left, right);
  }

  public static Term minus(Term left, Term right) {
    if (areNumbers(left, right)) {
      return number(left.number().subtract(right.number()));
    }
    return right.equals(ZERO) ? left : arithmetic(Op.MINUS, left, right);
  }

  public static Term times(Term left, Term right) {
    if (areNumbers(left, right)) {
      return number(left.number().multiply(right.number()));
    }
    return left.equals(ONE) ? right : arithmetic(Op.TIMES, left, right);
  }

  /** Returns the integer quotient, rounded towards zero. */
  public static Term quotient(Term left, Term right) {
    if (areNumbers(left, right) && right.number().signum() != 0) {
      return number(left.number().divide(right.number()));
    }
    return ifThenElse(
        atMost(ZERO, left),
        arithmetic(Op.DIV, left, right),
        minus(ZERO, arithmetic(Op.DIV, minus(ZERO, left), right)));
  }

  /** Returns the quotient that goes with {@link #modulo}: by a positive number, rounded down. */
  public static Term euclideanQuotient(Term left, Term right) {
    return arithmetic(Op.DIV, left, right);
  }

  /** Returns the remainder that is never negative. */
  public static Term modulo(Term left, Term right) {
    return arithmetic(Op.MOD, left, right);
  }

  /** Returns a term like the given one, which is no quantifier, with other arguments. */
  static Term rebuild(Term term, List<Term> with) {
    return switch (term.op()) {
      case NOT -> not(with.get(0));
      case AND -> and(with);
      case OR -> or(with);
      case ALIKE -> alike(with.get(0), with.get(1));
      case EQUAL -> equal(with.get(0), with.get(1));
      case IF -> ifThenElse(with.get(0), with.get(1), with.get(2));
      case AT_MOST -> atMost(with.get(0), with.get(1));
      case PLUS -> plus(with.get(0), with.get(1));
      case MINUS -> minus(with.get(0), with.get(1));
      case TIMES -> times(with.get(0), with.get(1));
      case DIV, MOD -> arithmetic(term.op(), with.get(0), with.get(1));
      case APPLY -> ((Symbol) term.label()).apply(with);
      default -> throw new IllegalArgumentException("cannot rebuild " + term.op());
    };
  }

  private static boolean isTruth(Term term) {
    return term.is(Op.TRUE) || term.is(Op.FALSE);
  }

  private static boolean areNumbers(Term left, Term right) {
    return left.is(Op.NUMBER) && right.is(Op.NUMBER);
  }

  private static Term formula(Op op, Term... arguments) {
    return new Term(op, Sort.BOOL, null, List.of(arguments));
  }

  private static Term arithmetic(Op op, Term left, Term right) {
    return new Term(op, left.sort(), null, List.of(left, right));
  }
}
