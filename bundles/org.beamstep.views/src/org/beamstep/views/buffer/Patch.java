package org.beamstep.views.buffer;

import org.beamstep.base.Rect;
import org.beamstep.model.spec.RegionSpec;
import org.beamstep.ui.canvas.Projection;
import org.eclipse.swt.graphics.Rectangle;

/**
 * One region as it lies on the canvas.
 *
 * @param projection places the whole virtual screen so that the region falls where it is shown
 * @param clip the region's visible pixels
 */
record Patch(RegionSpec region, Projection projection, Rectangle clip) {
  static Patch of(RegionSpec region, Projection space, Rectangle canvas) {
    Rect bounds = region.bounds();
    Projection shifted =
        new Projection(
            bounds.right(),
            bounds.bottom(),
            space.cellWidth(),
            space.cellHeight(),
            space.x(region.memoryX() - bounds.x()),
            space.y(region.memoryY() - bounds.y()));
    return new Patch(region, shifted, shifted.bounds(bounds).intersection(canvas));
  }

  /** The visible locations of the virtual screen. */
  Rect locations() {
    return projection.cells(clip).intersection(region.bounds());
  }
}
