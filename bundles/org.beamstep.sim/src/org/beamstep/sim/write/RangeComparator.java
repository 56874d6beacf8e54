package org.beamstep.sim.write;

/** The MIN and MAX registers, the bypass line, and the gates that let a write pass. */
public record RangeComparator(int min, int max, boolean bypass) {
  public boolean atLeastMin(int old) {
    return old >= min;
  }

  public boolean atMostMax(int old) {
    return old <= max;
  }

  /** The AND gate. */
  public boolean inRange(int old) {
    return atLeastMin(old) && atMostMax(old);
  }

  /** The OR gate, which steers the multiplexer. */
  public boolean passes(int old) {
    return inRange(old) || bypass;
  }

  public Outcome judge(int old, int aluResult) {
    if (!passes(old)) {
      return Outcome.PROTECTED;
    }
    return bypass || inRange(aluResult) ? Outcome.WRITTEN : Outcome.ESCAPE;
  }
}
