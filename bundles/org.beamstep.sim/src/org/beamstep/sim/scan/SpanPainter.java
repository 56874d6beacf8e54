package org.beamstep.sim.scan;

import org.beamstep.sim.buffer.CellPlane;
import org.beamstep.sim.color.ColorPath;

/** Paints many dots of one line at once, as {@link Scan#tick} would one by one. */
final class SpanPainter {
  /** From this many equal cells on, filling beats looking each one up. */
  private static final int LONG_RUN = 16;

  /** Cells to look up before searching for a run again. */
  private static final int STRETCH = 128;

  private final Screen screen;
  private final ColorPath colors;
  private final ColorMemo wordColors;

  SpanPainter(Screen screen, ColorPath colors) {
    this.screen = screen;
    this.colors = colors;
    wordColors = new ColorMemo(colors);
  }

  /** Paints enlarged or plain pixels, from the cell at an address on. */
  void pixels(CellPlane memory, int firstAddress, int cellWidth, int firstDot, int endDot) {
    int address = firstAddress;
    int endAddress = address + (endDot - 1) / cellWidth - firstDot / cellWidth + 1;
    int cellStart = firstDot - firstDot % cellWidth;
    while (address < endAddress) {
      int cells = memory.runLength(address, endAddress - address);
      if (cellWidth == 1 && cells < LONG_RUN && address + cells < endAddress) {
        cells = lookUp(memory, address, cellStart, Math.min(STRETCH, endAddress - address));
      } else {
        int from = Math.max(firstDot, cellStart);
        screen.fill(
            from,
            Math.min(endDot, cellStart + cells * cellWidth) - from,
            colors.rgb(memory.get(address)));
      }
      address += cells;
      cellStart += cells * cellWidth;
    }
  }

  /** Paints one raster of characters, from the cell at an address on. */
  void text(Scan scan, CharacterGenerator font, int cellWidth, int firstDot, int endDot) {
    int lit = colors.rgb(font.color(0x80, 0));
    int unlit = colors.rgb(font.color(0, 0));
    CellPlane memory = scan.memory();
    int address = scan.addresses().counter();
    int raster = scan.raster();
    int dotInCell = firstDot % cellWidth;
    for (int dot = firstDot; dot < endDot; dotInCell = 0) {
      int shifter = dotInCell < 8 ? font.glyphRow(memory.get(address), raster) << dotInCell : 0;
      address++;
      for (int end = Math.min(endDot, dot + cellWidth - dotInCell); dot < end; dot++) {
        screen.put(dot, (shifter & 0x80) == 0 ? unlit : lit);
        shifter <<= 1;
      }
    }
  }

  /** Paints at least one of so many plain pixels, and returns how many. */
  private int lookUp(CellPlane memory, int address, int dot, int cells) {
    if (memory.cellBits() == 8) {
      return screen.lookUp(dot, memory, address, cells, colors.entryColors());
    }
    wordColors.refresh();
    for (int i = 0; i < cells; i++) {
      screen.put(dot + i, wordColors.rgb(memory.get(address + i)));
    }
    return cells;
  }
}
