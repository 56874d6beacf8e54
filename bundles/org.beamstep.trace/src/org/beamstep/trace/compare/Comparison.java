package org.beamstep.trace.compare;

import java.util.List;
import java.util.Optional;
import org.beamstep.base.Numbers;
import org.beamstep.base.Picture;
import org.beamstep.trace.pins.PinMap;

/**
 * The verdict on a trace.
 *
 * @param notes what was left out or assumed, and hints, a sentence each
 * @param frames how many whole frames were compared
 * @param pictures absent if no colors could be compared
 */
public record Comparison(
    List<Finding> findings,
    List<String> notes,
    PinMap pins,
    long frames,
    Optional<Pictures> pictures) {
  /**
   * The first frame with a wrong dot, else the last; both at the trace's color depth.
   *
   * @param lineClocks the model's clock at dot 0 of each line
   */
  public record Pictures(long frame, Picture model, Picture trace, long[] lineClocks) {
    private static final int WRONG = 0xFF00FF;

    /** Wrong dots in bright magenta, on the model's picture in dark gray. */
    public Picture difference() {
      int[] pixels = new int[model.pixels().length];
      for (int i = 0; i < pixels.length; i++) {
        int rgb = model.pixels()[i];
        int gray = ((rgb >> 16) + (rgb >> 8 & 0xFF) + (rgb & 0xFF)) / 12;
        pixels[i] = rgb == trace.pixels()[i] ? gray * 0x010101 : WRONG;
      }
      return new Picture(model.width(), model.height(), pixels);
    }
  }

  public boolean match() {
    return findings.isEmpty();
  }

  /** Such as "Match: 2 whole frames compared." */
  public String verdict() {
    return (match() ? "Match: " : "No match: " + Numbers.count(findings.size(), "finding") + ", ")
        + Numbers.count(frames, "whole frame")
        + " compared.";
  }
}
