package org.beamstep.sirius.layout;

import org.beamstep.base.Rect;

/**
 * Turns cells into diagram pixels and back.
 *
 * @param across pixels that a cell is wide
 * @param down pixels that a cell is high
 * @param left the pixel where column 0 starts
 * @param top the pixel where row 0 starts
 */
public record Scale(double across, double down, int left, int top) {
  /** Keeps a mistyped size from asking the window system for a gigantic figure. */
  private static final int MAX_PIXELS = 16_000;

  /**
   * The largest scale at which a screen fits into a space. A dot becomes a whole number of pixels,
   * or a pixel a power of two of dots, so that a small change of the screen keeps the scale.
   */
  static Scale fitting(Rect screen, int cellWidth, int cellHeight, Rect space) {
    double fit =
        Math.min(
            space.width() / ((double) Math.max(1, screen.width()) * cellWidth),
            space.height() / ((double) Math.max(1, screen.height()) * cellHeight));
    double perDot = fit >= 1 ? Math.floor(fit) : Math.scalb(1.0, Math.getExponent(fit));
    return new Scale(perDot * cellWidth, perDot * cellHeight, space.x(), space.y());
  }

  /** The same scale with cell 0,0 at the corner of a box. */
  public Scale within(Rect box) {
    return new Scale(across, down, box.x(), box.y());
  }

  /** Never empty, so that a part with no size can still be selected. */
  public Rect toPixels(Rect cells) {
    return new Rect(
        left + pixels(cells.x(), across),
        top + pixels(cells.y(), down),
        Math.max(1, pixels(cells.width(), across)),
        Math.max(1, pixels(cells.height(), down)));
  }

  /** The cells nearest to a rectangle that was drawn; at least one. */
  public Rect toCells(Rect pixels) {
    int x = cells(pixels.x() - left, across);
    int y = cells(pixels.y() - top, down);
    return new Rect(
        x,
        y,
        Math.max(1, cells(pixels.right() - left, across) - x),
        Math.max(1, cells(pixels.bottom() - top, down) - y));
  }

  /**
   * Where a drag takes some cells. It works on distances, so that an edge which was not dragged
   * keeps its value even where a pixel spans several cells.
   */
  Rect dragged(Rect cells, Rect pixels) {
    Rect before = toPixels(cells);
    int x = cells.x() + cells(pixels.x() - before.x(), across);
    int y = cells.y() + cells(pixels.y() - before.y(), down);
    int right = cells.right() + cells(pixels.right() - before.right(), across);
    int bottom = cells.bottom() + cells(pixels.bottom() - before.bottom(), down);
    return new Rect(x, y, Math.max(1, right - x), Math.max(1, bottom - y));
  }

  private static int pixels(int cells, double size) {
    return (int) Math.max(-MAX_PIXELS, Math.min(MAX_PIXELS, Math.round(cells * size)));
  }

  private static int cells(int pixels, double size) {
    return (int) Math.round(pixels / size);
  }
}
