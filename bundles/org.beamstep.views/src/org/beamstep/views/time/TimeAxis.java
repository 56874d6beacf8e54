package org.beamstep.views.time;

import java.util.stream.LongStream;
import org.beamstep.ui.canvas.Rulers;

/**
 * A stretch of clocks laid over a stretch of pixels.
 *
 * @param first the clock at {@code left}
 * @param clocks how many fit in {@code width}
 */
record TimeAxis(long first, long clocks, int left, int width) {
  /** Where a clock begins; a little outside the pixels if it is not in the stretch. */
  int x(double clock) {
    double offset = (clock - first) * width / clocks;
    return left + (int) Math.round(Math.max(-width, Math.min(2.0 * width, offset)));
  }

  /** The clock under a pixel, or the nearest in the stretch. */
  long clock(int x) {
    return first + Math.max(0, Math.min(clocks - 1, (long) ((x + 0.5 - left) * clocks / width)));
  }

  long end() {
    return first + clocks;
  }

  boolean contains(long clock) {
    return clock >= first && clock < end();
  }

  double pixelsPerClock() {
    return (double) width / clocks;
  }

  /** The multiples of a round number of {@code unit} clocks that lie at least so far apart. */
  long[] ticks(long unit, int pixels) {
    long step = unit * Rulers.roundStep(pixels / (pixelsPerClock() * unit));
    return LongStream.iterate(first / step * step, tick -> tick < end(), tick -> tick + step)
        .toArray();
  }
}
