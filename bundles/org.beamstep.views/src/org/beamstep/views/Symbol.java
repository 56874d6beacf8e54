package org.beamstep.views;

import org.beamstep.sim.write.Outcome;
import org.beamstep.ui.Icons;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** A small sign that means the same in a picture and in its legend. */
@FunctionalInterface
public interface Symbol {
  int SIZE = 16;

  /** The color of whatever belongs to the scan. */
  int SCAN = 0xFFE14D;

  /** The scan's position: a ring with cross hairs. */
  Symbol BEAM =
      (gc, x, y, theme) -> {
        for (int width = 4; width > 0; width -= 2) {
          gc.setForeground(Rgb.color(width > 2 ? Rgb.BLACK : Symbol.SCAN));
          gc.setLineWidth(width);
          gc.drawOval(x - 5, y - 5, 10, 10);
          gc.drawLine(x - 9, y, x - 5, y);
          gc.drawLine(x + 5, y, x + 9, y);
        }
        gc.setLineWidth(0);
      };

  /** The write cursor: an arrowhead whose tip is 5 pixels below the middle. */
  Symbol CURSOR =
      (gc, x, y, theme) -> {
        int[] corners = {x - 6, y - 5, x + 6, y - 5, x, y + 5};
        gc.setBackground(Rgb.color(Rgb.WHITE));
        gc.fillPolygon(corners);
        gc.setForeground(Rgb.color(Rgb.BLACK));
        gc.drawPolygon(corners);
      };

  Symbol BREAKPOINT =
      (gc, x, y, theme) -> {
        gc.setBackground(Rgb.color(Rgb.WHITE));
        gc.fillOval(x - 6, y - 6, 12, 12);
        gc.setBackground(Theme.LIGHT.accent());
        gc.fillOval(x - 4, y - 4, 8, 8);
      };

  /** Paints it around a point. */
  void paint(GC gc, int x, int y, Theme theme);

  static Symbol of(Icons icon) {
    return (gc, x, y, theme) -> gc.drawImage(icon.image(), x - SIZE / 2, y - SIZE / 2);
  }

  static Icons icon(Outcome outcome) {
    return switch (outcome) {
      case INIT, WRITTEN -> Icons.WRITTEN;
      case PROTECTED -> Icons.REFUSED;
      case ESCAPE -> Icons.ESCAPED;
    };
  }

  static Symbol swatch(int rgb) {
    return (gc, x, y, theme) -> {
      Rectangle box = new Rectangle(x - 7, y - 7, 14, 14);
      gc.setBackground(Rgb.color(rgb));
      gc.fillRectangle(box);
      Ink.frame(gc, box, theme.muted(), 1);
    };
  }

  static void diamond(GC gc, int x, int y, int radius, Color color) {
    gc.setBackground(color);
    gc.fillPolygon(new int[] {x - radius, y, x, y - radius, x + radius, y, x, y + radius});
  }
}
