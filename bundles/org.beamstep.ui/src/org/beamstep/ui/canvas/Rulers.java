package org.beamstep.ui.canvas;

import org.beamstep.base.Rect;
import org.beamstep.ui.Theme;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Column and row numbers beside a grid. They stay at the canvas's edge when the grid leaves it. */
public final class Rulers {
  static final int WIDTH = 30;
  static final int HEIGHT = 15;
  static final int GAP = 5;

  private Rulers() {}

  /** The least of 1, 2, 5, 10, 20 and so on that reaches {@code least}. */
  public static long roundStep(double least) {
    long step = 1;
    for (int i = 0; step < least; i++) {
      step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    return step;
  }

  static void paint(GC gc, Projection projection, Rectangle canvas, Theme theme) {
    int left = Math.max(WIDTH, projection.left() - GAP);
    int top = Math.max(HEIGHT, projection.top() - GAP);
    gc.setBackground(theme.surface());
    gc.fillRectangle(0, 0, canvas.width, projection.top() < HEIGHT ? HEIGHT : 0);
    gc.fillRectangle(0, 0, projection.left() < WIDTH ? WIDTH : 0, canvas.height);
    gc.setForeground(theme.muted());
    Rect cells =
        projection.cells(new Rectangle(left, top, canvas.width - left, canvas.height - top));
    long step = roundStep((projection.cellWidth() < 4 ? 64 : WIDTH) / projection.cellWidth());
    for (long column = first(cells.x(), step); column < cells.right(); column += step) {
      Point size = gc.stringExtent(Long.toString(column));
      int x = projection.x(column + 0.5) - size.x / 2;
      if (x + size.x / 2 >= left) {
        gc.drawString(Long.toString(column), x, top - size.y, true);
      }
    }
    step = roundStep((projection.cellHeight() < 4 ? 48 : 20) / projection.cellHeight());
    for (long row = first(cells.y(), step); row < cells.bottom(); row += step) {
      Point size = gc.stringExtent(Long.toString(row));
      int y = projection.y(row + 0.5);
      if (y >= top) {
        gc.drawString(Long.toString(row), left - size.x - 2, y - size.y / 2, true);
      }
    }
  }

  private static long first(int from, long step) {
    return (from + step - 1) / step * step;
  }
}
