package org.beamstep.trace.capture;

import org.beamstep.trace.pins.Pin;

/**
 * The pins in one pixel clock, packed into 48 bits. A bit that is x or z reads 0 and sets a flag.
 */
public final class Sample {
  public static final long HSYNC = 1L << 24;
  public static final long VSYNC = 1L << 25;
  public static final long DE = 1L << 26;
  static final long COLOR = 0xFFFFFF;
  static final long TIMING = HSYNC | VSYNC | DE;
  static final int LINE_SHIFT = 32;
  static final long LINE = 0xFFFFL << LINE_SHIFT;
  static final long ALL = (1L << 48) - 1;

  /** From a timing pin to the flag that says it is unknown. */
  static final int FLAG_SHIFT = 3;

  static final long COLOR_UNKNOWN = 1L << 30;
  static final long LINE_UNKNOWN = 1L << 31;

  private Sample() {}

  /** The bit of hsync, vsync or de. */
  public static long bit(Pin pin) {
    return switch (pin) {
      case HSYNC -> HSYNC;
      case VSYNC -> VSYNC;
      case DE -> DE;
      default -> throw new IllegalArgumentException(pin.label());
    };
  }

  /** The flag that is set while a pin has an x or z. */
  public static long unknown(Pin pin) {
    return switch (pin) {
      case RGB -> COLOR_UNKNOWN;
      case LINE -> LINE_UNKNOWN;
      default -> bit(pin) << FLAG_SHIFT;
    };
  }
}
