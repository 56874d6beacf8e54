package org.beamstep.ui.tests.views;

import java.util.HashSet;
import java.util.Set;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.support.Pixels;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.PartInitException;

/**
 * What the Display Buffer view shows of a small buffer, read from its pixels alone: the cells that
 * are hatched and those that carry each sign.
 */
public record PaintedBuffer(
    Set<Point> hatchedCells,
    Set<Point> writtenCells,
    Set<Point> refusedCells,
    Set<Point> escapedCells) {
  static final int WRITTEN = 0x2FA85A;
  static final int REFUSED = 0xE8962E;
  static final int ESCAPED = 0xE5484D;

  /** Pixels of a sign's exact color that chance does not bring together. */
  private static final int SIGN_PIXELS = 6;

  public static PaintedBuffer read() throws PartInitException {
    ZoomCanvas canvas = Shown.canvas("buffer");
    Pixels pixels = Pixels.of(canvas);
    Projection grid = canvas.projection();
    PaintedBuffer painted =
        new PaintedBuffer(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
    for (int y = 0; y < grid.rows(); y++) {
      for (int x = 0; x < grid.columns(); x++) {
        painted.readCell(pixels, new Point(x, y), grid.bounds(x, y));
      }
    }
    return painted;
  }

  public int hatched() {
    return hatchedCells.size();
  }

  public int written() {
    return writtenCells.size();
  }

  public int refused() {
    return refusedCells.size();
  }

  public int escaped() {
    return escapedCells.size();
  }

  private void readCell(Pixels pixels, Point cell, Rectangle box) {
    if (isHatched(pixels, box)) {
      hatchedCells.add(cell);
    }
    if (has(pixels, box, WRITTEN)) {
      writtenCells.add(cell);
    }
    if (has(pixels, box, REFUSED)) {
      refusedCells.add(cell);
    }
    if (has(pixels, box, ESCAPED)) {
      escapedCells.add(cell);
    }
  }

  /**
   * A stripe is a rising diagonal of one color that has another color, the same on both sides, four
   * pixels to its left and right.
   */
  private static boolean isHatched(Pixels pixels, Rectangle box) {
    int found = 0;
    for (int y = box.y + 2; y < box.y + box.height - 3; y++) {
      for (int x = box.x + 7; x < box.x + box.width - 4; x++) {
        boolean stripe = true;
        int ink = pixels.rgb(x, y);
        int ground = pixels.rgb(x + 4, y);
        for (int i = 0; i < 3; i++) {
          stripe &=
              pixels.rgb(x - i, y + i) == ink
                  && pixels.rgb(x - i + 4, y + i) == ground
                  && pixels.rgb(x - i - 4, y + i) == ground;
        }
        found += stripe && ink != ground ? 1 : 0;
      }
    }
    return found >= 3;
  }

  private static boolean has(Pixels pixels, Rectangle box, int rgb) {
    int count = 0;
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        count += pixels.rgb(x, y) == rgb ? 1 : 0;
      }
    }
    return count >= SIGN_PIXELS;
  }
}
