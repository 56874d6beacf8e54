package org.beamstep.trace.compare;

/**
 * A guess at what a design does to the model's colors.
 *
 * @param shift the clocks by which they are late
 * @param gated whether de, which is not late, cuts them off
 * @param kept the bits of 0xRRGGBB that arrive
 */
record Theory(int shift, boolean gated, Wiring wiring, int kept) {
  /** The design does nothing wrong; it may have fewer pins. */
  static Theory faithful(int pinBits) {
    return new Theory(0, false, Wiring.RIGHT, pinBits);
  }

  int predict(int rgb) {
    return wiring.effect().applyAsInt(rgb) & kept;
  }

  Theory shifted(int clocks, boolean byDe) {
    return new Theory(clocks, byDe, wiring, kept);
  }

  Theory wired(Wiring other) {
    return new Theory(shift, gated, other, kept);
  }

  Theory keeping(int bits) {
    return new Theory(shift, gated, wiring, bits);
  }
}
