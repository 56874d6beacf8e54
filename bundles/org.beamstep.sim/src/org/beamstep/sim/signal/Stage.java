package org.beamstep.sim.signal;

/** The groups in which signals are listed. */
public enum Stage {
  BEAM("Beam"),
  PINS("Pins"),
  COMPARATOR("Range comparator"),
  WRITE("Write path"),
  SCRIPT("Script"),
  ADDRESS("Address generator"),
  SCROLL("Virtual screen"),
  COLOR("Color"),
  PANEL("Panel");

  private final String title;

  Stage(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
