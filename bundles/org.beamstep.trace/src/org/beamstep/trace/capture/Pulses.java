package org.beamstep.trace.capture;

/**
 * The usual time that a pin is high, and from edge to like edge, in clocks; 0 where it is not seen.
 */
public record Pulses(long high, long period) {
  public static Pulses of(Samples samples, long bit) {
    Histogram highs = new Histogram();
    Histogram periods = new Histogram();
    long length = samples.length();
    long beforeLast = -1;
    long last = -1;
    long first = samples.nextChange(bit, 0, length);
    // An edge in the first clocks is a register leaving its reset value.
    for (long edge = first <= 2 ? samples.nextChange(bit, first, length) : first;
        edge < length;
        edge = samples.nextChange(bit, edge, length)) {
      if (last >= 0 && !samples.isHigh(bit, edge)) {
        highs.add(edge - last);
      }
      if (beforeLast >= 0) {
        periods.add(edge - beforeLast);
      }
      beforeLast = last;
      last = edge;
    }
    return new Pulses(highs.usual(), periods.usual());
  }
}
