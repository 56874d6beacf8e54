package org.beamstep.views.screen;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The parts of the raster around the picture. */
final class Blanking {
  private Blanking() {}

  /** The name of the part that a dot lies in. */
  static String part(TimingSpec timing, int dot, int line) {
    if (line >= timing.vActive()) {
      return "vertical " + part(line - timing.vActive(), timing.vFront(), timing.vSync());
    }
    return dot < timing.hActive()
        ? "active"
        : "horizontal " + part(dot - timing.hActive(), timing.hFront(), timing.hSync());
  }

  static void paint(GC gc, Projection projection, TimingSpec timing, Theme theme) {
    Rectangle raster = projection.bounds(projection.grid());
    gc.setBackground(Rgb.color(Rgb.mix(Rgb.of(theme.surface()), Rgb.of(theme.muted()), 56)));
    gc.fillRectangle(raster);
    Rect hsync = new Rect(timing.hActive() + timing.hFront(), 0, timing.hSync(), timing.vTotal());
    Rect vsync = new Rect(0, timing.vActive() + timing.vFront(), timing.hTotal(), timing.vSync());
    gc.setBackground(Rgb.color(Rgb.mix(Rgb.of(theme.surface()), Rgb.of(theme.accent()), 110)));
    for (Rect sync : List.of(hsync, vsync)) {
      if (!sync.isEmpty()) {
        gc.fillRectangle(projection.bounds(sync));
      }
    }
    gc.setForeground(theme.text());
    Rectangle picture = projection.bounds(new Rect(0, 0, timing.hActive(), timing.vActive()));
    Rectangle visible = gc.getClipping();
    if (!hsync.isEmpty()) {
      Rectangle band = projection.bounds(hsync);
      label(
          gc,
          "hsync",
          "H",
          new Rectangle(band.x, picture.y, band.width, picture.height).intersection(visible));
    }
    if (!vsync.isEmpty()) {
      Rectangle band = projection.bounds(vsync);
      int below = picture.y + picture.height;
      boolean thin = band.height < Ink.lineHeight(gc);
      Rectangle room =
          thin
              ? new Rectangle(picture.x, below, picture.width, raster.y + raster.height - below)
              : new Rectangle(picture.x, band.y, picture.width, band.height);
      label(gc, "vsync", "V", room.intersection(visible));
    }
  }

  private static void label(GC gc, String text, String initial, Rectangle room) {
    Point size = gc.stringExtent(text);
    if (!room.isEmpty() && room.height >= size.y - 1) {
      Ink.centered(gc, size.x <= room.width ? text : initial, room);
    }
  }

  private static String part(int offset, int front, int sync) {
    return offset < front ? "front porch" : offset < front + sync ? "sync" : "back porch";
  }
}
