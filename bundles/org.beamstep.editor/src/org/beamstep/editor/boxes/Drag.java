package org.beamstep.editor.boxes;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.ui.canvas.Projection;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;

/** A box that the mouse is pulling. The model changes only when it lets go. */
final class Drag {
  private static final int THRESHOLD = 3;

  /** In pixels, so that it stops mattering once single cells can be aimed at. */
  private static final int SNAP = 4;

  private final Box box;
  private final Grip grip;
  private final Point start;
  private Rect bounds;
  private boolean started;

  Drag(Box box, Grip grip, int x, int y) {
    this.box = box;
    this.grip = grip;
    start = new Point(x, y);
    bounds = box.bounds();
  }

  EObject element() {
    return box.element();
  }

  boolean started() {
    return started;
  }

  Rect bounds() {
    return bounds;
  }

  /** Moving edges snap to those of the guides. */
  void pullTo(int x, int y, Projection projection, List<Rect> guides) {
    started |= Math.hypot(x - start.x, y - start.y) >= THRESHOLD;
    if (started) {
      int dx =
          snapped(
              (x - start.x) / projection.cellWidth(),
              projection.cellWidth(),
              grip.columns(box.bounds()),
              guides.stream().map(Grip.BODY::columns).toList());
      int dy =
          snapped(
              (y - start.y) / projection.cellHeight(),
              projection.cellHeight(),
              grip.rows(box.bounds()),
              guides.stream().map(Grip.BODY::rows).toList());
      bounds = grip.pull(box.bounds(), dx, dy);
    }
  }

  private static int snapped(double cells, double cellSize, int[] edges, List<int[]> guides) {
    int best = (int) Math.round(cells);
    double nearest = SNAP / cellSize;
    for (int edge : edges) {
      for (int[] lines : guides) {
        for (int line : lines) {
          double distance = Math.abs(edge + cells - line);
          if (distance < nearest) {
            nearest = distance;
            best = line - edge;
          }
        }
      }
    }
    return best;
  }
}
