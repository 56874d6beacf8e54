package org.beamstep.model.convert;

import org.beamstep.base.Rect;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Area;
import org.beamstep.model.display.Buffer;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Timing;
import org.eclipse.jdt.annotation.Nullable;

/** The sizes that follow from a configuration. They are usable even while it has errors. */
public final class Sizes {
  private Sizes() {}

  /** The viewport in cells, at 0,0; at least 1 x 1. */
  public static Rect viewport(Adapter adapter) {
    Timing timing = adapter.getTiming();
    return timing == null
        ? new Rect(0, 0, 1, 1)
        : new Rect(
            0,
            0,
            cells(timing.getHActive(), timing.getCellWidth()),
            cells(timing.getVActive(), timing.getCellHeight()));
  }

  /** The virtual screen in cells; at least 1 x 1. */
  public static Rect screen(Adapter adapter) {
    Rect viewport = viewport(adapter);
    Buffer buffer = adapter.getBuffer();
    return buffer == null
        ? viewport
        : new Rect(
            0,
            0,
            side(buffer.getWidth(), viewport.width()),
            side(buffer.getHeight(), viewport.height()));
  }

  public static boolean isIndexed(Adapter adapter) {
    return adapter.getColor() == null || adapter.getColor().getMode() == ColorMode.INDEXED;
  }

  /** The largest value that a cell holds. */
  public static int maxValue(Adapter adapter) {
    return isIndexed(adapter) ? 0xFF : 0xFFFF;
  }

  /** A window's or a region's rectangle on the virtual screen. */
  public static Rect bounds(Area area) {
    return new Rect(area.getX(), area.getY(), area.getWidth(), area.getHeight());
  }

  public static Rect bounds(Memory memory) {
    return new Rect(0, 0, memory.getWidth(), memory.getHeight());
  }

  /** A region's rectangle within its memory. */
  public static Rect memoryBounds(Region region) {
    return new Rect(
        region.getMemoryX(), region.getMemoryY(), region.getWidth(), region.getHeight());
  }

  private static int cells(int dots, int cell) {
    return Math.max(1, dots / Math.max(1, cell));
  }

  private static int side(@Nullable Integer given, int otherwise) {
    return given == null ? otherwise : Math.max(1, given);
  }
}
