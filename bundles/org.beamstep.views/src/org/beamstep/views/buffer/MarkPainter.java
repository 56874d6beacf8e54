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
 * border around each marked area and a pattern of signs within it.
 */
final class MarkPainter {
  private static final int OWN_SIGN_FROM = 9;
  private static final int CORNER_FROM = 26;
  private static final int LATTICE = 14;

  private MarkPainter() {}

  /** Returns the places of escapes that are too small to catch the eye by themselves. */
  static List<Rectangle> paint(Raster raster, WriteMarks marks, Patch patch) {
    if (patch.projection().cellSize() >= OWN_SIGN_FROM) {
      signEach(raster, marks, patch);
      return List.of();
    }
    MarkMask mask = new MarkMask(marks, patch);
    mask.outline(raster);
    Rectangle clip = patch.clip();
    for (int y = LATTICE / 4, row = 0; y < clip.height; y += LATTICE / 2, row++) {
      for (int x = row % 2 * LATTICE + LATTICE / 4; x < clip.width; x += 2 * LATTICE) {
        int mark = mask.get(x, y);
        if (mark != 0) {
          Sign sign = MarkMask.gravest(mark);
          Stamp stamp = Stamp.of(sign, raster.scaled(sign == Sign.WRITTEN ? 5 : 8));
          stamp.print(
              raster, raster.scaled(x) - stamp.size() / 2, raster.scaled(y) - stamp.size() / 2);
        }
      }
    }
    return mask.escapes();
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
