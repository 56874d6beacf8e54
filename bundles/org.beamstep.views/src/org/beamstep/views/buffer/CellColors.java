package org.beamstep.views.buffer;

import java.util.Arrays;
import org.beamstep.sim.Machine;
import org.beamstep.sim.color.ColorPath;

/** The color of every stored value, worked out once for each state of the palette. */
final class CellColors {
  private final ColorPath path;
  private final int[] rgb;

  CellColors(Machine machine) {
    path = machine.colors();
    rgb = new int[machine.spec().maxValue() + 1];
    Arrays.setAll(rgb, path::rgb);
  }

  /** This, if it still holds. */
  CellColors updated(Machine machine) {
    return path.showsSameAs(machine.colors()) ? this : new CellColors(machine);
  }

  int of(int value) {
    return rgb[value];
  }
}
