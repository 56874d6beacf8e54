package org.beamstep.trace.record;

import java.util.List;

/** The times of a clock's edges, rounded one by one so that the error never adds up. */
final class EdgeTimes {
  private static final List<String> UNITS = List.of("1us", "1ns", "1ps");
  private static final long FINE_ENOUGH = 100_000;

  private final long edgesPerSecond;
  private final long unitsPerSecond;
  private final String unit;
  private long time;
  private long remainder;

  /** Takes the coarsest unit that is exact, or fine enough. */
  EdgeTimes(long clockHz) {
    edgesPerSecond = 2 * clockHz;
    int index = 0;
    long units = 1_000_000;
    for (;
        index < UNITS.size() - 1
            && units % edgesPerSecond != 0
            && units / edgesPerSecond < FINE_ENOUGH;
        index++) {
      units *= 1000;
    }
    unitsPerSecond = units;
    unit = UNITS.get(index);
  }

  String unit() {
    return unit;
  }

  /** 0 first, then each edge. */
  long next() {
    long now = time;
    remainder += unitsPerSecond;
    time += remainder / edgesPerSecond;
    remainder %= edgesPerSecond;
    return now;
  }
}
