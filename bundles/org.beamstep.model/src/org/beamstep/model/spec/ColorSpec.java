package org.beamstep.model.spec;

import java.util.Map;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.MissingBits;

/**
 * The palette, the color multiplexers and the DACs.
 *
 * @param entries 0xRRGGBB by index, as the file gives them
 */
public record ColorSpec(
    ColorMode mode,
    int dacBits,
    MissingBits missingBits,
    int constant,
    Map<Integer, Integer> entries) {
  public static final int PALETTE_SIZE = 256;

  public int cellBits() {
    return mode == ColorMode.INDEXED ? 8 : 16;
  }
}
