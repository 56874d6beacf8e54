package org.beamstep.trace.capture;

import java.util.Objects;

/** The {@link Sample}s after reset, by clock. For one thread at a time. */
public final class Samples {
  private final Runs colors;
  private final Runs controls;
  private final long offset;
  private final long length;

  /** Colors change in most clocks; kept apart, they do not slow the search for edges. */
  Samples(Spool colors, Spool controls, long offset, long length) {
    this.colors = new Runs(colors);
    this.controls = new Runs(controls);
    this.offset = offset;
    this.length = length;
  }

  public long length() {
    return length;
  }

  /** 0xRRGGBB; a narrow channel fills its top bits. */
  public int color(long clock) {
    return (int) colors.at(offset + Objects.checkIndex(clock, length));
  }

  /** The line that a panel is being sent; -1 while de is low. */
  public int line(long clock) {
    return isHigh(Sample.DE, clock) ? (int) (controls(clock) >>> Sample.LINE_SHIFT) : -1;
  }

  /** The bit is one of a timing pin, or a flag. */
  public boolean isHigh(long bit, long clock) {
    return (controls(clock) & bit) != 0;
  }

  /** The first clock from this one on in which the bits have a value; else the length. */
  public long find(long bits, long value, long from) {
    long clock = from;
    while (clock < length && (controls(clock) & bits) != value) {
      clock = controls.runEnd() - offset;
    }
    return Math.min(clock, length);
  }

  /** The first clock after {@code from} in which one of the bits changes; else {@code limit}. */
  public long nextChange(long bits, long from, long limit) {
    long clock = from;
    long value = from < limit ? controls(from) & bits : 0;
    while (clock < limit && (controls(clock) & bits) == value) {
      clock = controls.runEnd() - offset;
    }
    return Math.min(clock, limit);
  }

  private long controls(long clock) {
    return controls.at(offset + Objects.checkIndex(clock, length));
  }
}
