package org.beamstep.trace.capture;

/**
 * Finds the clocks out of reset without knowing its polarity: they are the stretch of one reset
 * level in which the pins are busiest.
 */
final class ResetWatch {
  /** Clocks of one reset level, and the times of the first and the last. */
  static final class Stretch {
    int level = -1;
    long start;
    long length;
    long changes;
    double firstTime;
    double lastTime;
  }

  private final long[] busyClocksByLevel = new long[3];
  private Stretch present = new Stretch();
  private Stretch best = present;
  private long previous;

  /** The level is 0, 1, or 2 for x. */
  void add(int level, long sample, double time) {
    if (level != present.level) {
      Stretch next = new Stretch();
      next.level = level;
      next.start = present.start + present.length;
      next.firstTime = time;
      best = running();
      busyClocksByLevel[Math.max(0, present.level)] += busyClocks(present);
      present = next;
    } else if (sample != previous && (previous & Sample.TIMING << Sample.FLAG_SHIFT) == 0) {
      present.changes++;
    }
    present.length++;
    present.lastTime = time;
    previous = sample;
  }

  Stretch running() {
    return present.changes >= best.changes ? present : best;
  }

  /** Clocks out of reset, with busy pins, that a further reset parts from the chosen ones. */
  long strayClocks() {
    Stretch running = running();
    long last = present.level == running.level ? busyClocks(present) : 0;
    return busyClocksByLevel[Math.max(0, running.level)] + last - busyClocks(running);
  }

  private static long busyClocks(Stretch stretch) {
    return stretch.changes > 0 ? stretch.length : 0;
  }
}
