package org.beamstep.editor.boxes;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** What several canvases draw over a picture. */
public final class Marks {
  private static final int HATCH_STEP = 7;
  private static final int PLATE = 0x303642;

  private Marks() {}

  /** Names each box in its top left corner, moving a name down where another is in its way. */
  public static void labels(
      GC gc, Projection projection, List<Box> boxes, DisplayDocument document, Theme theme) {
    List<Rectangle> taken = new ArrayList<>();
    for (Box box : boxes) {
      Rectangle pixels =
          projection.bounds(box.bounds()).intersection(projection.bounds(projection.grid()));
      Point size = Ink.tagSize(gc, box.label());
      Rectangle tag =
          new Rectangle(Math.max(0, pixels.x) + 4, Math.max(0, pixels.y) + 4, size.x, size.y);
      while (taken.stream().anyMatch(tag::intersects)) {
        tag.y += size.y + 1;
      }
      boolean chosen = document.isSelected(box.element());
      if (chosen || pixels.contains(tag.x + size.x / 2, tag.y + size.y)) {
        taken.add(tag);
        Ink.tag(gc, box.label(), tag.x, tag.y, chosen ? theme.accent() : Rgb.color(PLATE));
      }
    }
  }

  /** A dashed frame around the viewport at reset, unless that is the whole virtual screen. */
  public static void viewport(GC gc, Projection projection, Adapter adapter) {
    Rect viewport = Sizes.viewport(adapter);
    if (!viewport.equals(projection.grid())) {
      Rectangle box = projection.bounds(viewport);
      dashed(gc, () -> gc.drawRectangle(box));
      Point size = Ink.tagSize(gc, "viewport");
      if (box.width > size.x + 8 && box.height > 3 * size.y) {
        Ink.tag(
            gc,
            "viewport",
            box.x + box.width - size.x - 4,
            box.y + box.height - size.y - 4,
            Rgb.color(Rgb.WHITE));
      }
    }
  }

  /** Strokes in black and white dashes, which show on any picture. */
  public static void dashed(GC gc, Runnable stroke) {
    gc.setForeground(Rgb.color(Rgb.BLACK));
    stroke.run();
    gc.setForeground(Rgb.color(Rgb.WHITE));
    gc.setLineDash(new int[] {4, 4});
    stroke.run();
    gc.setLineDash(null);
  }

  /** Stripes in a frame, for what is wrong. A thin box is widened so that it shows. */
  public static void hatch(GC gc, Rectangle box, Color color) {
    Rectangle clip = gc.getClipping();
    Rectangle wide =
        new Rectangle(box.x, box.y, Math.max(2, box.width), Math.max(2 * HATCH_STEP, box.height));
    Rectangle area = wide.intersection(clip);
    gc.setClipping(area);
    gc.setForeground(color);
    gc.setLineWidth(2);
    for (int x = area.x - Math.floorMod(area.x + area.y, HATCH_STEP);
        x < area.x + area.width + area.height;
        x += HATCH_STEP) {
      gc.drawLine(x, area.y, x - area.height, area.y + area.height);
    }
    gc.setLineWidth(0);
    gc.setClipping(clip);
    Ink.frame(gc, wide, color, 1);
  }
}
