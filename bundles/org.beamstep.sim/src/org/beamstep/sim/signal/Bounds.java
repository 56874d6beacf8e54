package org.beamstep.sim.signal;

/** The least and the greatest value that something can have in a stretch of clocks. */
public record Bounds(long low, long high) {
  static final Bounds ANY = new Bounds(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Bounds FALSE = of(0);
  static final Bounds TRUE = of(1);
  static final Bounds EITHER = new Bounds(0, 1);

  static Bounds of(long value) {
    return new Bounds(value, value);
  }

  static Bounds truth(boolean always, boolean never) {
    return always ? TRUE : never ? FALSE : EITHER;
  }

  public boolean alwaysTrue() {
    return low > 0 || high < 0;
  }

  public boolean neverTrue() {
    return low == 0 && high == 0;
  }

  boolean isExact() {
    return low == high;
  }

  /** Whether sums and products of such bounds cannot overflow. */
  boolean within(long magnitude) {
    return low > -magnitude && high < magnitude;
  }

  Bounds with(long value) {
    return value >= low && value <= high
        ? this
        : new Bounds(Math.min(low, value), Math.max(high, value));
  }
}
