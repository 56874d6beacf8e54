package org.beamstep.views.palette;

import java.util.Locale;
import org.beamstep.sim.Machine;
import org.beamstep.sim.color.Channel;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;

/** One picture of a machine's color stage. */
abstract class ColorCanvas extends PaintedCanvas {
  static final int MARGIN = 8;

  private Machine machine;

  ColorCanvas(Composite parent, String name, Machine machine) {
    super(parent, name);
    this.machine = machine;
  }

  Machine machine() {
    return machine;
  }

  void show(Machine next) {
    machine = next;
    redraw();
  }

  static Color color(Channel channel, Theme theme) {
    return switch (channel) {
      case RED -> theme.error();
      case GREEN -> theme.good();
      case BLUE -> theme.accent();
    };
  }

  static String name(Channel channel) {
    return channel.name().toLowerCase(Locale.ROOT);
  }
}
