package org.beamstep.sim.signal;

import java.util.function.LongBinaryOperator;

/** The binary operators, with C's precedence, on 64-bit integers. Dividing by 0 gives 0. */
public enum Operator {
  OR("||", 1, (a, b) -> truth(a != 0 || b != 0)),
  AND("&&", 2, (a, b) -> truth(a != 0 && b != 0)),
  SHIFT_LEFT("<<", 8, (a, b) -> a << b),
  SHIFT_RIGHT(">>", 8, (a, b) -> a >> b),
  EQUAL("==", 6, (a, b) -> truth(a == b)),
  UNEQUAL("!=", 6, (a, b) -> truth(a != b)),
  AT_MOST("<=", 7, (a, b) -> truth(a <= b)),
  AT_LEAST(">=", 7, (a, b) -> truth(a >= b)),
  LESS("<", 7, (a, b) -> truth(a < b)),
  GREATER(">", 7, (a, b) -> truth(a > b)),
  BIT_OR("|", 3, (a, b) -> a | b),
  BIT_XOR("^", 4, (a, b) -> a ^ b),
  BIT_AND("&", 5, (a, b) -> a & b),
  PLUS("+", 9, (a, b) -> a + b),
  MINUS("-", 9, (a, b) -> a - b),
  TIMES("*", 10, (a, b) -> a * b),
  DIVIDE("/", 10, (a, b) -> b == 0 ? 0 : a / b),
  REMAINDER("%", 10, (a, b) -> b == 0 ? 0 : a % b);

  private static final long NO_OVERFLOW = 1L << 62;

  /** No symbol starts with an earlier one, so the first that matches is right. */
  final String symbol;

  final int precedence;
  private final LongBinaryOperator function;

  Operator(String symbol, int precedence, LongBinaryOperator function) {
    this.symbol = symbol;
    this.precedence = precedence;
    this.function = function;
  }

  long apply(long a, long b) {
    return function.applyAsLong(a, b);
  }

  Bounds apply(Bounds a, Bounds b) {
    if (a.isExact() && b.isExact()) {
      return Bounds.of(apply(a.low(), b.low()));
    }
    boolean apart = a.high() < b.low() || a.low() > b.high();
    boolean positiveByConstant = a.low() >= 0 && b.isExact() && b.low() > 0;
    return switch (this) {
      case OR -> Bounds.truth(a.alwaysTrue() || b.alwaysTrue(), a.neverTrue() && b.neverTrue());
      case AND -> Bounds.truth(a.alwaysTrue() && b.alwaysTrue(), a.neverTrue() || b.neverTrue());
      case EQUAL -> Bounds.truth(false, apart);
      case UNEQUAL -> Bounds.truth(apart, false);
      case LESS -> Bounds.truth(a.high() < b.low(), a.low() >= b.high());
      case AT_MOST -> Bounds.truth(a.high() <= b.low(), a.low() > b.high());
      case GREATER -> LESS.apply(b, a);
      case AT_LEAST -> AT_MOST.apply(b, a);
      case PLUS, MINUS ->
          a.within(NO_OVERFLOW) && b.within(NO_OVERFLOW) ? corners(a, b) : Bounds.ANY;
      case TIMES -> a.within(1L << 31) && b.within(1L << 31) ? corners(a, b) : Bounds.ANY;
      case DIVIDE, SHIFT_RIGHT -> positiveByConstant ? corners(a, b) : Bounds.ANY;
      case REMAINDER ->
          !positiveByConstant
              ? Bounds.ANY
              : DIVIDE.apply(a, b).isExact() ? corners(a, b) : new Bounds(0, b.low() - 1);
      case BIT_AND ->
          a.low() >= 0 && b.low() >= 0 ? new Bounds(0, Math.min(a.high(), b.high())) : Bounds.ANY;
      case BIT_OR, BIT_XOR, SHIFT_LEFT -> Bounds.ANY;
    };
  }

  /** Right where the operator is monotonic in each operand. */
  private Bounds corners(Bounds a, Bounds b) {
    return Bounds.of(apply(a.low(), b.low()))
        .with(apply(a.low(), b.high()))
        .with(apply(a.high(), b.low()))
        .with(apply(a.high(), b.high()));
  }

  private static long truth(boolean level) {
    return level ? 1 : 0;
  }
}
