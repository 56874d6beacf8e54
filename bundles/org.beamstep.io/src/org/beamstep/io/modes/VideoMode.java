package org.beamstep.io.modes;

import org.beamstep.model.spec.TimingSpec;

/**
 * A standard mode.
 *
 * @param id its number in its standard: {@code DMT 0x04} or {@code VIC 16}
 * @param timing with borders counted as porch; of no use to the model if the mode is interlaced
 */
public record VideoMode(String id, TimingSpec timing, boolean interlaced, boolean reducedBlanking) {
  /** Frames a second, or fields for an interlaced mode. */
  public double refreshHz() {
    double lines = interlaced ? timing.vTotal() - timing.vActive() / 2.0 + 0.5 : timing.vTotal();
    return timing.pixelClockHz() / (timing.hTotal() * lines);
  }

  /** Such as {@code 640x480@60}, {@code 1920x1200@60RB} or {@code 1920x1080i@50}. */
  public String name() {
    return timing.hActive()
        + "x"
        + timing.vActive()
        + (interlaced ? "i@" : "@")
        + Math.round(refreshHz())
        + (reducedBlanking ? "RB" : "");
  }

  /** The name and the id, which {@link ModeNames#find} takes back. */
  public String label() {
    return name() + " (" + id + ")";
  }

  boolean isCta() {
    return id.startsWith("VIC");
  }
}
