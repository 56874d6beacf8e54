package org.beamstep.trace.capture;

import java.util.Objects;

/**
 * The {@link Sample}s after reset, by clock. Reading forwards is fastest. For one thread at a time.
 */
public final class Samples {
  private final Spool spool;
  private final long offset;
  private final long length;
  private final long[] block = new long[Spool.BLOCK_RUNS];
  private long blockStart = Long.MAX_VALUE;
  private int index;
  private long runStart;
  private long runEnd;
  private long sample;

  Samples(Spool spool, long offset, long length) {
    this.spool = spool;
    this.offset = offset;
    this.length = length;
  }

  public long length() {
    return length;
  }

  public long at(long clock) {
    if (clock < runStart || clock >= runEnd) {
      seek(clock);
    }
    return sample;
  }

  public boolean isHigh(long bit, long clock) {
    return (at(clock) & bit) != 0;
  }

  /** The first clock from this one on in which the bits have a value; else the length. */
  public long find(long bits, long value, long from) {
    long clock = from;
    while (clock < length && (at(clock) & bits) != value) {
      clock = runEnd;
    }
    return Math.min(clock, length);
  }

  /** The first clock after {@code from} in which one of the bits changes; else {@code limit}. */
  public long nextChange(long bits, long from, long limit) {
    long clock = from;
    long value = from < limit ? at(from) & bits : 0;
    while (clock < limit && (at(clock) & bits) == value) {
      clock = runEnd;
    }
    return Math.min(clock, limit);
  }

  private void seek(long clock) {
    Objects.checkIndex(clock, length);
    if (clock < blockStart) {
      load(clock);
    }
    while (clock < runStart) {
      runEnd = runStart;
      runStart -= block[--index] >>> Spool.LENGTH_SHIFT;
    }
    while (clock >= runEnd) {
      if (index == block.length - 1) {
        load(clock);
      }
      runStart = runEnd;
      runEnd += block[++index] >>> Spool.LENGTH_SHIFT;
    }
    sample = block[index] & Sample.ALL;
  }

  private void load(long clock) {
    blockStart = spool.load(clock + offset, block) - offset;
    index = -1;
    runStart = blockStart;
    runEnd = blockStart;
  }
}
