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
  private int margin = 8;
  private Point size = new Point(0, 0);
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

  void setMargin(int pixels) {
    margin = pixels;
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
    size = canvasSize;
    if (fitted) {
      scale = fittingScale(columns, rows);
    }
    left = confine(left, columns * cellWidth(), size.x);
    top = confine(top, rows * cellHeight(), size.y);
    return new Projection(
        columns, rows, cellWidth(), cellHeight(), (int) Math.round(left), (int) Math.round(top));
  }

  /** Zooms so that what lies under the given pixel stays there. */
  void zoom(double factor, int x, int y) {
    double column = (x - left) / cellWidth();
    double row = (y - top) / cellHeight();
    double wanted = scale * factor;
    if (scale != 1 && scale < 1 != wanted < 1) {
      // Stop at one pixel a cell on the way through: pictures are sharpest there.
      wanted = 1;
    }
    double smallest = fittingScale(columns, rows);
    fitted = wanted <= smallest;
    scale = Math.max(smallest, Math.min(LARGEST_CELL, wanted));
    left = x - column * cellWidth();
    top = y - row * cellHeight();
  }

  void pan(int right, int down) {
    left += right;
    top += down;
  }

  void frame(Rect cells) {
    double whole = fittingScale(columns, rows);
    scale = Math.max(whole, fittingScale(cells.width(), cells.height()));
    fitted = scale == whole;
    left = size.x / 2.0 - (cells.x() + cells.width() / 2.0) * cellWidth();
    top = size.y / 2.0 - (cells.y() + cells.height() / 2.0) * cellHeight();
  }

  /** Pans no further than it takes to bring these pixels into view. */
  void reveal(Rectangle area) {
    pan(shift(area.x, area.width, size.x), shift(area.y, area.height, size.y));
  }

  private int shift(int start, int length, int room) {
    return start < margin ? margin - start : Math.min(0, room - margin - start - length);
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
    double width = Math.max(1, size.x - 2 * margin);
    double height = Math.max(1, size.y - 2 * margin);
    return Math.min(
        LARGEST_CELL, Math.min(width / Math.max(1, across), height / (Math.max(1, down) * aspect)));
  }

  private double confine(double start, double length, int room) {
    return length <= room - 2 * margin + 1
        ? (room - length) / 2
        : Math.max(room - margin - length, Math.min(margin, start));
  }
}
