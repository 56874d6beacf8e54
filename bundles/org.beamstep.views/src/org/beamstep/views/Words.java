package org.beamstep.views;

import java.util.Locale;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.color.Channel;

/** Numbers, places and times as all views write them. */
public final class Words {
  private Words() {}

  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** For example: 1 line, or 2 lines. */
  public static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String at(int x, int y) {
    return "(" + x + "," + y + ")";
  }

  public static String range(int min, int max) {
    return min + ".." + max;
  }

  /** For example: w2 8..11. */
  public static String window(WindowSpec window) {
    return window.name() + " " + range(window.min(), window.max());
  }

  /** A stored value: 16-bit ones are bit fields, which read better in hexadecimal. */
  public static String value(int value, AdapterSpec spec) {
    return spec.color().cellBits() == 8
        ? Integer.toString(value)
        : String.format(Locale.ROOT, "0x%04X", value);
  }

  /** The three bytes of 0xRRGGBB as numbers. */
  public static String channels(int rgb) {
    return Channel.RED.of(rgb) + ", " + Channel.GREEN.of(rgb) + ", " + Channel.BLUE.of(rgb);
  }

  /** Where the beam is in a clock. */
  public static String beam(long clock, TimingSpec timing) {
    long inFrame = clock % timing.frameClocks();
    return "frame "
        + clock / timing.frameClocks()
        + ", line "
        + inFrame / timing.hTotal()
        + ", dot "
        + inFrame % timing.hTotal();
  }

  /** For example: clock 130 (frame 0, line 10, dot 10). */
  public static String clock(long clock, TimingSpec timing) {
    return "clock " + count(clock) + " (" + beam(clock, timing) + ")";
  }

  /** A number of clocks as time. */
  public static String time(double clocks, TimingSpec timing) {
    return String.format(Locale.ROOT, "%,.3f ms", 1000 * clocks / timing.pixelClockHz());
  }
}
