package org.beamstep.trace.compare;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** A usual mistake between a design's colors and its pins, as what it does to a color. */
record Wiring(String message, IntUnaryOperator effect) {
  static final Wiring RIGHT = new Wiring("", rgb -> rgb);

  static final List<Wiring> WRONG =
      List.of(
          channels("red and blue are swapped", 0, 8, 16),
          channels("red and green are swapped", 8, 16, 0),
          channels("green and blue are swapped", 16, 0, 8),
          channels("red shows green, green shows blue and blue shows red", 8, 0, 16),
          channels("red shows blue, green shows red and blue shows green", 0, 16, 8),
          new Wiring(
              "each channel's bits are in reverse order",
              rgb -> Integer.reverseBytes(Integer.reverse(rgb))));

  /** Each pin shows the channel that lies this many bits up in 0xRRGGBB. */
  private static Wiring channels(String message, int red, int green, int blue) {
    return new Wiring(
        message,
        rgb -> (rgb >> red & 0xFF) << 16 | (rgb >> green & 0xFF) << 8 | rgb >> blue & 0xFF);
  }
}
