package org.beamstep.trace.capture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The {@link Sample}s after reset, by clock. For one thread at a time. */
public final class Samples {
  private final Runs colors;
  private final Runs controls;
  private final long offset;
  private final long length;
  private final int stride;

  /** Colors change in most clocks; kept apart, they do not slow the search for edges. */
  Samples(Spool colors, Spool controls, long offset, long length) {
    this(new Runs(colors), new Runs(controls), offset, length, 1);
  }

  private Samples(Runs colors, Runs controls, long offset, long length, int stride) {
    this.colors = colors;
    this.controls = controls;
    this.offset = offset;
    this.length = length;
    this.stride = stride;
  }

  /** The last of each so many clocks, if after the start the pins change only between those. */
  Optional<Samples> divided(int by) {
    long phase = -1;
    for (Runs runs : List.of(controls, colors)) {
      for (long clock = offset + 2 * by; clock < offset + length; clock = runs.runEnd()) {
        if (runs.at(clock - 1) != runs.at(clock)) {
          if (phase >= 0 && (clock - offset) % by != phase) {
            return Optional.empty();
          }
          phase = (clock - offset) % by;
        }
      }
    }
    long first = Math.floorMod(phase - 1, by);
    return Optional.of(
        new Samples(colors, controls, offset + first, (length - first + by - 1) / by, by));
  }

  /** Where a clock lies among all that the trace has. */
  long position(long clock) {
    return offset + clock * stride;
  }

  public long length() {
    return length;
  }

  /** 0xRRGGBB; a narrow channel fills its top bits. */
  public int color(long clock) {
    return (int) colors.at(position(Objects.checkIndex(clock, length)));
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
      clock = nextRun();
    }
    return Math.min(clock, length);
  }

  /** The first clock after {@code from} in which one of the bits changes; else {@code limit}. */
  public long nextChange(long bits, long from, long limit) {
    long clock = from;
    long value = from < limit ? controls(from) & bits : 0;
    while (clock < limit && (controls(clock) & bits) == value) {
      clock = nextRun();
    }
    return Math.min(clock, limit);
  }

  private long nextRun() {
    return (controls.runEnd() - offset + stride - 1) / stride;
  }

  private long controls(long clock) {
    return controls.at(position(Objects.checkIndex(clock, length)));
  }
}
