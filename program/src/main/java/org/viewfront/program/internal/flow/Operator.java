package org.viewfront.program.internal.flow;

/**
 * The binary operators, on integers that never wrap. A condition holds when it is not 0, and
 * comparisons and connectives give 0 or 1.
 *
 * <p>The reader guards every division and shift, so their value on a divisor of 0 or a negative
 * count never matters; here it is 0.
 */
public enum Operator {
  IMPLIES("==>", 1),
  OR("||", 3),
  AND("&&", 4),
  BIT_OR("|", 5),
  BIT_XOR("^", 6),
  BIT_AND("&", 7),
  EQ("==", 8),
  NE("!=", 8),
  LT("<", 9),
  LE("<=", 9),
  GT(">", 9),
  GE(">=", 9),
  SHIFT_LEFT("<<", 10),
  /** Rounds down. */
  SHIFT_RIGHT(">>", 10),
  ADD("+", 11),
  SUB("-", 11),
  MUL("*", 12),
  /** Rounds towards zero, as in C. */
  DIV("/", 12),
  /** Has the sign of the dividend, as in C. */
  MOD("%", 12);

  /** The precedence of {@code ?:}, which only {@code ==>} is weaker than. */
  public static final int CHOICE_PRECEDENCE = 2;

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  public String symbol() {
    return symbol;
  }

  /** Higher binds tighter. */
  public int precedence() {
    return precedence;
  }

  public boolean isConnective() {
    return this == AND || this == OR || this == IMPLIES;
  }

  public boolean isComparison() {
    return precedence == EQ.precedence || precedence == LT.precedence;
  }

  /** Returns the comparison that holds exactly when this one does not. */
  public Operator opposite() {
    return switch (this) {
      case EQ -> NE;
      case NE -> EQ;
      case LT -> GE;
      case LE -> GT;
      case GT -> LE;
      case GE -> LT;
      default -> throw new IllegalStateException(this + " is no comparison");
    };
  }

  /**
   * Applies the operator.
   *
   * @throws ArithmeticException if the result does not fit in 64 bits
   */
  public long apply(long a, long b) {
    return switch (this) {
      case IMPLIES -> a == 0 || b != 0 ? 1 : 0;
      case OR -> a != 0 || b != 0 ? 1 : 0;
      case AND -> a != 0 && b != 0 ? 1 : 0;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case BIT_AND -> a & b;
      case EQ -> a == b ? 1 : 0;
      case NE -> a != b ? 1 : 0;
      case LT -> a < b ? 1 : 0;
      case LE -> a <= b ? 1 : 0;
      case GT -> a > b ? 1 : 0;
      case GE -> a >= b ? 1 : 0;
      case SHIFT_LEFT -> shiftLeft(a, b);
      case SHIFT_RIGHT -> b < 0 ? 0 : a >> Math.min(b, 63);
      case ADD -> Math.addExact(a, b);
      case SUB -> Math.subtractExact(a, b);
      case MUL -> Math.multiplyExact(a, b);
      case DIV -> b == 0 ? 0 : b == -1 ? Math.negateExact(a) : a / b;
      case MOD -> b == 0 ? 0 : a % b;
    };
  }

  private static long shiftLeft(long a, long b) {
    if (a == 0 || b < 0) {
      return 0;
    }
    if (b > 63 || (a << b) >> b != a) {
      throw new ArithmeticException("long overflow");
    }
    return a << b;
  }
}
