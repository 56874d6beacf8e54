package org.beamstep.trace.capture;

import java.util.HashMap;
import java.util.Map;

/** Finds the usual value among many, so that a glitch or a start-up pulse does not decide. */
final class Histogram {
  /** Noise must not fill the heap. */
  private static final int MOST_VALUES = 1024;

  private final Map<Long, Long> counts = new HashMap<>();
  private long total;
  private long usual;
  private long usualCount;

  void add(long value) {
    total++;
    if (counts.size() < MOST_VALUES || counts.containsKey(value)) {
      long count = counts.getOrDefault(value, 0L) + 1;
      counts.put(value, count);
      // Of equals the later wins, since it is further from reset.
      if (count >= usualCount) {
        usual = value;
        usualCount = count;
      }
    }
  }

  boolean isEmpty() {
    return total == 0;
  }

  /** 0 if there is none. */
  long usual() {
    return usual;
  }

  /** Whether nearly all values are the usual one. */
  boolean isSteady() {
    return 10 * usualCount >= 9 * total;
  }
}
