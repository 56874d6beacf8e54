package org.beamstep.views.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.sim.write.Outcome;
import org.beamstep.sim.write.WriteMarks;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Raster;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The marks under each pixel of a region. A pixel gets those of all its locations and not of a
 * sample, so that one escape in a 4K buffer still shows.
 */
final class MarkMask {
  static final int WRITTEN = 1;
  static final int REFUSED = 2;
  static final int ESCAPED = 4;

  private static final int CLUSTER_REACH = 12;
  private static final int MOST_CLUSTERS = 48;

  private final Rectangle area;
  private final byte[] flags;
  private final List<Rectangle> escapes = new ArrayList<>();

  MarkMask(WriteMarks marks, Patch patch) {
    area = patch.clip();
    flags = new byte[area.width * area.height];
    Rect cells = patch.locations();
    for (int y = cells.y(); y < cells.bottom(); y++) {
      for (int x = cells.x(), run; x < cells.right(); x += run) {
        run = marks.runLength(x, y, cells.right() - x);
        int mark = at(marks, x, y);
        if (mark != 0) {
          add(patch.projection().bounds(new Rect(x, y, run, 1)), mark);
        }
      }
    }
  }

  static int at(WriteMarks marks, int x, int y) {
    Outcome outcome = marks.outcome(x, y);
    return (outcome == null ? 0 : outcome == Outcome.PROTECTED ? REFUSED : WRITTEN)
        | (marks.escaped(x, y) ? ESCAPED : 0);
  }

  /** The one sign for a place that has room for no more. {@code mark} is not 0. */
  static Stamp.Sign gravest(int mark) {
    return mark >= ESCAPED
        ? Stamp.Sign.ESCAPED
        : mark >= REFUSED ? Stamp.Sign.REFUSED : Stamp.Sign.WRITTEN;
  }

  /** Counted from the corner of the region's visible part; 0 outside. */
  int get(int x, int y) {
    return x < 0 || y < 0 || x >= area.width || y >= area.height ? 0 : flags[y * area.width + x];
  }

  /** Rectangles of the canvas around the escapes, those close together sharing one. */
  List<Rectangle> escapes() {
    return escapes;
  }

  /** Draws the border of each marked area in its mark's color. */
  void outline(Raster raster) {
    for (int y = 0; y < area.height; y++) {
      int row = y * area.width;
      for (int x = 0; x < area.width; ) {
        int end = row + area.width;
        int differs = Arrays.mismatch(flags, row + x, end - 1, flags, row + x + 1, end);
        int run = differs < 0 ? area.width - x : differs + 1;
        if (flags[row + x] != 0) {
          outline(raster, x, y, run);
        }
        x += run;
      }
    }
  }

  private void outline(Raster raster, int x, int y, int run) {
    int at = y * area.width + x;
    int mark = flags[at];
    boolean inner =
        y > 0
            && y < area.height - 1
            && Arrays.equals(flags, at, at + run, flags, at - area.width, at - area.width + run)
            && Arrays.equals(flags, at, at + run, flags, at + area.width, at + area.width + run);
    for (int i = 0; i < run; i += inner ? Math.max(1, run - 1) : 1) {
      if (i == 0 || i == run - 1 || get(x + i, y - 1) != mark || get(x + i, y + 1) != mark) {
        raster.fill(area.x + x + i, area.y + y, 1, 1, gravest(mark).rgb);
      }
    }
  }

  private void add(Rectangle box, int mark) {
    // A location on the far edge can round to the pixel just outside.
    box.x = Math.min(box.x, area.x + area.width - 1);
    box.y = Math.min(box.y, area.y + area.height - 1);
    Rectangle part = box.intersection(area);
    for (int y = part.y - area.y; y < part.y - area.y + part.height; y++) {
      int from = y * area.width + part.x - area.x;
      for (int at = from; at < from + part.width; at++) {
        flags[at] |= (byte) mark;
      }
    }
    if ((mark & ESCAPED) != 0 && !part.isEmpty()) {
      cluster(part);
    }
  }

  private void cluster(Rectangle box) {
    Rectangle reach = Ink.grow(box, CLUSTER_REACH);
    for (int i = escapes.size() - 1; i >= 0; i--) {
      if (escapes.size() == MOST_CLUSTERS || escapes.get(i).intersects(reach)) {
        escapes.get(i).add(box);
        return;
      }
    }
    escapes.add(box);
  }
}
