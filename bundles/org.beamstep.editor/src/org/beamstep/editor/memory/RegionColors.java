package org.beamstep.editor.memory;

import org.beamstep.ui.Rgb;
import org.eclipse.swt.graphics.Color;

/** Gives a region the same color on the virtual screen and in its memory. */
final class RegionColors {
  private static final int[] COLORS = {0x2FA85A, 0xE8962E, 0x9A6BDB, 0x21A7B8, 0xD65C9A, 0x9AA52B};

  private RegionColors() {}

  /** For a region's place in the file. */
  static Color of(int index) {
    return Rgb.color(COLORS[index % COLORS.length]);
  }
}
