package org.beamstep.trace.capture;

import java.util.OptionalLong;

/**
 * Where in its period a sync pin usually rises and falls.
 *
 * @param steady whether it nearly always does so there
 */
public record SyncEdges(OptionalLong rise, OptionalLong fall, long period, boolean steady) {
  /** Registers leave their reset values within this many clocks. */
  private static final int SETTLING = 4;

  /** Periods are counted from {@code origin}; edges from there to {@code end} are looked at. */
  public static SyncEdges of(Samples samples, long bit, long origin, long period, long end) {
    Histogram rises = new Histogram();
    Histogram falls = new Histogram();
    for (long edge = samples.nextChange(bit, Math.max(0, origin) + SETTLING, end);
        edge < end;
        edge = samples.nextChange(bit, edge, end)) {
      (samples.isHigh(bit, edge) ? rises : falls).add(Math.floorMod(edge - origin, period));
    }
    return new SyncEdges(usual(rises), usual(falls), period, rises.isSteady() && falls.isSteady());
  }

  public boolean isEmpty() {
    return rise.isEmpty() && fall.isEmpty();
  }

  public OptionalLong start(boolean positive) {
    return positive ? rise : fall;
  }

  /** An edge that was not seen is taken to be at the period's end. */
  public long width(boolean positive) {
    return Math.floorMod(start(!positive).orElse(0) - start(positive).orElse(0), period);
  }

  /** The polarity that makes the pulse nearer to a width; {@code tie} if neither does. */
  public boolean isPositive(long width, boolean tie) {
    long nearer = Math.abs(width(false) - width) - Math.abs(width(true) - width);
    return nearer == 0 ? tie : nearer > 0;
  }

  private static OptionalLong usual(Histogram phases) {
    return phases.isEmpty() ? OptionalLong.empty() : OptionalLong.of(phases.usual());
  }
}
