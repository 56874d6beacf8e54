package org.beamstep.trace.compare;

import java.util.Locale;
import org.beamstep.trace.pins.Pin;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One way in which a trace differs from the model.
 *
 * @param signal hsync, vsync, de, rgb, line or reset
 * @param clocks of a {@link Kind#SHIFT}: positive if the trace is late; else 0
 * @param spot where it first shows
 * @param values 0xRRGGBB for rgb; else a count, a level or a line
 */
public record Finding(
    Pin signal,
    Kind kind,
    String message,
    long clocks,
    @Nullable Spot spot,
    @Nullable Values values) {
  /** What is wrong. */
  public enum Kind {
    /** The right waveform at the wrong time. */
    SHIFT,
    /** A wrong dot or panel line that nothing else explains. */
    VALUE,
    /** A pulse of the wrong length. */
    WIDTH,
    POLARITY,
    /** A pin that never changes. */
    STUCK,
    /** The wrong number of clocks in a line, or of lines in a frame. */
    PERIOD,
    /** The wrong number of lines with de. */
    HEIGHT,
    /** A timing pin that is wrong in no steady way. */
    IRREGULAR,
    /** The low bits of the colors are lost. */
    DEPTH,
    /** Syncs, channels, or the bits of each channel, in the wrong order. */
    ORDER,
    /** Color outside de. */
    BLANKING,
    /** An x or a z. */
    UNKNOWN,
    /** The trace, or a part of it, cannot be compared. */
    INCOMPLETE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A place in the raster.
   *
   * @param y for a dot of a panel, the line that was being sent
   * @param shown whether the model shows a dot there
   * @param modelClock the clock in which the model's beam is there
   * @param time where a waveform viewer shows it
   */
  public record Spot(long frame, int x, int y, boolean shown, long modelClock, String time) {
    @Override
    public String toString() {
      return "frame " + frame + ", line " + y + ", dot " + x + " (" + time + ")";
    }
  }

  /** What the model has, and what the trace has. */
  public record Values(long expected, long actual) {}

  Finding(Pin signal, Kind kind, String message) {
    this(signal, kind, message, 0, null, null);
  }

  Finding at(Spot place) {
    return new Finding(signal, kind, message, clocks, place, values);
  }

  Finding with(long expected, long actual) {
    return new Finding(signal, kind, message, clocks, spot, new Values(expected, actual));
  }

  static Finding shift(Pin signal, long clocks, String message) {
    return new Finding(signal, Kind.SHIFT, message, clocks, null, null);
  }
}
