package org.beamstep.trace.capture;

import org.beamstep.base.Limits;

/** The sizes of a raster, as far as a trace shows them; 0 for each that it does not. */
public record Outline(int hActive, int hTotal, int vActive, int vTotal) {
  private static final int LONGEST = 1 << 20;

  /** From de alone, so that a faulty sync cannot bend it. */
  public static Outline ofDe(Samples samples) {
    Pulses de = Pulses.of(samples, Sample.DE);
    if (de.high() == 0 || de.period() <= de.high() || de.period() > LONGEST) {
      return new Outline(0, 0, 0, 0);
    }
    Histogram heights = new Histogram();
    Histogram periods = new Histogram();
    long pause = pause(de.high(), de.period());
    long firstHeight = 0;
    long lastTop = -1;
    long rise = samples.find(Sample.DE, Sample.DE, 0);
    for (int picture = 0; rise < samples.length(); picture++) {
      long firstFall = samples.find(Sample.DE, 0, rise);
      long fall = endOfPicture(samples, rise, pause);
      long next = samples.find(Sample.DE, Sample.DE, fall);
      // Reset may stretch the first line, so its end marks the top.
      long top = firstFall - de.high();
      long height =
          next - fall > pause ? Math.round((double) (fall - firstFall) / de.period()) + 1 : 0;
      if (picture == 0) {
        firstHeight = top >= rise ? height : 0;
      } else if (height > 0) {
        heights.add(height);
      }
      // The first picture may have begun before the trace did; if a later one is taller, it has.
      if (lastTop >= 0 && firstFall < samples.length() && (picture > 1 || height <= firstHeight)) {
        periods.add(top - lastTop);
      }
      lastTop = picture == 0 && firstHeight == 0 ? -1 : top;
      rise = next;
    }
    long vActive = heights.isEmpty() ? firstHeight : heights.usual();
    return new Outline(
        (int) de.high(), (int) de.period(), bounded(vActive), lines(periods.usual(), de.period()));
  }

  /** The totals that hsync and vsync give. */
  public static Outline ofSyncs(Samples samples) {
    int hTotal = bounded(Pulses.of(samples, Sample.HSYNC).period());
    return new Outline(
        0, hTotal, 0, hTotal == 0 ? 0 : lines(Pulses.of(samples, Sample.VSYNC).period(), hTotal));
  }

  /** Whether it is vsync that pulses in every line, and hsync far more rarely. */
  public static boolean syncsAreSwapped(Samples samples) {
    long v = Pulses.of(samples, Sample.VSYNC).period();
    long h = Pulses.of(samples, Sample.HSYNC).period();
    return v > 0 && h > 2 * v;
  }

  /** Whether the picture is within the limit. */
  public boolean isHoldable() {
    return hActive <= Limits.ACTIVE_DOTS && vActive <= Limits.ACTIVE_DOTS;
  }

  /** The longest that de can be low without that being vertical blanking. */
  static long pause(long hActive, long hTotal) {
    return hTotal - hActive + hTotal / 2;
  }

  /** Where de falls for longer than a pause, or for the last time. */
  static long endOfPicture(Samples samples, long from, long pause) {
    long rise = from;
    long fall;
    do {
      fall = samples.find(Sample.DE, 0, rise);
      rise = samples.find(Sample.DE, Sample.DE, fall);
    } while (rise < samples.length() && rise - fall <= pause);
    return fall;
  }

  private static int lines(long clocks, long hTotal) {
    return bounded(Math.round((double) clocks / hTotal));
  }

  private static int bounded(long count) {
    return count > LONGEST ? 0 : (int) count;
  }
}
