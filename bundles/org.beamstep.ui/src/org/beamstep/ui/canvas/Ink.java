package org.beamstep.ui.canvas;

import org.beamstep.ui.Rgb;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Strokes and labels that stay legible on any picture. */
public final class Ink {
  private static final int TAG_PADDING = 4;

  private Ink() {}

  /** A frame just inside {@code box}. Filled, not stroked, so that it is sharp at any scale. */
  public static void frame(GC gc, Rectangle box, Color color, int thickness) {
    gc.setBackground(color);
    gc.fillRectangle(box.x, box.y, box.width, thickness);
    gc.fillRectangle(box.x, box.y + box.height - thickness, box.width, thickness);
    gc.fillRectangle(box.x, box.y, thickness, box.height);
    gc.fillRectangle(box.x + box.width - thickness, box.y, thickness, box.height);
  }

  /** A frame around {@code box}, edged in black or white on both sides. */
  public static void halo(GC gc, Rectangle box, Color color) {
    frame(gc, grow(box, 3), Rgb.color(Rgb.ink(Rgb.of(color))), 4);
    frame(gc, grow(box, 2), color, 2);
  }

  public static Rectangle grow(Rectangle box, int by) {
    return new Rectangle(box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by);
  }

  /** Text in the foreground color, in the middle of {@code box}. */
  public static void centered(GC gc, String text, Rectangle box) {
    Point size = gc.stringExtent(text);
    gc.drawString(text, box.x + (box.width - size.x) / 2, box.y + (box.height - size.y) / 2, true);
  }

  /** The height of a line of text. GTK works out a font's metrics anew at every call, slowly. */
  public static int lineHeight(GC gc) {
    return gc.stringExtent("0").y;
  }

  /** As much of a text as fits in a width, with an ellipsis for the rest. */
  public static String elided(GC gc, String text, int width) {
    String shown = text;
    int length = text.length();
    for (int needed = gc.stringExtent(text).x; needed > width; needed = gc.stringExtent(shown).x) {
      length = Math.min(length - 1, length * Math.max(0, width) / needed);
      if (length < 2) {
        return "";
      }
      shown = text.substring(0, length) + "\u2026";
    }
    return shown;
  }

  /** The size that {@link #tag} takes. */
  public static Point tagSize(GC gc, String text) {
    Point size = gc.stringExtent(text);
    return new Point(size.x + 2 * TAG_PADDING, size.y);
  }

  /** Text on a rounded plate whose top left corner is given. */
  public static void tag(GC gc, String text, int x, int y, Color plate) {
    Point size = tagSize(gc, text);
    gc.setBackground(plate);
    gc.fillRoundRectangle(x, y, size.x, size.y, 6, 6);
    gc.setForeground(Rgb.color(Rgb.ink(Rgb.of(plate))));
    gc.drawString(text, x + TAG_PADDING, y, true);
  }
}
