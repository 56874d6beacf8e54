package org.beamstep.sim.write;

import java.util.Locale;

/** What a passing write does with the old value and the data. */
public enum AluOp {
  COPY,
  AND,
  OR,
  XOR,
  ADD,
  SUBTRACT,
  AVERAGE;

  /** The word that scripts use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Sums and differences wrap at {@code maxValue}, which is all ones. */
  public int apply(int old, int data, int maxValue) {
    return switch (this) {
      case COPY -> data;
      case AND -> old & data;
      case OR -> old | data;
      case XOR -> old ^ data;
      case ADD -> old + data & maxValue;
      case SUBTRACT -> old - data & maxValue;
      case AVERAGE -> old + data >> 1;
    };
  }

  /** The same on every cell of a word at once. {@code tops} has each cell's top bit set. */
  long apply(long old, long data, long tops) {
    return switch (this) {
      case COPY -> data;
      case AND -> old & data;
      case OR -> old | data;
      case XOR -> old ^ data;
      case ADD -> (old & ~tops) + (data & ~tops) ^ (old ^ data) & tops;
      case SUBTRACT -> (old | tops) - (data & ~tops) ^ (old ^ ~data) & tops;
      case AVERAGE -> (old & data) + ((old ^ data) >>> 1 & ~tops);
    };
  }
}
