package org.beamstep.views.palette;

import org.beamstep.base.Numbers;
import org.beamstep.model.display.ColorMode;
import org.beamstep.sim.Machine;
import org.beamstep.sim.color.Channel;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.sim.color.DirectWiring;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** Each channel's output against its level, with the other two channels at 0. */
final class RampCanvas extends ColorCanvas {
  private static final int TITLE = 24;
  private static final int STRIP = 12;
  private static final int AXIS = 18;

  RampCanvas(Composite parent, Machine machine) {
    super(parent, "Ramps of the three channels", machine);
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    gc.setFont(font(0.9, SWT.NORMAL));
    if (machine().colors().mode() == ColorMode.INDEXED) {
      gc.setForeground(theme.muted());
      Ink.centered(gc, "Indexed mode has no ramps", getClientArea());
      return;
    }
    for (Channel channel : Channel.values()) {
      Projection plot = plot(channel);
      Rectangle area = plot.bounds(plot.grid());
      gc.setForeground(color(channel, theme));
      int top = plot.columns() - 1;
      Ink.centered(gc, name(channel), new Rectangle(area.x, 0, area.width, TITLE));
      gc.setBackground(theme.surface());
      gc.fillRectangle(area);
      gc.setForeground(theme.line());
      gc.drawLine(area.x, area.y + area.height, area.x + area.width, area.y);
      for (int level = 0; level <= top; level++) {
        paintStep(gc, plot, channel, level, theme);
      }
      gc.setForeground(theme.muted());
      gc.drawString("255", area.x + 2, area.y, true);
      Ink.centered(
          gc,
          "0.." + top,
          new Rectangle(area.x, area.y + area.height + STRIP + 2, area.width, AXIS));
    }
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    for (Channel channel : Channel.values()) {
      int level = plot(channel).column(x);
      if (level >= 0
          && level < plot(channel).columns()
          && machine().colors().mode() != ColorMode.INDEXED) {
        int rgb = rgb(channel, level);
        return "Level "
            + level
            + " of "
            + name(channel)
            + " gives "
            + channel.of(rgb)
            + ", "
            + Numbers.formatRgb(rgb);
      }
    }
    return null;
  }

  private void paintStep(GC gc, Projection plot, Channel channel, int level, Theme theme) {
    int rgb = rgb(channel, level);
    Rectangle step = plot.bounds(level, 255 - channel.of(rgb));
    int before = plot.y(255 - channel.of(rgb(channel, Math.max(0, level - 1))));
    gc.setBackground(color(channel, theme));
    gc.fillRectangle(step.x, step.y - 1, step.width, 2);
    gc.fillRectangle(step.x, Math.min(before, step.y), 1, Math.abs(before - step.y));
    gc.setBackground(Rgb.color(rgb));
    gc.fillRectangle(step.x, plot.y(256) + 2, step.width, STRIP);
  }

  private int rgb(Channel channel, int level) {
    ColorPath colors = machine().colors();
    return colors.rgb(DirectWiring.cell(colors.mode(), channel, level));
  }

  private Projection plot(Channel channel) {
    int levels = 1 << DirectWiring.width(machine().colors().mode(), channel);
    int pitch = Math.max(2 * MARGIN, getSize().x / 3);
    double height = Math.max(16, getSize().y - TITLE - STRIP - AXIS - 4);
    return new Projection(
        levels,
        256,
        (double) (pitch - MARGIN) / levels,
        height / 256,
        channel.ordinal() * pitch + MARGIN / 2,
        TITLE);
  }
}
