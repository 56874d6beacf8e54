package org.beamstep.sim.color;

/** One of the three DACs. */
public enum Channel {
  RED,
  GREEN,
  BLUE;

  /** This channel's byte of 0xRRGGBB. */
  public int of(int rgb) {
    return rgb >> 16 - 8 * ordinal() & 0xFF;
  }
}
