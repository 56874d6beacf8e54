package org.beamstep.views.buffer;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.model.spec.RegionSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.buffer.CellPlane;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;

/**
 * The grid that the view shows: the virtual screen, or one refresh memory.
 *
 * @param memory the memory's number, or {@link #VIRTUAL}
 * @param regions the parts of the virtual screen that lie in the grid
 */
record Space(int memory, int width, int height, List<RegionSpec> regions) {
  static final int VIRTUAL = -1;

  static Space of(BufferSpec buffer, int memory) {
    MemorySpec spec =
        memory == VIRTUAL
            ? MemorySpec.whole(buffer.width(), buffer.height())
            : buffer.memories().get(memory);
    List<RegionSpec> regions = new ArrayList<>();
    for (RegionSpec region : spec.regions()) {
      Rect used = region.bounds().intersection(buffer.bounds());
      if (!used.isEmpty()) {
        int address = region.address(used.x(), used.y(), spec.width());
        regions.add(
            new RegionSpec(region.name(), used, address % spec.width(), address / spec.width()));
      }
    }
    return new Space(memory, spec.width(), spec.height(), regions);
  }

  /** Whether there is nothing to choose, since one memory is the virtual screen itself. */
  static boolean isOnlyOne(BufferSpec buffer) {
    return buffer.memories().equals(List.of(MemorySpec.whole(buffer.width(), buffer.height())));
  }

  CellPlane plane(Machine machine) {
    return memory == VIRTUAL ? machine.buffer().virtualScreen() : machine.buffer().memory(memory);
  }

  /** The location of the virtual screen that a cell holds; null if no region uses the cell. */
  @Nullable
  Point location(int column, int row) {
    for (RegionSpec region : regions) {
      if (region.memoryBounds().contains(column, row)) {
        return new Point(
            column - region.memoryX() + region.bounds().x(),
            row - region.memoryY() + region.bounds().y());
      }
    }
    return null;
  }

  /** The cells that hold any of a rectangle of the virtual screen, region by region. */
  List<Rect> cells(Rect area) {
    List<Rect> cells = new ArrayList<>();
    for (RegionSpec region : regions) {
      Rect part = region.bounds().intersection(area);
      if (!part.isEmpty()) {
        int address = region.address(part.x(), part.y(), width);
        cells.add(new Rect(address % width, address / width, part.width(), part.height()));
      }
    }
    return cells;
  }
}
