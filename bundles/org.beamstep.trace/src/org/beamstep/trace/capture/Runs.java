package org.beamstep.trace.capture;

/** A cursor in a {@link Spool}. Moving forwards is fastest. */
final class Runs {
  private final Spool spool;
  private final long[] block = new long[Spool.BLOCK_RUNS];
  private long blockStart = Long.MAX_VALUE;
  private int index;
  private long runStart;
  private long runEnd;
  private long sample;

  Runs(Spool spool) {
    this.spool = spool;
  }

  long at(long clock) {
    if (clock < runStart || clock >= runEnd) {
      seek(clock);
    }
    return sample;
  }

  /** The clock after the run that was last read. */
  long runEnd() {
    return runEnd;
  }

  private void seek(long clock) {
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
    blockStart = spool.load(clock, block);
    index = -1;
    runStart = blockStart;
    runEnd = blockStart;
  }
}
