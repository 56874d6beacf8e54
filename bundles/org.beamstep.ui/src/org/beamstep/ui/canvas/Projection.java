package org.beamstep.ui.canvas;

import org.beamstep.base.Rect;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Where a grid of cells lies on a canvas, in the canvas's own coordinates.
 *
 * @param left where column 0 begins
 * @param top where row 0 begins
 */
public record Projection(
    int columns, int rows, double cellWidth, double cellHeight, int left, int top) {

  /** The left edge of a column. */
  public int x(double column) {
    return left + (int) Math.round(column * cellWidth);
  }

  /** The top edge of a row. */
  public int y(double row) {
    return top + (int) Math.round(row * cellHeight);
  }

  /** The column under a pixel, which may lie outside the grid. */
  public int column(int x) {
    return (int) Math.floor((x + 0.5 - left) / cellWidth);
  }

  /** The row under a pixel, which may lie outside the grid. */
  public int row(int y) {
    return (int) Math.floor((y + 0.5 - top) / cellHeight);
  }

  public Rect grid() {
    return new Rect(0, 0, columns, rows);
  }

  /** The pixels of these cells: at least one each way, however small the cells are. */
  public Rectangle bounds(Rect cells) {
    int x = x(cells.x());
    int y = y(cells.y());
    return new Rectangle(
        x, y, Math.max(1, x(cells.right()) - x), Math.max(1, y(cells.bottom()) - y));
  }

  public Rectangle bounds(int column, int row) {
    return bounds(new Rect(column, row, 1, 1));
  }

  /** The cells of the grid that show in these pixels. */
  public Rect cells(Rectangle area) {
    int column = column(area.x - 1);
    int row = row(area.y - 1);
    return grid()
        .clip(
            column,
            row,
            column(area.x + area.width) - column + 1L,
            row(area.y + area.height) - row + 1L);
  }

  /** The shorter side of a cell. */
  public double cellSize() {
    return Math.min(cellWidth, cellHeight);
  }
}
