package org.beamstep.model.spec;

import org.beamstep.base.Rect;

/**
 * A rectangle of the virtual screen, and where a refresh memory keeps it.
 *
 * @param bounds on the virtual screen
 */
public record RegionSpec(String name, Rect bounds, int memoryX, int memoryY) {
  public Rect memoryBounds() {
    return new Rect(memoryX, memoryY, bounds.width(), bounds.height());
  }

  /** The address of a location of the virtual screen in a memory of the given width. */
  public int address(int x, int y, int memoryWidth) {
    return (memoryY + y - bounds.y()) * memoryWidth + memoryX + x - bounds.x();
  }
}
