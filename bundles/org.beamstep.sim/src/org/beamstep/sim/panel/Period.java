package org.beamstep.sim.panel;

/**
 * What a panel does in one line period.
 *
 * @param line the screen line that it sends; -1 when idle
 */
public record Period(Kind kind, int line) {
  /** Why the line is sent. */
  public enum Kind {
    REFRESH,
    REWRITE,
    /** A rewrite cycle whose FIFO is empty. */
    IDLE
  }

  static final Period IDLE = new Period(Kind.IDLE, -1);
}
