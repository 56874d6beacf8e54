package org.beamstep.views.screen;

import org.beamstep.sim.Machine;
import org.beamstep.sim.scan.Beam;
import org.beamstep.sim.scan.Screen;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.canvas.Raster;

/** The picture so far. What is left of the previous frame may be dimmed. */
final class ScreenColors implements Raster.RowColors {
  private static final int DIMMED = 96;

  private final Machine machine;
  private final boolean dimming;

  ScreenColors(Machine machine, boolean dimming) {
    this.machine = machine;
    this.dimming = dimming;
  }

  /** A panel keeps its picture, and between two frames the whole of the last one counts. */
  static int freshDots(Machine machine, int line) {
    Beam beam = machine.beam();
    if (machine.spec().panel() != null || beam.clockInFrame() == 0 || line < beam.line()) {
      return Integer.MAX_VALUE;
    }
    return line == beam.line() ? beam.dot() : 0;
  }

  @Override
  public void read(int line, int[] dots, int[] rgb) {
    Screen screen = machine.screen();
    int bright = brightDots(line);
    for (int i = 0; i < dots.length; i++) {
      int color = screen.rgb(dots[i], line);
      rgb[i] = dots[i] < bright ? color : Rgb.mix(color, Rgb.BLACK, DIMMED);
    }
  }

  @Override
  public boolean sameRow(Raster.RowColors earlier, int line) {
    return earlier instanceof ScreenColors other
        && other.brightDots(line) == brightDots(line)
        && machine.screen().sameLine(other.machine.screen(), line);
  }

  private int brightDots(int line) {
    return dimming ? freshDots(machine, line) : Integer.MAX_VALUE;
  }
}
