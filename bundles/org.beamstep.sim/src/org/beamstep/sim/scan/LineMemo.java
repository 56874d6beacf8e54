package org.beamstep.sim.scan;

import java.util.Arrays;
import org.beamstep.sim.buffer.CellPlane;
import org.beamstep.sim.color.ColorPath;

/**
 * The cells that the screen's line buffer depicts, one dot each. Most lines of a desktop repeat the
 * one above, and comparing their cells costs a fraction of painting them.
 */
final class LineMemo {
  private byte[] cells = {};

  /** The memo holds for the dots before this one. */
  private int validDots;

  private long colorChanges;

  /** Whether the line buffer already shows these cells. If not, the caller must paint them. */
  boolean recall(CellPlane memory, int address, ColorPath colors, int dot, int dots) {
    int cellBytes = memory.cellBits() / Byte.SIZE;
    if (colorChanges != colors.changes()) {
      colorChanges = colors.changes();
      forget();
    }
    if (dot > validDots) {
      return false;
    }
    if (dot + dots > validDots) {
      validDots = dot + dots;
      cells =
          cells.length < validDots * cellBytes
              ? Arrays.copyOf(cells, 2 * validDots * cellBytes)
              : cells;
      memory.refresh(address, dots, cells, dot * cellBytes);
      return false;
    }
    return !memory.refresh(address, dots, cells, dot * cellBytes);
  }

  /** For when something else has painted the line buffer. */
  void forget() {
    validDots = 0;
  }
}
