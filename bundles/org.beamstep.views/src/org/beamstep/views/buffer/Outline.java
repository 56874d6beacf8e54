package org.beamstep.views.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.display.Shape;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.Raster;
import org.eclipse.swt.graphics.Rectangle;

/** The edge of a window's shape, location by location, as thin rectangles of the canvas. */
record Outline(WindowSpec window, List<Rectangle> edges) {
  /** Looks at no more rows than the region has rows of pixels. */
  static Outline of(WindowSpec window, Patch patch) {
    Projection projection = patch.projection();
    Rect visible = patch.locations();
    // One location more on each side keeps edges that are only cuts out of sight.
    Rect cells =
        patch
            .region()
            .bounds()
            .clip(visible.x() - 1, visible.y() - 1, visible.width() + 2, visible.height() + 2)
            .intersection(window.bounds());
    int step =
        window.shape() == Shape.RECTANGLE
            ? cells.height()
            : (int) Math.ceil(1 / projection.cellHeight());
    List<Rectangle> edges = new ArrayList<>();
    int[] above = {};
    for (int y = cells.y(); y < cells.bottom(); y += step) {
      int[] spans = pixels(window.spans(y), cells, projection);
      int top = projection.y(y);
      int bottom = projection.y(Math.min(cells.bottom(), y + step));
      addLevel(edges, above, spans, top);
      for (int x : spans) {
        edges.add(new Rectangle(x, top, 0, bottom - top));
      }
      above = spans;
    }
    addLevel(edges, above, new int[0], projection.y(cells.bottom()));
    return new Outline(window, edges);
  }

  /** Paints it {@code thickness} wide, moved inwards where it would leave the raster. */
  void paint(Raster raster, Rectangle region, int thickness, int rgb) {
    for (Rectangle edge : edges) {
      int x =
          Math.max(region.x, Math.min(edge.x - thickness / 2, region.x + region.width - thickness));
      int y =
          Math.max(
              region.y, Math.min(edge.y - thickness / 2, region.y + region.height - thickness));
      raster.fill(x, y, edge.width + thickness, edge.height + thickness, rgb);
    }
  }

  private static int[] pixels(int[] spans, Rect cells, Projection projection) {
    int[] pixels = new int[spans.length];
    int count = 0;
    for (int i = 0; i < spans.length; i += 2) {
      int from = Math.max(spans[i], cells.x());
      int to = Math.min(spans[i + 1], cells.right());
      if (from < to) {
        pixels[count++] = projection.x(from);
        pixels[count++] = projection.x(to);
      }
    }
    return Arrays.copyOf(pixels, count);
  }

  /** A level edge runs wherever just one of two rows is inside. */
  private static void addLevel(List<Rectangle> edges, int[] above, int[] below, int y) {
    int[] ends = Arrays.copyOf(above, above.length + below.length);
    System.arraycopy(below, 0, ends, above.length, below.length);
    Arrays.sort(ends);
    for (int i = 0; i < ends.length; i += 2) {
      if (ends[i] < ends[i + 1]) {
        edges.add(new Rectangle(ends[i], y, ends[i + 1] - ends[i], 0));
      }
    }
  }
}
