package org.beamstep.ui.canvas;

import org.beamstep.base.Rect;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The zoom and pan of a canvas. It keeps the whole grid in view until the user takes over. */
final class Camera {
  private static final double LARGEST_CELL = 96;
  private static final double WHOLE_PIXELS_FROM = 6;

  private int columns;
  private int rows;
  private double aspect = 1;
  private Point before = new Point(8, 8);
  private int after = 8;

  /** The canvas less its margins. */
  private Rectangle room = new Rectangle(0, 0, 1, 1);

  private boolean fitted = true;
  private double scale = 1;
  private double left;
  private double top;

  void setGrid(int newColumns, int newRows, double newAspect) {
    if (newColumns != columns || newRows != rows || newAspect != aspect) {
      columns = newColumns;
      rows = newRows;
      aspect = newAspect;
      fit();
    }
  }

  void setMargins(int leftMargin, int topMargin, int others) {
    before = new Point(leftMargin, topMargin);
    after = others;
  }

  void fit() {
    fitted = true;
  }

  void follow(Camera leader) {
    fitted = leader.fitted;
    scale = leader.scale;
    left = leader.left;
    top = leader.top;
  }

  Projection projection(Point canvasSize) {
    room =
        new Rectangle(
            before.x,
            before.y,
            Math.max(1, canvasSize.x - before.x - after),
            Math.max(1, canvasSize.y - before.y - after));
    if (fitted) {
      scale = fittingScale(columns, rows);
    }
    left = confine(left, columns * cellWidth(), room.x, room.width);
    top = confine(top, rows * cellHeight(), room.y, room.height);
    return new Projection(
        columns, rows, cellWidth(), cellHeight(), (int) Math.round(left), (int) Math.round(top));
  }

  /** Zooms so that what lies under the given pixel stays there. */
  void zoom(double factor, int x, int y) {
    double column = (x + 0.5 - left) / cellWidth();
    double row = (y + 0.5 - top) / cellHeight();
    double wanted = scale * factor;
    if (scale != 1 && scale < 1 != wanted < 1) {
      // Stop at one pixel a cell on the way through: pictures are sharpest there.
      wanted = 1;
    }
    double smallest = fittingScale(columns, rows);
    fitted = wanted <= smallest;
    scale = Math.max(smallest, Math.min(LARGEST_CELL, wanted));
    left = x + 0.5 - column * cellWidth();
    top = y + 0.5 - row * cellHeight();
  }

  void pan(int right, int down) {
    left += right;
    top += down;
  }

  void frame(Rect cells) {
    double whole = fittingScale(columns, rows);
    scale = Math.max(whole, fittingScale(cells.width(), cells.height()));
    fitted = scale == whole;
    left = room.x + room.width / 2.0 - (cells.x() + cells.width() / 2.0) * cellWidth();
    top = room.y + room.height / 2.0 - (cells.y() + cells.height() / 2.0) * cellHeight();
  }

  /** Pans no further than it takes to bring these pixels into view. */
  void reveal(Rectangle area) {
    pan(
        shift(area.x, area.width, room.x, room.width),
        shift(area.y, area.height, room.y, room.height));
  }

  private static int shift(int start, int length, int from, int room) {
    return start < from ? from - start : Math.min(0, from + room - start - length);
  }

  private double cellWidth() {
    return snap(scale);
  }

  private double cellHeight() {
    return snap(scale * aspect);
  }

  /** Large cells are all alike only if they measure whole pixels. */
  private static double snap(double pixels) {
    return pixels < WHOLE_PIXELS_FROM ? pixels : Math.floor(pixels);
  }

  private double fittingScale(int across, int down) {
    double wide = (double) room.width / Math.max(1, across);
    return Math.min(LARGEST_CELL, Math.min(wide, room.height / (Math.max(1, down) * aspect)));
  }

  private static double confine(double start, double length, int from, int room) {
    return length <= room + 1
        ? from + (room - length) / 2
        : Math.max(from + room - length, Math.min(from, start));
  }
}
