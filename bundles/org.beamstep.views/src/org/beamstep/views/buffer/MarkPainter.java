package org.beamstep.views.buffer;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.sim.write.WriteMarks;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.Raster;
import org.beamstep.views.buffer.Stamp.Sign;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Marks what was written, refused or escaped. A large cell gets signs of its own; small cells get a
 * border around each marked area and a pattern within it.
 */
final class MarkPainter {
  private static final int OWN_SIGN_FROM = 9;
  private static final int CORNER_FROM = 26;
  private static final int PERIOD = 8;

  private MarkPainter() {}

  /** Returns the places of escapes that are too small to catch the eye by themselves. */
  static List<Rectangle> paint(Raster raster, WriteMarks marks, Patch patch) {
    if (patch.projection().cellSize() >= OWN_SIGN_FROM) {
      signEach(raster, marks, patch);
      return List.of();
    }
    MarkMask mask = new MarkMask(marks, patch);
    mask.outline(raster);
    pattern(raster, mask);
    return mask.escapes();
  }

  /** Dots for written, a falling stripe across the hatching for refused, a checker for escaped. */
  private static void pattern(Raster raster, MarkMask mask) {
    Rectangle area = raster.area();
    for (int y = 0; y < area.height; y++) {
      for (int x = y % PERIOD; x < area.width; x += PERIOD) {
        if ((mask.get(x, y) & MarkMask.REFUSED) != 0) {
          raster.fill(area.x + x, area.y + y, 1, 1, Sign.REFUSED.rgb);
          // The dark edge keeps the stripe visible on a window that is orange itself.
          if (mask.get(x + 1, y) != 0) {
            raster.fill(area.x + x + 1, area.y + y, 1, 1, Stamp.EDGE);
          }
        }
      }
    }
    for (int y = PERIOD / 2; y < area.height; y += PERIOD) {
      for (int x = y / PERIOD % 2 * PERIOD / 2; x < area.width; x += PERIOD) {
        if (mask.get(x, y) == MarkMask.WRITTEN) {
          raster.fill(area.x + x, area.y + y, 2, 2, Sign.WRITTEN.rgb);
        }
      }
    }
    for (int y = 0; y < area.height && !mask.escapes().isEmpty(); y++) {
      for (int x = 0; x < area.width; x++) {
        if ((x / 3 + y / 3) % 2 == 0 && mask.get(x, y) >= MarkMask.ESCAPED) {
          raster.fill(area.x + x, area.y + y, 1, 1, Sign.ESCAPED.rgb);
        }
      }
    }
  }

  private static void signEach(Raster raster, WriteMarks marks, Patch patch) {
    Projection projection = patch.projection();
    int side = (int) projection.cellSize();
    boolean corner = side >= CORNER_FROM;
    int size = corner ? Math.min(20, 6 + side / 4) : Math.min(14, side - 2);
    Rect cells = patch.locations();
    for (int y = cells.y(); y < cells.bottom(); y++) {
      for (int x = cells.x(); x < cells.right(); x++) {
        int mark = MarkMask.at(marks, x, y);
        if (mark == 0) {
          continue;
        }
        Rectangle box = projection.bounds(x, y);
        int left = box.x + (corner ? box.width - size - 2 : (box.width - size + 1) / 2);
        int top = box.y + (corner ? 3 : (box.height - size + 1) / 2);
        print(raster, MarkMask.gravest(mark), size, left, top);
        if (corner && mark == (MarkMask.ESCAPED | MarkMask.REFUSED)) {
          print(raster, Sign.REFUSED, size, left - size, top);
        }
      }
    }
  }

  private static void print(Raster raster, Sign sign, int size, int x, int y) {
    Stamp.of(sign, raster.scaled(size))
        .print(raster, raster.scaled(x - raster.area().x), raster.scaled(y - raster.area().y));
  }
}
