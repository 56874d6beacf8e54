package org.beamstep.sim.scan;

import java.util.Arrays;
import org.beamstep.sim.color.ColorPath;

/** The colors of the 16-bit words seen so far, so that each goes through the wiring only once. */
final class ColorMemo {
  private static final int LAST_EDITION = 0xFF;

  private final ColorPath colors;

  /**
   * A color beneath the edition that it holds for, so that a palette which changes in every line
   * seldom has to clear the table. Empty until needed: most machines are checkpoints.
   */
  private int[] known = {};

  private int edition = 1;
  private long colorChanges;

  ColorMemo(ColorPath colors) {
    this.colors = colors;
  }

  /** Forgets what a change of palette or mode has outdated. Call it before {@link #rgb}. */
  void refresh() {
    if (known.length == 0) {
      known = new int[1 << Character.SIZE];
    } else if (colorChanges != colors.changes() && ++edition > LAST_EDITION) {
      Arrays.fill(known, 0);
      edition = 1;
    }
    colorChanges = colors.changes();
  }

  int rgb(int word) {
    if (known[word] >>> 24 != edition) {
      known[word] = edition << 24 | colors.rgb(word);
    }
    return known[word] & 0xFFFFFF;
  }
}
