package org.beamstep.sim.buffer;

import org.beamstep.base.Rect;
import org.beamstep.model.spec.RegionSpec;

/**
 * The scroll and mask registers: which part of the virtual screen is shown, and from where.
 *
 * @param bounds on the virtual screen
 * @param memory the one memory whose mask register is 1
 */
public record Viewport(Rect bounds, int memory, int memoryWidth, RegionSpec region) {
  public int startAddress() {
    return region.address(bounds.x(), bounds.y(), memoryWidth);
  }

  /** The viewport within its memory. Its corner is the scroll register. */
  public Rect memoryBounds() {
    return new Rect(
        startAddress() % memoryWidth,
        startAddress() / memoryWidth,
        bounds.width(),
        bounds.height());
  }
}
